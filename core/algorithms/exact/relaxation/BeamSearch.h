#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Network.h"

namespace schedex::relaxation {

struct BeamResult {
    /// Of paths within the limit that between them run each job once, cheapest first.
    std::vector<Orders> orders;
    /// Nothing was left out, so that a schedule within the limit has no better orders than the best of these.
    bool exhaustive = false;
    /// How many partial schedules were kept in all.
    std::size_t tried = 0;
};

/// What a search takes for each partial schedule that it keeps, in about nanoseconds.
inline constexpr double workPerTail = 800;

/// A wider search would outgrow the memory, or could not answer a request to stop in time.
std::size_t widestBeam(const TimeModel& model, int jobs, const Run& run);

/// Beam search: grows schedules from their last job to their first along the network, always on the machine that
/// stands latest, and keeps the `width` with the best bound at each length.
BeamResult beamSearch(const Network& network, const TimeModel& model, const Multipliers& multipliers, Fixed limit,
                      std::size_t width, const Run& run);

} // namespace schedex::relaxation
