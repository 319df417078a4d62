#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Timing.h"
#include "core/algorithms/heuristics/Objectives.h"
#include "core/algorithms/heuristics/dispatching/DispatchNarrator.h"
#include "core/algorithms/heuristics/dispatching/Dispatcher.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <numeric>

namespace schedex::dispatching {
namespace {

using enum DispatchRule;

/// Equal jobs that are released in step fill the same time slots under every rule; only who gets which is open.
bool runsInLockstep(const Instance& instance)
{
    if (!allEqual(instance, &Job::p))
        return false;
    const Number first = earliestStart(instance, 0);
    return std::ranges::all_of(allJobs(instance), [&](JobId job) {
        return ((earliestStart(instance, job) - first) / instance[0].p).isInteger();
    });
}

bool isEarliestDueOptimal(const Instance& instance)
{
    if (instance.objective == Objective::MaximumLateness) {
        return (instance.machines == 1 && (allEqual(instance, &Job::r) || allEqual(instance, &Job::d))) ||
               runsInLockstep(instance);
    }
    return instance.objective == Objective::WeightedTardiness && allEqual(instance, &Job::w) &&
           runsInLockstep(instance);
}

/// Tardiness is completion time less a constant if no job can be early.
bool isWeightedCompletion(const Instance& instance)
{
    return instance.objective == Objective::WeightedCompletion ||
           (instance.objective == Objective::WeightedTardiness &&
            std::ranges::all_of(instance.jobs, [](const Job& job) { return job.d <= job.r + job.p; }));
}

bool isShortestOptimal(const Instance& instance)
{
    return isWeightedCompletion(instance) && allEqual(instance, &Job::w) &&
           (allEqual(instance, &Job::r) || runsInLockstep(instance));
}

bool isWeightedShortestOptimal(const Instance& instance)
{
    if (!isWeightedCompletion(instance))
        return false;
    return (allEqual(instance, &Job::r) && (instance.machines == 1 || allEqual(instance, &Job::w))) ||
           runsInLockstep(instance);
}

template <DispatchRule rule>
Status promiseOfRule(const Instance& instance)
{
    const bool isProven = (rule == EarliestDue && isEarliestDueOptimal(instance)) ||
                          (rule == WeightedShortest && isWeightedShortestOptimal(instance)) ||
                          (rule == Shortest && isShortestOptimal(instance));
    return isProven ? Status::Optimal : Status::Feasible;
}

bool costsNothing(const Instance& instance, const Schedule& schedule)
{
    return !info(instance.objective).bottleneck &&
           std::ranges::all_of(schedule, [&](const Piece& piece) { return pieceCost(instance, piece) == 0; });
}

/// Each machine's pieces are in order already, so this spares the evaluator a sort.
Schedule byMachine(Schedule pieces, int machines)
{
    if (machines == 1)
        return pieces;
    std::vector<std::size_t> next(machines + 1);
    for (const Piece& piece : pieces)
        ++next[piece.machine + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    Schedule sorted(pieces.size());
    for (Piece& piece : pieces) {
        const std::size_t place = next[piece.machine]++;
        sorted[place] = std::move(piece);
    }
    return sorted;
}

Schedule scheduleByRule(const Instance& instance, DispatchRule rule, Run& run)
{
    const Dispatching how{rule, rule == ApparentTardinessCost ? run.number("look-ahead") : 1};
    Schedule dispatched = dispatchByRule(instance, how, run);
    if (std::ssize(dispatched) < instance.size())
        run.throwIfStopped();
    if (!info(instance.objective).earlinessCosts)
        return byMachine(std::move(dispatched), instance.machines);
    Orders orders(instance.machines);
    for (const Piece& piece : dispatched)
        orders[piece.machine].push_back(piece.job);
    Schedule timed = inOrder(instance, orders);
    narrateDispatchTiming(instance, dispatched, timed, run);
    return timed;
}

template <DispatchRule rule>
Solution solveByRule(const Instance& instance, Run& run)
{
    Schedule schedule = scheduleByRule(instance, rule, run);
    const Status status = costsNothing(instance, schedule) ? Status::Optimal : promiseOfRule<rule>(instance);
    return {std::move(schedule), status};
}

constexpr const char* classic = "Classic dispatching rule";

/// Adds what all rules share.
template <DispatchRule rule>
Algorithm ruleEntry(Algorithm entry)
{
    entry.needs = "no slots";
    entry.complexity = reranks(rule) ? "O(n²) at worst" : "O(n log n)";
    entry.objectives = minimisedUnbrokenObjectives();
    entry.honours = {.machines = true, .releases = true, .integerTimes = true};
    entry.pseudocode = dispatchPseudocode(rule);
    entry.promise = promiseOfRule<rule>;
    entry.solve = solveByRule<rule>;
    return entry;
}

} // namespace

Algorithm eddEntry()
{
    return ruleEntry<EarliestDue>({
        .id = "edd",
        .name = "EDD (earliest due date)",
        .source = "Jackson's rule; Wang 2009, section 2.2",
        .idea = "A free machine takes the waiting job that is due first.",
        .guaranteeNote = "optimal for maximum lateness on one machine without release dates",
        .preference = 95,
    });
}

Algorithm wsptEntry()
{
    return ruleEntry<WeightedShortest>({
        .id = "wspt",
        .name = "WSPT (Smith's rule)",
        .source = "Smith's rule; Wang 2009, section 2.2",
        .idea = "A free machine takes the waiting job with the most weight per unit of time.",
        .guaranteeNote = "optimal for weighted completion time on one machine without release dates",
        .preference = 95,
    });
}

Algorithm sptEntry()
{
    return ruleEntry<Shortest>({
        .id = "spt",
        .name = "SPT (shortest first)",
        .source = classic,
        .idea = "A free machine takes the shortest waiting job.",
        .guaranteeNote = "optimal for total completion time with equal weights and no release dates",
    });
}

Algorithm lptEntry()
{
    return ruleEntry<Longest>({
        .id = "lpt",
        .name = "LPT (longest first)",
        .source = classic,
        .idea = "A free machine takes the longest waiting job, which leaves the short ones to even out the loads.",
    });
}

Algorithm fcfsEntry()
{
    return ruleEntry<FirstCome>({
        .id = "fcfs",
        .name = "FCFS (first come)",
        .source = classic,
        .idea = "A free machine takes the job that has waited longest.",
    });
}

Algorithm minSlackEntry()
{
    return ruleEntry<LeastSlack>({
        .id = "min-slack",
        .name = "MS (minimum slack)",
        .source = classic,
        .idea = "A free machine takes the waiting job that can least afford to wait.",
    });
}

Algorithm criticalRatioEntry()
{
    return ruleEntry<CriticalRatio>({
        .id = "critical-ratio",
        .name = "CR (critical ratio)",
        .source = classic,
        .idea = "A free machine takes the waiting job with the least time left per unit of work.",
    });
}

Algorithm atcEntry()
{
    return ruleEntry<ApparentTardinessCost>({
        .id = "atc",
        .name = "ATC (apparent tardiness cost)",
        .source = "Vepsalainen and Morton 1987",
        .idea = "A free machine takes the waiting job with the greatest w/p, discounted by the slack it has left.",
        .options = {{"look-ahead", "Look-ahead K", OptionType::Positive, "2",
                     "How many mean job lengths ahead a due date is felt. A large K acts like wspt."}},
    });
}

} // namespace schedex::dispatching
