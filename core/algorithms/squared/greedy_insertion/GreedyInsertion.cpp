#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/greedy_insertion/GreedyInsertionNarrator.h"

#include <cmath>

namespace schedex::greedy_insertion {
namespace {

Splice inserting(const JobId& job, const InsertionPlace& place)
{
    return {place.position, place.position, {&job, 1}};
}

/// The places that estimates cannot tell from the cheapest.
std::vector<InsertionPlace> likelyPlaces(const FloatJobs& jobs, const std::vector<PricedOrder>& machines, JobId job)
{
    double total = 0;
    for (const PricedOrder& machine : machines)
        total += machine.estimate();
    std::vector<std::pair<double, InsertionPlace>> estimates;
    double least = HUGE_VAL;
    for (int index = 0; index < std::ssize(machines); ++index) {
        const PricedOrder& machine = machines[index];
        for (InsertionPlace place{index, 0}; place.position <= machine.size(); ++place.position) {
            // Behind a twin it would give the same schedule as in front of it.
            if (place.position > 0 &&
                areInterchangeable(jobs.instance()[job], jobs.instance()[machine.order()[place.position - 1]]))
                continue;
            estimates.emplace_back(total - machine.estimate() + machine.estimateWith(inserting(job, place)), place);
            least = std::min(least, estimates.back().first);
        }
    }
    std::vector<InsertionPlace> places;
    for (const auto& [estimate, place] : estimates) {
        if (!jobs.isClearlyBelow(least, estimate))
            places.push_back(place);
    }
    return places;
}

/// The first of the places that raise the total cost least.
InsertionPlace cheapestPlace(const FloatJobs& jobs, const std::vector<PricedOrder>& machines, JobId job, const Run& run)
{
    const std::vector<InsertionPlace> places = likelyPlaces(jobs, machines, job);
    InsertionPlace best = places.front();
    std::optional<Number> leastRise;
    for (const InsertionPlace& place : places) {
        if (places.size() == 1 || leastRise == Number{0} || run.shouldStop())
            break;
        const PricedOrder& machine = machines[place.machine];
        if (const Number rise = machine.costWith(inserting(job, place)) - machine.cost();
            !leastRise || rise < *leastRise) {
            leastRise = rise;
            best = place;
        }
    }
    return best;
}

/// Algorithms 5 and 7.
Solution greedyInsertion(const Instance& instance, Run& run)
{
    const FloatJobs jobs{instance};
    std::vector<PricedOrder> machines(instance.machines, PricedOrder{jobs, {}});
    GreedyInsertionNarrator narrate{instance, machines, run};
    int placed = 0;
    for (const JobId job : sortedByFalling(instance, &Job::w)) {
        if (run.shouldStop())
            return {squaredTiming(instance, dealtByDueDate(instance))};
        InsertionPlace place{placed, 0};
        if (placed >= instance.machines) {
            place = cheapestPlace(jobs, machines, job, run);
            narrate.triedEverywhere(job);
        }
        machines[place.machine].apply(inserting(job, place));
        narrate.inserted(job, place);
        run.progress(std::pow(static_cast<double>(++placed) / instance.size(), 2));
    }
    return {squaredTiming(instance, ordersOf(machines))};
}

} // namespace

Algorithm greedyInsertionEntry()
{
    return {.id = "greedy-insertion",
            .name = "Greedy insertion",
            .source = "Koopmans 2021, section 6.2, Algorithms 5 and 7",
            .idea = "Heaviest first, each job goes to the place in the order where block merging gives the least cost.",
            .needs = "nothing more",
            .complexity = "O(n³), usually O(n²)",
            .guarantee = Status::Feasible,
            .objectives = {Objective::SquaredDeviation},
            .honours = {.machines = true, .releases = true, .integerTimes = true},
            .pseudocode = {"give each machine one of the heaviest jobs", "for each other job, heaviest first",
                           "  for each place in each machine's order", "    time that order by block merging",
                           "  insert the job where the cost is least"},
            .solve = greedyInsertion};
}

} // namespace schedex::greedy_insertion
