#include "core/algorithms/Algorithm.h"
#include "core/algorithms/Registry.h"
#include "core/algorithms/Solve.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/exact/Opening.h"
#include "core/algorithms/exact/Portfolio.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/bin_packing/BinPacking.h"
#include "core/algorithms/exact/general/General.h"
#include "core/algorithms/exact/general/GeneralNarrator.h"
#include "core/algorithms/exact/list_search/ListSearch.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/algorithms/exact/setups/WithSetups.h"
#include "core/algorithms/exact/slots/EqualSlots.h"
#include "core/algorithms/exact/targets/Targets.h"
#include "core/model/Errors.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <cmath>

namespace schedex::exact {
namespace {

/// Up to here the general method takes milliseconds, whatever the size of the numbers.
constexpr int fewJobs = 12;
/// Up to here the relaxation can be relied on to finish.
constexpr int jobsWithinRelaxation = 100;
/// Beyond this, the algorithms that need no search have said whether they are optimal, and the others are too slow.
constexpr int mostJobsForSpecialists = 2'000;
/// Ties can hold a relaxation up on a table that the general method is sure to prove. So it gets only about as many
/// nanoseconds as that would take: so many for each set of jobs, and at least a moment.
constexpr double workPerSet = 1e3;
constexpr double leastWork = 5e7;
/// The search over sets is far slower under squared costs.
constexpr int mostJobsPromisedUnderSquares = 14;

/// The fastest polynomial algorithm that promises an optimum; null if there is none.
const Algorithm* specialistFor(const Instance& instance)
{
    const Algorithm* best = nullptr;
    for (const Algorithm* algorithm : allAlgorithms()) {
        if (algorithm->preference > (best ? best->preference : 0) && !whyNot(*algorithm, instance) &&
            promiseOf(*algorithm, instance) == Status::Optimal)
            best = algorithm;
    }
    return best;
}

/// Under a bottleneck, the cost to beat is one more deadline, which cuts lists far sooner than it does sets.
bool suitsListSearch(const Instance& instance)
{
    if (!isRegular(instance))
        return false;
    return instance.objective == Objective::Makespan || hasPrecedenceAcrossMachines(instance) ||
           (info(instance.objective).bottleneck && isConstrained(instance));
}

Solution by(std::string method, Solution solution)
{
    solution.details.insert(solution.details.begin(), {"method", "Method", std::move(method)});
    return solution;
}

/// Goes on where the relaxation has stopped. A trace has one pseudocode, so this is told in a single step.
Solution finishedByGeneralMethod(const Instance& instance, Run& run, const Solution& relaxed)
{
    if (StepWriter step = run.milestone("general", 0))
        step.say("The relaxation has not closed the gap, so the search over sets of jobs takes over.");
    Run quiet = run.quiet();
    return solveByGeneralMethod(instance, quiet, relaxed);
}

RelaxedSolution relaxed(const Instance& instance, Run& run, double mostWork = HUGE_VAL)
{
    if (!hasDeadlines(instance))
        return solveByRelaxation(instance, run, {.mostWork = mostWork});
    Run quiet = run.quiet();
    Incumbent best{instance, quiet};
    GapPicture gap{instance, best};
    open(instance, best, quiet, gap, false);
    return solveByRelaxation(instance, run, {.known = best.solution(), .mostWork = mostWork});
}

Solution byRelaxation(const Instance& instance, Run& run)
{
    const bool isBottleneck = info(instance.objective).bottleneck;
    const bool hasFallback = withinGeneralReach(instance);
    const double mostWork = hasFallback ? std::max(leastWork, std::ldexp(workPerSet, instance.size())) : HUGE_VAL;
    const Solution solution =
        isBottleneck ? solveByTargets(instance, run, {}, mostWork) : Solution{relaxed(instance, run, mostWork)};
    const std::string method = isBottleneck ? "targets" : "relaxation";
    if (solution.status == Status::Optimal || !hasFallback || run.shouldStop())
        return by(method, solution);
    return by(method + ", then general", finishedByGeneralMethod(instance, run, solution));
}

/// An algorithm of the registry that is quicker here than any method of this one.
const Algorithm* quickerAlgorithm(const Instance& instance, const Run& run)
{
    const bool isLarge = instance.size() > fewJobs;
    const Algorithm* specialist = specialistFor(instance);
    if (specialist && (!isLarge || specialist->preference >= quickPreference || !relaxationApplies(instance)))
        return specialist;
    if (info(instance.objective).pricesPositions)
        return &algorithmById("position-grid");
    return isLarge && instance.size() <= mostJobsForSpecialists && !suitsRelaxation(instance)
               ? quickSpecialist(instance, run)
               : nullptr;
}

bool suitsEqualSlots(const Instance& instance)
{
    return instance.size() > (instance.machines > 1 ? fewJobs : jobsWithinRelaxation) && equalSlotsApply(instance);
}

bool suitsTargets(const Instance& instance)
{
    return !withinListReach(instance) && targetsApply(instance);
}

Solution bySuitedMethod(const Instance& instance, Run& run)
{
    if (hasSetups(instance))
        return by("set-ups", solveWithSetups(instance, run));
    if (std::optional<Solution> assigned = suitsEqualSlots(instance) ? solveByEqualSlots(instance, run) : std::nullopt)
        return by("assignment", std::move(*assigned));
    if (binPackingApplies(instance))
        return by("bin-packing", solveByBinPacking(instance, run));
    if (suitsTargets(instance))
        return byRelaxation(instance, run);
    if (suitsListSearch(instance))
        return by("list-search", solveByListSearch(instance, run));
    if (instance.size() > fewJobs && relaxationApplies(instance))
        return byRelaxation(instance, run);
    return by("general", solveByGeneralMethod(instance, run));
}

/// Raises the bound of a minimised table to the next cost that an optimum can have.
Solution onGrain(const Instance& instance, Solution solution)
{
    if (solution.status == Status::Optimal || !solution.bound || info(instance.objective).maximised ||
        !Normalised::isQuickFor(instance))
        return solution;
    const Normalised table{instance};
    const Number cost = costOf(instance, solution.schedule);
    solution.bound = std::clamp(table.restoredBound(table.reducedCost(*solution.bound)), *solution.bound, cost);
    solution.status = solution.bound == cost ? Status::Optimal : solution.status;
    return solution;
}

Solution byBestMethod(const Instance& instance, Run& run)
{
    run.reportOnlyGains(instance.objective);
    if (const Algorithm* quicker = hasSetups(instance) ? nullptr : quickerAlgorithm(instance, run))
        return by(quicker->id, delegate(quicker->id, instance, run));
    Solution solution = onGrain(instance, bySuitedMethod(instance, run));
    if (solution.status == Status::Optimal || run.shouldStop())
        return solution;
    const std::string method = solution.details.front().text();
    return onGrain(instance, carriedOn(instance, run, solution, method == "relaxation" || method == "targets"));
}

Solution solveExactly(const Instance& instance, Run& run)
{
    const std::string& method = run.text("method");
    if (method == "best")
        return byBestMethod(instance, run);
    if (hasSetups(instance))
        throw NotApplicable{"exact", "keeps to set-up times only with method=best"};
    if (method == "general") {
        if (info(instance.objective).pricesPositions)
            throw NotApplicable{"exact", "needs, for method=general, an objective without interruptions"};
        if (hasPrecedenceAcrossMachines(instance))
            throw NotApplicable{"exact", "needs, for method=general, one machine where there is precedence"};
        return by(method, solveByGeneralMethod(instance, run));
    }
    if (method == "list-search") {
        if (!isRegular(instance))
            throw NotApplicable{
                "exact",
                "needs, for method=list-search, no slots and a minimised objective under which earliness is free"};
        return by(method, solveByListSearch(instance, run));
    }
    if (targetsApply(instance))
        return by(method, solveByTargets(instance, run));
    if (!relaxationApplies(instance)) {
        throw NotApplicable{"exact",
                            "needs, for method=relaxation, a minimised objective without interruptions, no slots "
                            "or precedence, and numbers of at most 60 digits"};
    }
    return by(method, relaxed(instance, run));
}

WhyNot whyNotConstraints(const Instance& instance)
{
    const ObjectiveInfo& objective = info(instance.objective);
    WhyNot obstacle;
    if (objective.pricesPositions || objective.maximised) {
        obstacle =
            objective.maximised ? Needs{instance}.noSetups().noDeadlines().noPrecedence() : Needs{instance}.noSetups();
        if (obstacle)
            obstacle->reason += " under " + inWords(instance.objective);
    } else if (hasSetups(instance) && !instance.slots.empty()) {
        obstacle = Needs{instance}.noSlots();
        obstacle->reason = "keeps to set-up times only without slots";
    } else if (!isRegular(instance) && hasPrecedenceAcrossMachines(instance)) {
        obstacle = objective.earlinessCosts ? Needs{instance}.machines(1) : Needs{instance}.noSlots();
        obstacle->reason = fmt::format("keeps to precedence on {} machines only {}", instance.machines,
                                       objective.earlinessCosts ? "where earliness is free" : "without slots");
    }
    return obstacle;
}

bool isSearchable(const Instance& instance)
{
    if (info(instance.objective).pricesPositions)
        return false;
    if (hasSetups(instance))
        return withinSetupReach(instance);
    if (suitsEqualSlots(instance))
        return true;
    if (binPackingApplies(instance))
        return withinPackingReach(instance);
    if (suitsListSearch(instance) && !suitsTargets(instance))
        return withinListReach(instance);
    const bool isSlow =
        instance.objective == Objective::SquaredDeviation && instance.size() > mostJobsPromisedUnderSquares;
    return (withinGeneralReach(instance) && !isSlow) ||
           (instance.size() <= jobsWithinRelaxation && suitsRelaxation(instance));
}

Status promiseOfExact(const Instance& instance)
{
    return isSearchable(instance) || specialistFor(instance) ? Status::Optimal : Status::Feasible;
}

} // namespace

Algorithm exactEntry()
{
    std::vector<Objective> objectives;
    for (const ObjectiveInfo& objective : allObjectives())
        objectives.push_back(objective.objective);
    return {
        .id = "exact",
        .name = "Exact search",
        .source = "Schedex, after Held and Karp 1962, Tanaka, Fujikuma and Araki 2009, Tanaka and Fujikuma 2012, and "
                  "Korf 2002",
        .idea = "Closes the gap between a good schedule and a proven bound, by a dynamic program over sets of jobs, a "
                "search over lists, bin packing, assignment or, on large tables, Lagrangian relaxations with a branch "
                "and bound.",
        .needs = "no interruptions, unless an algorithm solves the table; for precedence on several machines, free "
                 "earliness and no slots; for precedence or deadlines, a minimised objective; for set-ups, that and no "
                 "slots or position costs",
        .complexity = "exponential",
        .guarantee = Status::Feasible,
        .guaranteeNote = "optimal within its reach and limits, otherwise with a proven bound",
        .objectives = objectives,
        .honours = {.machines = true,
                    .releases = true,
                    .integerTimes = true,
                    .slots = true,
                    .deadlines = true,
                    .precedence = true,
                    .setups = true},
        .options = {{"method",
                     "Method",
                     OptionType::Choice,
                     "best",
                     "general searches sets of jobs; list-search serves precedence on several machines; relaxation "
                     "serves large tables; best takes the "
                     "fastest, or a polynomial algorithm that applies",
                     {"best", "general", "list-search", "relaxation"}}},
        .pseudocode = general::generalPseudocode(Objective::WeightedTardiness),
        .anytime = true,
        .whyNot = whyNotConstraints,
        .promise = promiseOfExact,
        .solve = solveExactly,
    };
}

} // namespace schedex::exact
