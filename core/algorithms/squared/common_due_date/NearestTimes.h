#pragma once

#include "core/algorithms/Run.h"

namespace schedex::common_due_date {

/// Whether `nearestIntegerTimes` is optimal: under integer times, or when d ≤ 1 keeps every machine busy from time 0.
bool integerTimesSuffice(const Instance& instance);

std::vector<std::string> nearestTimesPseudocode();

/// Theorem 5.1: unit jobs with one due date take the integer times nearest to it, heaviest first. No schedule in whole
/// times costs less. O(n log n).
Schedule nearestIntegerTimes(const Instance& instance, Run& run);

} // namespace schedex::common_due_date
