#pragma once

#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Needs.h"

namespace schedex {

/// What both algorithms need: the cost is Σ|C − d| for one due date d.
inline Needs needsPlainDeviation(const Instance& instance)
{
    return Needs{instance}.every(&Job::alpha, 1).every(&Job::beta, 1).equal(&Job::d);
}

} // namespace schedex
