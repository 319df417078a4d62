#include "core/algorithms/exact/list_search/ListSearch.h"

#include "core/algorithms/common/Timing.h"
#include "core/algorithms/exact/Opening.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/list_search/ListNarrator.h"
#include "core/algorithms/exact/list_search/ListRule.h"

#include <cmath>

namespace schedex {
namespace {

constexpr int mostJobsToSearchWhole = 14;
/// Up to here the search takes less time than a local search.
constexpr int mostJobsWithoutHelp = 12;
/// Up to here a longer search often ends in a proof.
constexpr int mostJobsWithHope = 50;
/// About a second.
constexpr double briefWork = 1.5e8;

double workFor(const Instance& instance)
{
    if (withinListReach(instance))
        return HUGE_VAL;
    return instance.size() <= mostJobsWithHope ? 5 * briefWork : briefWork;
}

/// Under a bottleneck the most urgent job comes first. Under a sum the search begins near the best schedule.
Order priorityFor(const Instance& instance, const exact::Incumbent& best)
{
    if (info(instance.objective).bottleneck)
        return list_search::byUrgency(instance, Precedence{instance}, *best.bound());
    return exact::jobsByStart(best.schedule());
}

} // namespace

bool withinListReach(const Instance& instance)
{
    return instance.size() <= mostJobsToSearchWhole;
}

Solution solveByListSearch(const Instance& instance, Run& run)
{
    using namespace list_search;
    run.usePseudocode(listPseudocode());
    exact::Incumbent best{instance, run};
    exact::GapPicture gap{instance, best};
    exact::open(instance, best, run, gap, instance.size() > mostJobsWithoutHelp);
    ListNarrator narrate{instance, best, run, gap};
    const bool reachesASchedule = std::pow(instance.size(), 2) <= workFor(instance);
    if (!best.isProven() && reachesASchedule && !run.shouldStop()) {
        narrate.began();
        const SearchOutcome outcome =
            searchLists({instance, best, run, priorityFor(instance, best), workFor(instance), false, &narrate});
        if (outcome.complete && !best.isProven()) {
            best.tighten(*best.cost());
            narrate.exhausted(outcome);
        }
    }
    if (!best.isProven())
        narrate.gaveUp();
    // A list may have held a job back for no other reason than its place in the list.
    Solution solution = best.solution();
    solution.schedule = earliestTiming(instance, ordersOf(solution.schedule, instance.machines)).value();
    return solution;
}

} // namespace schedex
