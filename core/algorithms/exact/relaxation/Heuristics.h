#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Network.h"

/// Estimates and good schedules, on which no proof depends.
namespace schedex::relaxation {

struct MultiplierEstimate {
    std::vector<double> multipliers;
    /// How far off each may be.
    std::vector<double> uncertainties;
};

/// Multipliers, in `costUnit`s, at which each job is roughly content with its place in a good schedule.
MultiplierEstimate estimateMultipliers(const Instance& instance, const Schedule& schedule, double costUnit);

/// Each job where the path has it on average, or else where the schedule has it.
Order repaired(const Path& path, const Schedule& schedule, double timeUnit);

/// By local search, from scratch.
Order goodOrder(const Instance& instance, const Run& run);
/// By a far shorter one, of about `effort` · n² steps.
Order polished(const Instance& instance, const Order& order, int effort, const Run& run);

} // namespace schedex::relaxation
