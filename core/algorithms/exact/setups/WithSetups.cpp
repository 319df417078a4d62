#include "core/algorithms/exact/setups/WithSetups.h"

#include "core/algorithms/common/Deadlines.h"
#include "core/algorithms/exact/ConstraintBound.h"
#include "core/algorithms/exact/Starts.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/deadlines/Conflicts.h"
#include "core/algorithms/exact/general/SimpleBound.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/algorithms/exact/setups/Searches.h"

namespace schedex {
namespace exact_setups {
namespace {

/// A few seconds, for a search that may not end in a proof.
constexpr double hopefulWork = 2e7;
/// Counted in sets times states times machines.
constexpr double mostStages = 0x1.0p23;

bool goesBySets(const Instance& instance)
{
    return !exact::hasPrecedenceAcrossMachines(instance);
}

/// Whether the search saw everything.
bool searchAll(const Instance& instance, exact::Incumbent& best, Run& run, SetupNarrator& narrate)
{
    const std::optional<SetupModel> model = SetupModel::of(instance);
    if (!model || run.shouldStop())
        return false;
    const SetupSearch search{instance, *model, best, run, narrate, withinSetupReach(instance) ? HUGE_VAL : hopefulWork};
    if (!goesBySets(instance))
        return searchStarts(search);
    return std::ldexp(model->setups.states() * model->machines, model->size()) <= mostStages && searchSets(search);
}

/// A job that is left out could lengthen the set-ups of others, so the conflict is shrunk by dropping deadlines.
[[noreturn]] void refuseDeadlines(const Instance& instance, const Run& run)
{
    const std::string evidence = "with the set-ups, every order misses a deadline";
    const auto conflictAmong = [&](const Order& jobs) -> std::optional<Conflict> {
        Instance fewer = instance;
        setObjective(fewer, Objective::Makespan);
        for (JobId job = 0; job < instance.size(); ++job) {
            if (std::ranges::count(jobs, job) == 0)
                fewer.jobs[job].deadline.reset();
        }
        Run quiet = run.quiet();
        exact::Incumbent found{fewer, quiet};
        SetupNarrator narrate{fewer, found, quiet};
        const bool noneExists = !exact::improveByLocalSearch(fewer, found, quiet) &&
                                searchAll(fewer, found, quiet, narrate) && !found.cost();
        return noneExists ? std::optional{Conflict{jobs, evidence}} : std::nullopt;
    };
    Order limited = allJobs(instance);
    std::erase_if(limited, [&](JobId job) { return !instance[job].deadline; });
    const Conflict conflict = deadlines::shrunk({limited, evidence}, conflictAmong, [&] { return run.shouldStop(); });
    throwNoneExists(instance, conflict.jobs, conflict.evidence);
}

/// With each job's shortest set-up as work. That may run before a predecessor ends, so precedence is dropped.
void boundByShortestSetups(const Instance& instance, exact::Incumbent& best, const Run& run)
{
    const Instance relaxed =
        exact::withoutConstraints(withSetupsAsWork(instance, SetupMatrix{instance}.cheapestPredecessors()));
    best.tighten(general::simpleLowerBound(relaxed));
    if (hasPrecedence(instance)) {
        Instance withoutSetups = instance;
        withoutSetups.setups = {};
        best.tighten(exact::constraintBound(withoutSetups, Precedence{instance}).value);
    }
    if (withinSetupReach(instance) || best.isProven() || !exact::isQuicklyRelaxed(relaxed) || run.shouldStop())
        return;
    Run quiet = run.quiet();
    best.tighten(*solveByRelaxation(relaxed, quiet).bound);
}

} // namespace
} // namespace exact_setups

bool withinSetupReach(const Instance& instance)
{
    const bool mayWait = info(instance.objective).earlinessCosts;
    const int mostJobs = !exact_setups::goesBySets(instance) ? 9 : instance.machines == 1 ? 15 : mayWait ? 9 : 12;
    return instance.size() <= mostJobs && exact_setups::SetupModel::of(instance);
}

Solution solveWithSetups(const Instance& instance, Run& run)
{
    using namespace exact_setups;
    run.usePseudocode(SetupNarrator::pseudocode(goesBySets(instance)));
    if (const std::optional<Conflict> conflict = hasDeadlines(instance) ? evidentConflict(instance) : std::nullopt)
        throwNoneExists(instance, conflict->jobs, conflict->evidence);
    exact::Incumbent best{instance, run};
    SetupNarrator narrate{instance, best, run};
    exact::startFromRules(instance, best, run);
    exact::improveByLocalSearch(instance, best, run);
    narrate.started();
    boundByShortestSetups(instance, best, run);
    narrate.bounded();
    if (!best.isProven() && searchAll(instance, best, run, narrate)) {
        if (!best.cost())
            refuseDeadlines(instance, run);
        best.tighten(*best.cost());
    }
    if (!best.cost())
        throwNoneFound(run.wasCutShort() ? "a limit ended the search"
                                         : "the table is too large to search all its orders");
    narrate.finished();
    return best.solution();
}

} // namespace schedex
