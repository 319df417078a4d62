#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Network.h"

namespace schedex::relaxation {

struct BeamResult {
    /// Of paths within the limit that run each job once, cheapest first.
    std::vector<Order> orders;
    /// Nothing was left out, so that a schedule within the limit has no better order than the best of these.
    bool exhaustive = false;
    /// How many partial orders were kept in all.
    std::size_t tried = 0;
};

/// Beam search: grows orders from their last job to their first along the network, and keeps the `width` with the best
/// bound at each length.
BeamResult beamSearch(const Network& network, const TimeModel& model, const Multipliers& multipliers, Fixed limit,
                      std::size_t width, const Run& run);

} // namespace schedex::relaxation
