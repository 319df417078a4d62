#pragma once

#include "core/algorithms/heuristics/iterated_search/Segment.h"
#include "core/model/Random.h"

namespace schedex::iterated_search {

/// A random change to one or two segments: a job moves, two change places, or two machines exchange the rest of
/// their orders.
struct Kick {
    enum Kind { Move, Swap, SwapRest };

    /// Some segment must hold a job, and there must be somewhere else for it to go.
    static Kick draw(std::span<const Segment> segments, Random& random);
    /// Leaves the ends as they were.
    void applyTo(std::span<Segment> segments) const;

    Kind kind = Move;
    int from = 0;
    int fromPosition = 0;
    int to = 0;
    int toPosition = 0;
};

} // namespace schedex::iterated_search
