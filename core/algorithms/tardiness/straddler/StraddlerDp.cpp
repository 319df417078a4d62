#include "core/algorithms/Algorithm.h"
#include "core/algorithms/tardiness/straddler/GuessSearch.h"

namespace schedex::straddler {
namespace {

Solution straddlerDp(const Instance& instance, Run& run)
{
    GuessSearch search{instance, run, {.guess = 2, .early = 4, .tardy = 5, .push = 7, .close = 8}};
    const bool complete = search.tryEveryGuess();
    return search.finish(complete ? Status::Optimal : Status::Feasible);
}

} // namespace

Algorithm straddlerDpEntry()
{
    return {
        .id = "straddler-dp",
        .name = "Wang's dynamic program",
        .source = "Wang 2009, sections 3.1 to 3.3 and 4.2 to 4.4",
        .idea = "Guesses the jobs that straddle the due dates, then sends each other job early or into a tardy block "
                "by dynamic programming.",
        .needs = "one machine, no release dates, few distinct due dates, none negative",
        .complexity = "pseudo-polynomial for a fixed number K of due dates",
        .guarantee = Status::Optimal,
        .objectives = {Objective::WeightedTardiness},
        .honours = {.integerTimes = true},
        .pseudocode = {"set free jobs aside; start from a heuristic", "for each guess of straddlers:",
                       "  for each other job, by falling w/p:", "    make it early, if there is room",
                       "    or add it to a tardy block", "    drop dominated and hopeless states",
                       "  put the straddlers back, pushing the blocks", "close the gaps of the cheapest"},
        .whyNot = whyNotStraddlers,
        .solve = straddlerDp,
    };
}

} // namespace schedex::straddler
