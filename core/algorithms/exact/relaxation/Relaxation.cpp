#include "core/algorithms/exact/relaxation/Relaxation.h"

#include "core/algorithms/exact/Starts.h"
#include "core/algorithms/exact/relaxation/Decomposition.h"
#include "core/algorithms/exact/relaxation/GridModel.h"
#include "core/algorithms/exact/relaxation/Stages.h"
#include "core/algorithms/exact/relaxation/SuccessiveSublimation.h"

namespace schedex {
namespace {

using namespace relaxation;

constexpr int mostJobsOnGrid = 2'000;
/// Up to here a proof on one machine takes about a second, and prices would take longer than they save.
constexpr double fewPlacements = 7e5;
/// Where the machine never waits, they pay sooner.
constexpr double fewPlacementsWithoutWaiting = 1.5e5;

Orders firstOrders(const Instance& instance, const Run& run, const std::optional<Solution>& known)
{
    if (known || run.known())
        return ordersOf(known ? known->schedule : *run.known(), instance.machines);
    return exact::dealtInTurn(instance, info(instance.objective).readsDue ? &Job::d : &Job::r);
}

/// On one machine. Unit jobs under squared deviation have a grid of their own, which always counts as few.
bool hasFewPlacements(const Instance& instance, double mostWithoutWaiting)
{
    if (instance.machines > 1 || instance.size() > mostJobsOnGrid || !relaxationApplies(instance) ||
        hasDeadlines(instance) || instance.objective == Objective::WeightedLateJobs)
        return false;
    if (instance.objective == Objective::SquaredDeviation) {
        return !instance.integerTimes && allEqual(instance, &Job::p, 1) && allEqual(instance, &Job::r, 0) &&
               GridModel::fits(instance);
    }
    const Normalised table{instance};
    const std::unique_ptr<IntegerTimeModel> model = modelOf(table, table.restoredCost(0));
    return model && model->placementCount() <= (model->neverWaits() ? mostWithoutWaiting : fewPlacements);
}

void closeGapOverTicks(Proof& proof)
{
    if (!proof.isOpen())
        return;
    const Normalised table{proof.bounds.instance()};
    IntegerTimeModel model{table, proof.bounds.upper()};
    closeGap(proof, model);
}

} // namespace

bool relaxationApplies(const Instance& instance)
{
    return instance.slots.empty() && !hasSetups(instance) && !hasPrecedence(instance) &&
           (!instance.integerTimes || allIntegers(instance, &Job::p)) && prices::TimePrices::applies(instance);
}

bool suitsRelaxation(const Instance& instance)
{
    return hasFewPlacements(instance, fewPlacements);
}

RelaxedSolution solveByRelaxation(const Instance& instance, Run& run, const RelaxationTask& task)
{
    Bounds bounds{instance,
                  firstOrders(instance, run, task.known),
                  {.onUpper = [&](const Bounds& now) { run.improved(now.upper(), now.schedule()); },
                   .onLower = [&](const Bounds& now) { run.bounded(now.lower()); }}};
    run.improved(bounds.upper(), bounds.schedule());
    if (task.known && task.known->bound)
        bounds.raise(*task.known->bound);
    const bool priced = !hasFewPlacements(instance, fewPlacementsWithoutWaiting);
    Narrator narrate{bounds, run, priced};
    narrate.started();
    Proof proof{.bounds = bounds, .narrate = narrate, .run = run, .aim = task.aim, .workLeft = task.mostWork};
    if (!priced && instance.objective == Objective::SquaredDeviation) {
        solveInGroups(proof);
    } else {
        searchLocally(proof);
        priced ? closeGapByPricesFirst(proof) : closeGapOverTicks(proof);
    }
    return {{bounds.schedule(), bounds.haveMet() ? Status::Optimal : Status::Feasible, bounds.lower()},
            proof.workLeft <= 0};
}

} // namespace schedex
