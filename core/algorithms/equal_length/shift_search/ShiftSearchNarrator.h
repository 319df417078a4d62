#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/equal_length/ShiftMove.h"

namespace schedex::equal_length::shift_search {

/// Shows each job's moves with their costs, and the cost's descent. Of a large table it shows only the moves made.
class ShiftSearchNarrator
{
public:
    ShiftSearchNarrator(const Instance& instance, Run& run) : m_instance(instance), m_run(run) {}

    void began(const Order& order);
    void examined(const Order& order, int position, std::span<const ShiftMove> moves,
                  const std::optional<ShiftMove>& best);
    /// `count` includes this move.
    void moved(const Order& before, const ShiftMove& move, int count);
    void settled(const Order& order);

private:
    std::string moveText(const Order& order, const ShiftMove& move) const;
    void showCost(StepWriter& step, int moves, const Number& cost) const;

    const Instance& m_instance;
    Run& m_run;
    Number m_firstCost;
};

} // namespace schedex::equal_length::shift_search
