#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Network.h"

namespace schedex::relaxation {

enum class Neighbours {
    /// Any job may follow any other.
    Any,
    /// Only the pairs that TimeModel::mayMeet allows. No job follows itself.
    Ordered,
};

/// The network of all ways to chain the placements. Empty if the run stops or `mostArcs` are not enough.
std::optional<Network> buildNetwork(const TimeModel& model, const Placements& placements, Neighbours neighbours,
                                    std::size_t mostArcs, const Run& run);

} // namespace schedex::relaxation
