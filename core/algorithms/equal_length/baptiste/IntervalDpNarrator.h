#pragma once

#include "core/algorithms/equal_length/baptiste/IntervalDp.h"

namespace schedex::equal_length::baptiste {

/// The pseudocode lines that the steps of an IntervalDpNarrator light.
struct IntervalLines {
    /// Without a line for ranking, the table of ranks leaves its room to the caller's own panel.
    int rank = 0;
    int interval = 0;
    int split = 0;
    int drop = 0;
};

/// Shows the ranking, and then the best schedule's splits from the integer time axis inwards.
class IntervalDpNarrator
{
public:
    IntervalDpNarrator(const Instance& instance, Run& run, const Order& ranked, IntervalLines lines)
        : m_instance(instance), m_run(run), m_ranked(ranked), m_lines(lines)
    {
    }

    void ranked();
    /// `pinned` holds what is on the machine already.
    void planned(const IntervalPlan& plan, Schedule pinned = {});

private:
    void opened(const Split& split);
    void decided(const Split& split);
    void explainStart(StepWriter& step, const Split& split, const Number& start) const;
    void showRanks(StepWriter& step, const Split* split) const;
    void showOptions(StepWriter& step, const Split& split, bool withCosts) const;
    bool dropsJobs() const { return m_instance.objective == Objective::WeightedLateJobs; }

    const Instance& m_instance;
    Run& m_run;
    const Order& m_ranked;
    IntervalLines m_lines;
    Schedule m_placed;
    /// The plan's final schedule, for where dropped jobs end up and how far an interval without limit is drawn.
    Schedule m_final;
    Number m_horizon;
};

} // namespace schedex::equal_length::baptiste
