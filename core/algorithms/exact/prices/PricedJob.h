#pragma once

#include "core/model/Instance.h"

#include <algorithm>
#include <cmath>

namespace schedex::prices {

/// A job in floating point: where it may end, and what it costs there.
struct PricedJob {
    double p = 0;
    double earliestEnd = 0;
    double latestEnd = HUGE_VAL;
    double d = 0;
    /// The weights of earliness, of tardiness and of the squared deviation.
    double early = 0;
    double late = 0;
    double squared = 0;
    /// What it costs to be late for good, which takes no time that any other job wants.
    double dropCost = HUGE_VAL;

    bool canRun() const { return earliestEnd <= latestEnd; }
    double allowed(double end) const { return std::min(std::max(end, earliestEnd), latestEnd); }
    double costAt(double end) const
    {
        const double lateness = end - d;
        return std::max(-early * lateness, late * lateness) + squared * lateness * lateness;
    }
};

/// For a minimised sum. Precedence, slots and set-ups are left out.
std::vector<PricedJob> pricedJobsOf(const Instance& instance);

} // namespace schedex::prices
