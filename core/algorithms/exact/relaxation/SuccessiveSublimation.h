#pragma once

#include "core/algorithms/exact/relaxation/Proof.h"

namespace schedex::relaxation {

/// Lowers the upper bound before the proof begins.
void searchLocally(Proof& proof);

/// Moves the bounds together until they meet, or the run's time or memory is used up. The method is successive
/// sublimation (Ibaraki and Nakamura; Tanaka, Fujikuma and Araki; with idle time, Tanaka and Fujikuma): a relaxed
/// problem is solved, pruned by its own bound, and tightened, again and again. On several machines, or with jobs that
/// can be late for good, no path must run any one job; there it ends in a branch and bound instead.
///
/// Without an `estimate`, the multipliers begin from the best schedule.
void closeGap(Proof& proof, TimeModel& model, const std::optional<MultiplierEstimate>& estimate = {});

} // namespace schedex::relaxation
