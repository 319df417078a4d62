#pragma once

#include "core/algorithms/exact/Incumbent.h"

#include <cmath>

namespace schedex {

/// Maximum lateness or makespan, without interruptions, slots, precedence or set-ups.
bool targetsApply(const Instance& instance);

/// Bisects the bottleneck cost. A target can be met exactly if no job is tardy once the due dates have moved by it, and
/// the relaxation decides that. `known` may bring a schedule and a bound. It ends after about `mostWork` nanoseconds
/// for each target, counted rather than timed.
Solution solveByTargets(const Instance& instance, Run& run, const std::optional<Solution>& known = {},
                        double mostWork = HUGE_VAL);

} // namespace schedex
