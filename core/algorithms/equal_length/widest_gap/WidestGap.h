#pragma once

#include "core/algorithms/Run.h"

namespace schedex::equal_length::widest_gap {

/// The active schedule whose k-th start is the latest possible, for every k. O(n log n). Throws NoSchedule if stopped.
Schedule widestGap(const Instance& instance, Run& run);

} // namespace schedex::equal_length::widest_gap
