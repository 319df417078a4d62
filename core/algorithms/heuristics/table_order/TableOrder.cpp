#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Timing.h"
#include "core/algorithms/heuristics/Objectives.h"
#include "core/algorithms/heuristics/table_order/TableOrderNarrator.h"
#include "core/model/Errors.h"
#include "core/model/Evaluator.h"

namespace schedex::table_order {
namespace {

Solution timeTableOrder(const Instance& instance, Run& run)
{
    const Orders orders = tableOrders(instance);
    std::optional<Schedule> schedule = bestTiming(instance, orders, &run);
    if (!schedule)
        throw NoSchedule{"the jobs do not fit into the slots in the table's order"};
    narrateTableOrder(instance, orders, *schedule, run);
    return {std::move(*schedule), Status::OptimalForOrder};
}

WhyNot whyNotActive(const Instance& instance)
{
    if (!info(instance.objective).maximised)
        return {};
    const std::optional<std::string> breach = whyInfeasible(instance, leftShifted(instance, tableOrders(instance)));
    if (!breach)
        return {};
    return Obstacle{"needs an order that gives an active schedule, but in the table's order " + *breach};
}

} // namespace

Algorithm tableOrderEntry()
{
    std::vector<Objective> objectives = minimisedUnbrokenObjectives();
    objectives.insert(objectives.end(),
                      {Objective::WorstMakespan, Objective::WorstTotalCompletion, Objective::WorstLateJobs});
    return {
        .id = "table-order",
        .name = "Table order",
        .source = "Schedex",
        .idea = "Keeps the jobs in the order of the table and finds the best start times for it.",
        .needs = "under a worst-case objective, an order that gives an active schedule",
        .complexity = "O(n log n); with s slots up to O(ns)",
        .guarantee = Status::OptimalForOrder,
        .objectives = objectives,
        .honours = {.machines = true, .releases = true, .integerTimes = true, .slots = true},
        .pseudocode = tableOrderPseudocode(),
        .whyNot = whyNotActive,
        .solve = timeTableOrder,
    };
}

} // namespace schedex::table_order
