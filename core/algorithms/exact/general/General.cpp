#include "core/algorithms/exact/general/General.h"

#include "core/algorithms/common/Deadlines.h"
#include "core/algorithms/exact/Opening.h"
#include "core/algorithms/exact/Starts.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/deadlines/Conflicts.h"
#include "core/algorithms/exact/general/Passes.h"
#include "core/algorithms/exact/general/SimpleBound.h"
#include "core/model/Errors.h"

#include <cmath>

namespace schedex {
namespace {

using namespace general;
using exact::Incumbent;

/// Counted in sets times machines. Below the first, a local search would take longer than the proof.
constexpr double quickStates = 0x1.0p16;
constexpr double reachableStates = 0x1.0p20;
/// A second or so of work, for a pass that is unlikely to end in a proof.
constexpr double hopefulWork = 2e8;
constexpr std::size_t firstWidth = 32;
constexpr std::size_t widening = 16;

double statesOf(const Instance& instance)
{
    const bool oneWillDo = info(instance.objective).maximised && instance.slots.empty();
    return std::ldexp(oneWillDo ? 1 : machinesWorthUsing(instance), instance.size());
}

/// Narrow passes find a good schedule, which lets the wide ones cut more.
std::vector<std::size_t> widthsFor(const Instance& instance)
{
    if (statesOf(instance) <= quickStates)
        return {firstWidth, SIZE_MAX};
    if (withinGeneralReach(instance))
        return {firstWidth, firstWidth * widening, SIZE_MAX};
    std::vector<std::size_t> widths;
    const ObjectiveInfo& objective = info(instance.objective);
    const double work = std::pow(instance.size(), 3) * machinesWorthUsing(instance) *
                        (objective.earlinessCosts || objective.maximised ? 4 : 0.5);
    for (std::size_t width = firstWidth; instance.size() <= mostJobsInSet; width *= widening) {
        if (work * static_cast<double>(width) > hopefulWork)
            break;
        widths.push_back(width);
    }
    return widths;
}

PassEnd runPass(const Pass& pass)
{
    pass.narrate.pass(pass.width);
    if (info(pass.instance.objective).maximised)
        return activePass(pass);
    Scale scale;
    try {
        scale = scaleOf(pass.instance);
    } catch (const NoSchedule&) {
        // The common denominator is too long to search with, but the heuristic's schedule stands.
        return PassEnd::Interrupted;
    }
    const auto onGrid = [&](bool mayBeSlow) {
        return subsetPass(pass, scale, gridFor(pass.instance, scale, pass.best.cost().value_or(0), mayBeSlow));
    };
    PassEnd end = onGrid(false);
    // The grid was too coarse, or was chosen for a cost that has since been beaten.
    while (end == PassEnd::Complete && pass.best.cost() && !pass.best.isProven()) {
        pass.narrate.pass(pass.width);
        end = onGrid(true);
    }
    return end;
}

/// False if it shows that there is no schedule.
bool search(const Instance& instance, Incumbent& best, Run& run, GeneralNarrator& narrate)
{
    const std::vector<std::size_t> widths = widthsFor(instance);
    for (std::size_t pass = 0; pass < widths.size() && !best.isProven() && !run.shouldStop(); ++pass) {
        run.progress(static_cast<double>(pass) / static_cast<double>(widths.size()));
        const PassEnd end = runPass({instance, widths[pass], best, run, narrate});
        if (end == PassEnd::Complete && !best.cost())
            return false;
        if (end == PassEnd::Interrupted)
            break;
    }
    return true;
}

bool provesThatNoneExists(const Instance& instance, const Run& run)
{
    Run quiet = run.quiet();
    Incumbent best{instance, quiet};
    exact::GapPicture gap{instance, best};
    GeneralNarrator narrate{instance, best, quiet, gap};
    return !search(instance, best, quiet, narrate);
}

/// The slots leave no schedule, by themselves or together with the deadlines.
[[noreturn]] void refuseSlots(const Instance& instance, const Run& run)
{
    Instance unhurried = instance;
    for (Job& job : unhurried.jobs)
        job.deadline.reset();
    if (!hasDeadlines(instance) || provesThatNoneExists(unhurried, run)) {
        throw NoSchedule{
            fmt::format("no {}schedule ends every job in a slot", info(instance.objective).maximised ? "active " : "")};
    }
    const std::string evidence = "the slots leave no end that is early enough";
    const auto conflictAmong = [&](const Order& jobs) {
        return provesThatNoneExists(exact::partOf(instance, jobs), run) ? std::optional{Conflict{jobs, evidence}}
                                                                        : std::nullopt;
    };
    const Conflict conflict =
        deadlines::shrunk({allJobs(instance), evidence}, conflictAmong, [&] { return run.shouldStop(); });
    throwNoneExists(instance, conflict.jobs, conflict.evidence);
}

void openWithoutConstraints(const Instance& instance, Incumbent& best, Run& run, GeneralNarrator& narrate,
                            const std::optional<Solution>& known)
{
    const bool maximised = info(instance.objective).maximised;
    if (!known)
        startFromRules(instance, best, run);
    best.tighten(maximised ? simpleUpperBound(instance, sortedBy(instance, &Job::p), 0, 0, 0)
                           : simpleLowerBound(instance));
    narrate.started();
    if (!known && !maximised && !best.isProven() && statesOf(instance) > quickStates)
        narrate.searchedLocally(improveByLocalSearch(instance, best, run));
}

} // namespace

bool withinGeneralReach(const Instance& instance)
{
    return statesOf(instance) <= reachableStates;
}

Solution solveByGeneralMethod(const Instance& instance, Run& run, const std::optional<Solution>& known)
{
    Incumbent best{instance, run, known};
    exact::GapPicture gap{instance, best};
    GeneralNarrator narrate{instance, best, run, gap};
    run.usePseudocode(generalPseudocode(instance.objective));
    if (exact::isConstrained(instance))
        exact::open(instance, best, run, gap, statesOf(instance) > quickStates);
    else
        openWithoutConstraints(instance, best, run, narrate, known);
    if (!search(instance, best, run, narrate))
        refuseSlots(instance, run);

    if (!best.cost() && hasDeadlines(instance))
        throwNoneFound(run.wasCutShort() ? "a limit ended the search among the slots"
                                         : "the table is too large to search all its slots");
    if (!best.cost()) {
        run.throwIfStopped();
        throw NoSchedule{"no schedule that keeps to the slots was found, and the table is too large to rule one out"};
    }
    if (!best.isProven())
        narrate.gaveUp();
    return best.solution();
}

} // namespace schedex
