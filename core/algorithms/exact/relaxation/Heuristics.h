#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Network.h"

#include <deque>

/// Estimates and good schedules, on which no proof depends.
namespace schedex::relaxation {

struct MultiplierEstimate {
    std::vector<double> multipliers;
    /// How far off each may be.
    std::vector<double> uncertainties;
};

/// Multipliers at which each job is roughly content with its place in a good schedule.
MultiplierEstimate estimateMultipliers(const Instance& instance, const Schedule& schedule, const TimeModel& model);

Orders ordersAlong(const std::vector<Path>& paths);

/// Where a relaxation would have a job end, and the share in which it runs the job on time at all.
struct Wish {
    double end = 0;
    double share = 1;
};

/// Each job where the paths have it on average, or else where the schedule has it.
std::vector<Wish> wishesOf(const Instance& instance, const std::deque<Path>& paths, const Schedule& schedule,
                           const TimeModel& model);
/// Deals the jobs to the machines in the order of their wishes. Where late jobs count, those that would be late go
/// last.
Orders repaired(const Instance& instance, const std::vector<Wish>& wishes);

/// By a brief local search, from scratch.
Orders goodOrders(const Instance& instance, const Run& run);
/// By a far shorter one, of about `effort` · n² steps.
Orders polished(const Instance& instance, const Orders& orders, int effort, const Run& run);

} // namespace schedex::relaxation
