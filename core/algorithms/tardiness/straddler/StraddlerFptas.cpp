#include "core/algorithms/Algorithm.h"
#include "core/algorithms/tardiness/straddler/GuessSearch.h"

#include <algorithm>

namespace schedex::straddler {
namespace {

/// Some job ends when all the work is done, and none is due after the last date.
Number lastJobsCost(const Instance& instance, const CostlyJobs& costly)
{
    Number lateness = -costly.dates.back();
    Number lightest = instance[costly.jobs.front()].w;
    for (const JobId job : costly.jobs) {
        lateness += instance[job].p;
        lightest = std::min(lightest, instance[job].w);
    }
    return lightest * lateness;
}

Solution straddlerFptas(const Instance& instance, Run& run)
{
    GuessSearch search{instance, run, {.guess = 3, .early = 5, .tardy = 6, .push = 8, .close = 9}};
    if (search.costly().jobs.empty())
        return search.finish(Status::Optimal);
    const Number epsilon = run.number("epsilon");
    Number bound = lastJobsCost(instance, search.costly());
    for (Number target = bound;; bound = target, target *= 2) {
        run.bounded(bound);
        search.narrator().round(target, (1 + epsilon) * target);
        if (!search.tryEveryGuess(Rounding{epsilon, target}))
            return search.finish(Status::Feasible, bound);
        if (search.cost() <= (1 + epsilon) * target)
            break;
    }
    if (!search.merged())
        return search.finish(Status::Optimal);
    return search.finish(Status::Approximate, std::max(bound, search.cost() / (1 + epsilon)));
}

} // namespace

Algorithm straddlerFptasEntry()
{
    return {
        .id = "straddler-fptas",
        .name = "Wang's FPTAS",
        .source = "Wang 2009, sections 3.4 and 4.5",
        .idea = "Runs the straddler program, but of states that round to the same cell keeps only those with the most "
                "room for early jobs.",
        .needs = "one machine, no release dates, few distinct due dates, none negative",
        .complexity = "polynomial in n and 1/ε for one due date; not proved so for more",
        .guarantee = Status::Approximate,
        .guaranteeNote = "at most 1 + ε times the optimum",
        .objectives = {Objective::WeightedTardiness},
        .honours = {.integerTimes = true},
        .options = {{"epsilon", "ε", OptionType::Positive, "1/10",
                     "The cost is at most 1 + ε times the optimum. A larger ε merges more states."}},
        .pseudocode = {"set free jobs aside; start from a heuristic",
                       "double U until the best is within (1+ε)U:", "  for each guess of straddlers:",
                       "    for each other job, by falling w/p:", "      make it early, if there is room",
                       "      or add it to a tardy block", "      per cell, keep the roomiest states",
                       "    put the straddlers back, pushing blocks", "close the gaps of the cheapest"},
        .whyNot = whyNotStraddlers,
        .solve = straddlerFptas,
    };
}

} // namespace schedex::straddler
