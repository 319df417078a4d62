#include "core/algorithms/Algorithm.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/baptiste/IntervalDpNarrator.h"

namespace schedex::equal_length::baptiste {
namespace {

constexpr int mostJobs = 200;
constexpr int mostLateJobs = 100;

Solution solveByIntervals(const Instance& instance, Run& run, const Order& ranked, Status status)
{
    IntervalDpNarrator narrate{instance, run, ranked, {.rank = 1, .interval = 3, .split = 5, .drop = 6}};
    narrate.ranked();
    WorkBudget budget{run};
    const std::optional<IntervalPlan> plan = planIntervals(instance, ranked, budget);
    if (!plan)
        return giveUp(instance, run);
    narrate.planned(*plan);
    const Order order = plan->order(instance);
    return status == Status::Optimal ? provenOptimal(instance, order) : unproven(instance, order);
}

Status optimalIfAgreeable(const Instance& instance)
{
    return findDisagreement(instance, rankedByWeight(instance)) ? Status::Feasible : Status::Optimal;
}

Solution baptiste(const Instance& instance, Run& run)
{
    return solveByIntervals(instance, run, rankedByWeight(instance), optimalIfAgreeable(instance));
}

Solution baptisteLateJobs(const Instance& instance, Run& run)
{
    return solveByIntervals(instance, run, sortedBy(instance, &Job::d), Status::Optimal);
}

} // namespace

Algorithm baptisteEntry()
{
    return {
        .id = "baptiste",
        .name = "Baptiste's dynamic program",
        .source = "Baptiste, in Gafarov and Werner 2018, §1 and §3",
        .idea = "Lets the lightest job split each interval: the jobs released by its start go before it, and the rest "
                "after.",
        .needs = fmt::format("equal lengths; at most {} jobs", mostJobs),
        .complexity = "O(n⁷)",
        .guaranteeNote = "optimal if no heavier job is due later, as with equal weights or one due date",
        .objectives = {Objective::WeightedTardiness},
        .honours = releasesAndIntegerTimes,
        .pseudocode = {"rank the jobs: heavier, then due earlier",
                       "F(s, e), for the jobs released in between:", "  k = the last-ranked of them",
                       "  take the start t of k with the least", "    F(s, t) + cost of k + F(t, e)"},
        .preference = 30,
        .whyNot = whyNotEqualLengths<mostJobs>,
        .promise = optimalIfAgreeable,
        .solve = baptiste,
    };
}

Algorithm baptisteLateJobsEntry()
{
    return {
        .id = "baptiste-late-jobs",
        .name = "Baptiste for late jobs",
        .source = "Baptiste, in Gafarov and Werner 2018, §1",
        .idea = "The job that is due last either splits its interval on time, or is dropped to the end at the price of "
                "its weight.",
        .needs = fmt::format("equal lengths; at most {} jobs", mostLateJobs),
        .complexity = "O(n⁷)",
        .guarantee = Status::Optimal,
        .objectives = {Objective::WeightedLateJobs},
        .honours = releasesAndIntegerTimes,
        .pseudocode = {"rank the jobs by due date",
                       "F(s, e), for the jobs released in between:", "  k = the last-ranked of them",
                       "  take the least of, for t + p ≤ dₖ:", "    F(s, t) + F(t, e), with k at t",
                       "    wₖ + F(s, e), with k dropped"},
        .preference = 30,
        .whyNot = whyNotEqualLengths<mostLateJobs>,
        .solve = baptisteLateJobs,
    };
}

} // namespace schedex::equal_length::baptiste
