#pragma once

#include "core/algorithms/equal_length/WorkBudget.h"

/// Baptiste's recurrence Fₖ(s, e). The jobs are ranked, and a job runs after all of better rank that are released by
/// its start. So the last-ranked job of an interval splits it into two that are solved apart.
namespace schedex::equal_length::baptiste {

/// One place for the splitting job, with the least costs on both sides.
struct SplitOption {
    /// Empty if the job is dropped, to run late behind all others.
    std::optional<Number> start;
    Number before;
    Number own;
    Number after;

    Number total() const { return before + own + after; }
};

/// An interval of the best schedule.
struct Split {
    JobId job = noJob;
    Number from;
    /// Empty for no limit.
    std::optional<Number> to;
    /// The other jobs, on each side of `job`; all are `after` one that is dropped.
    Order before;
    Order after;
    /// By start, and dropping last.
    std::vector<SplitOption> options;
    std::size_t chosen = 0;
};

/// Each interval comes before its two parts.
struct IntervalPlan {
    std::vector<Split> splits;

    Number cost() const { return splits.empty() ? 0 : splits[0].options[splits[0].chosen].total(); }
    /// The jobs that are not dropped, by start.
    Schedule pieces(const Instance& instance) const;
    /// Those, and then the dropped ones.
    Order order(const Instance& instance) const;
};

/// The cheapest schedule of the `ranked` jobs that obeys their ranks and leaves free one length from `barred`. Under
/// weighted late jobs, a job is either on time or dropped. Empty if the budget runs out.
std::optional<IntervalPlan> planIntervals(const Instance& instance, const Order& ranked, WorkBudget& budget,
                                          const std::optional<Number>& barred = {});

/// Heavier first, then earlier due date, then the table's order.
Order rankedByWeight(const Instance& instance);
/// Two neighbours of that ranking, of which the heavier is due later; empty if the jobs are agreeable.
std::optional<std::pair<JobId, JobId>> findDisagreement(const Instance& instance, const Order& ranked);

} // namespace schedex::equal_length::baptiste
