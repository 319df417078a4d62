#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/equal_length/ShiftMove.h"

namespace schedex::equal_length::worst_late_search {

/// Shows the latest starts being filled, and then each trial shift above the schedule.
class WorstLateSearchNarrator
{
public:
    WorstLateSearchNarrator(const Instance& instance, Run& run) : m_instance(instance), m_run(run) {}

    void began(const Schedule& widest);
    void filled(JobId job, const Number& start, const Order& candidates);
    /// `lateAfter` is empty if the move leaves the order inactive.
    void tried(const Order& order, const ShiftMove& move, int late, std::optional<int> lateAfter);
    void moved(const Order& order, JobId job);
    void settled(const Order& order);

private:
    void showWithLateness(StepWriter& step, const Order& order, JobId lit) const;

    const Instance& m_instance;
    Run& m_run;
    std::int64_t m_filled = 0;
};

} // namespace schedex::equal_length::worst_late_search
