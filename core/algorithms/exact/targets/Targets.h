#pragma once

#include "core/algorithms/exact/Incumbent.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"

#include <cmath>

namespace schedex {

/// Maximum lateness or makespan, without interruptions, slots, precedence or set-ups.
bool targetsApply(const Instance& instance);

/// A target can be met exactly if no job is tardy once the due dates have moved by it. Returns the least tardy schedule
/// that was found from `start`, and a bound on the tardiness: above 0 if the target cannot be met.
RelaxedSolution decideTarget(const Instance& instance, const Number& target, const Schedule& start, Run& run,
                             double mostWork);

/// Bisects the bottleneck cost. `known` may bring a schedule and a bound. It ends after about `mostWork` nanoseconds
/// for each target, counted rather than timed.
Solution solveByTargets(const Instance& instance, Run& run, const std::optional<Solution>& known = {},
                        double mostWork = HUGE_VAL);

} // namespace schedex
