#pragma once

#include "core/algorithms/Solve.h"

namespace schedex {

/// The best result of the dispatching rules and the table's own order, on two cores; empty if none gives a schedule.
/// Up to 1,000 jobs they ignore the time limit. Beyond that they end when half of it is left.
std::optional<Result> bestOfQuickRules(const Instance& instance, const RunSettings& settings, const Run& run);

} // namespace schedex
