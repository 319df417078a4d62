#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/position/transportation/SlotFlow.h"

#include <map>

namespace schedex::transportation {

/// Draws every unit of work as a bar of its own. The units must come job by job, in `order`.
class TransportationNarrator
{
public:
    TransportationNarrator(const Instance& instance, const SlotHorizon& horizon, const Order& order, Run& run)
        : m_instance(instance), m_horizon(horizon), m_order(order), m_run(run)
    {
    }

    static std::vector<std::string> pseudocode();

    void started();
    void augmented(const std::vector<SlotMove>& path);
    void machinesChosen(const Schedule& schedule);

private:
    struct Unit {
        std::int64_t key = 0;
        int seat = 0;
    };

    Number timeOf(int slot) const { return m_horizon.origin + slot; }
    int slotAt(const Number& time) const { return static_cast<int>(*(time - m_horizon.origin).toInt()); }
    /// The job's cheapest slot, above which its next unit waits.
    int favouriteSlot(JobId job) const;
    Number slotCost(JobId job, const Number& start) const;
    Number changeOf(const SlotMove& move) const;
    std::int64_t nextKey() const;
    void describe(const std::vector<SlotMove>& path, StepWriter& step) const;
    void drawPath(const std::vector<SlotMove>& path, StepWriter& step) const;
    void drawMove(const SlotMove& move, StepWriter& step);
    void drawNextUnit(StepWriter& step) const;
    void drawSlotCosts(JobId job, int chosen, StepWriter& step) const;

    const Instance& m_instance;
    const SlotHorizon& m_horizon;
    const Order& m_order;
    Run& m_run;
    /// By job and slot.
    std::map<std::pair<JobId, int>, Unit> m_units;
    /// The next unit: its job's place in the order, and how many of that job came before.
    std::size_t m_place = 0;
    int m_sent = 0;
    Number m_cost;
};

} // namespace schedex::transportation
