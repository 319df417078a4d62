#pragma once

#include "core/model/Instance.h"

namespace schedex::iterated_search {

/// One pass of the iterated search over a schedule whose orders are each cut into `parts`.
struct SearchSweep {
    std::int64_t parts = 1;
    std::int64_t kicksPerPart = 0;
};

/// Shares out the iterations, or as many as suit the instance if 0 are given. An iteration takes time in proportion to
/// the orders that it changes, so long ones get a few as a whole, and ever more in ever shorter parts.
std::vector<SearchSweep> planSearch(const Instance& instance, std::int64_t iterations);

} // namespace schedex::iterated_search
