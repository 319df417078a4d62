#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Network.h"

namespace schedex::relaxation {

/// State augmentation: a network in which every path runs each of a few `jobs` exactly once: a vertex is copied for
/// each subset of them that a path within `limit` can have run. Empty if the run stops or `mostArcs` are not enough.
std::optional<Network> augmentStates(const Network& network, std::span<const JobId> jobs, const TimeModel& model,
                                     const Multipliers& multipliers, Fixed limit, std::size_t mostArcs, const Run& run);

} // namespace schedex::relaxation
