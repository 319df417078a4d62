#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/Solution.h"

namespace schedex {

/// Whether some optimum puts the jobs into slots of one length: a minimised sum of equally long jobs whose releases lie
/// whole lengths apart. Where earliness costs, so must the due dates and deadlines, and the costs must be linear.
bool equalSlotsApply(const Instance& instance);
/// The cheapest assignment of the jobs to those slots. Empty if the run stops, or no assignment keeps the deadlines.
std::optional<Solution> solveByEqualSlots(const Instance& instance, Run& run);

} // namespace schedex
