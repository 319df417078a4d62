#include "core/algorithms/equal_length/widest_gap/WidestGap.h"

#include "core/algorithms/Algorithm.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/WorkBudget.h"
#include "core/algorithms/equal_length/widest_gap/WidestGapNarrator.h"

namespace schedex::equal_length::widest_gap {

Schedule widestGap(const Instance& instance, Run& run)
{
    WidestGapNarrator narrate{instance, run};
    WorkBudget budget{run};
    const Number& p = instance[0].p;
    const Order byRelease = sortedBy(instance, &Job::r);
    auto next = byRelease.begin();
    Order candidates; // By release date.
    Schedule schedule;
    schedule.reserve(byRelease.size());
    Number time = 0;
    while (schedule.size() < byRelease.size()) {
        if (!budget.spend(1))
            run.throwIfStopped();
        if (candidates.empty())
            time = std::max(time, earliestStart(instance, *next));
        const Number windowEnd = time + p;
        while (next != byRelease.end() && earliestStart(instance, *next) < windowEnd)
            candidates.push_back(*next++);
        narrate.opened(time, candidates, next == byRelease.end() ? noJob : *next);

        const Number start = std::max(time, earliestStart(instance, candidates.back()));
        schedule.push_back({candidates.back(), 0, start, start + p});
        narrate.chose(schedule.back(), time, candidates);
        candidates.pop_back();
        time = schedule.back().end;
    }
    return schedule;
}

Algorithm widestGapEntry()
{
    return {
        .id = "widest-gap",
        .name = "Widest gap",
        .source = "Gafarov and Werner 2018, §7.1",
        .idea = "Always waits for the latest release that leaves a gap too short for any job.",
        .needs = "equal lengths",
        .complexity = "O(n log n)",
        .guarantee = Status::Optimal,
        .objectives = {Objective::WorstMakespan, Objective::WorstTotalCompletion},
        .honours = releasesAndIntegerTimes,
        .pseudocode = {"t = 0; while jobs are left:", "  if none is released, raise t until one is",
                       "  look at the jobs released before t + p", "  start the one released last; t = its end"},
        .preference = 90,
        .whyNot = whyNotEqualLengths<maxJobs>,
        .solve =
            [](const Instance& instance, Run& run) {
                return Solution{widestGap(instance, run), Status::Optimal};
            },
    };
}

} // namespace schedex::equal_length::widest_gap
