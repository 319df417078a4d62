#pragma once

#include "core/algorithms/Algorithm.h"

namespace schedex {

struct Attributed {
    Solution solution;
    /// Whose schedule it is.
    const Algorithm* algorithm = nullptr;
};

/// What `auto` does around the algorithm that it has chosen. Unless that one is as quick as they are, the dispatching
/// rules run first: their best schedule shows at once, and stands if a limit ends the run on a worse one. And if the
/// table is a shift or a scale away from one that has a better algorithm, that one is solved instead.
Attributed solveAutomatically(const Instance& instance, const Algorithm& chosen, Run& run, const RunSettings& settings);

} // namespace schedex
