#pragma once

#include "core/algorithms/heuristics/BestFound.h"
#include "core/algorithms/heuristics/FloatInstance.h"

namespace schedex {

/// Orders from which a local search may begin.
struct SearchStart {
    /// Fits into "It starts from …".
    std::string name;
    Orders orders;
};

/// The start that `effort` gives, or else a few quick constructions that suit the objective: at least one, even if
/// the run has been stopped. With slots, some or all may not fit.
std::vector<SearchStart> searchStarts(const Instance& instance, const FloatInstance& floats, const SearchEffort& effort,
                                      const Run& run);

} // namespace schedex
