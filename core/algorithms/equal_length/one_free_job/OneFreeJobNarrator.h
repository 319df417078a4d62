#pragma once

#include "core/algorithms/equal_length/baptiste/IntervalDp.h"

namespace schedex::equal_length::one_free_job {

/// The free job at one start, and the best plan for the others around it.
struct PinnedPlan {
    Piece pin;
    baptiste::IntervalPlan others;
    Schedule schedule;
    Number cost;
};

/// Shows the schedule and cost of each pin, and then the splits around the best one.
class OneFreeJobNarrator
{
public:
    OneFreeJobNarrator(const Instance& instance, Run& run, JobId freeJob, const Order& ranked)
        : m_instance(instance), m_run(run), m_freeJob(freeJob), m_ranked(ranked)
    {
    }

    void setAside(const baptiste::IntervalPlan& alone, const std::vector<Number>& starts);
    void pinned(const PinnedPlan& trial, const std::optional<PinnedPlan>& best);
    void bounded(const Piece& pin, const Number& floor, const PinnedPlan& best);
    void explain(const PinnedPlan& best);

private:
    void openPlot(StepWriter& step, const Piece& pin) const;

    const Instance& m_instance;
    Run& m_run;
    JobId m_freeJob;
    const Order& m_ranked;
    Number m_aloneCost;
    int m_pins = 0;
};

} // namespace schedex::equal_length::one_free_job
