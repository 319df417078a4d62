#pragma once

#include "core/algorithms/exact/relaxation/SuccessiveSublimation.h"

namespace schedex::relaxation {

/// Branch and bound on the jobs' windows, best bound first and on two cores. Each part of the search gets its own
/// multipliers, loses the starts that they rule out, and is searched. It ends because start times of which at most m
/// overlap are a schedule.
///
/// `network` must hold an optimum if one beats the best schedule, and `dual` must have been tried on it.
void branchAndBound(Proof& proof, const TimeModel& model, Network network, const LagrangianDual& dual);

} // namespace schedex::relaxation
