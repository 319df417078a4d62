#pragma once

#include "core/algorithms/exact/relaxation/SuccessiveSublimation.h"

namespace schedex::relaxation {

/// closeGap for squared deviation of unit jobs in real time. Ties in separate blocks would multiply, so it solves
/// groups of jobs alone, and unites those whose optima overlap. The optima of any groups add up to a bound.
void solveInGroups(const Proof& proof);

} // namespace schedex::relaxation
