#pragma once

#include "core/algorithms/exact/relaxation/BackgroundSearch.h"
#include "core/algorithms/exact/relaxation/Narrator.h"

#include <algorithm>
#include <cmath>

namespace schedex::relaxation {

/// Choices that change the speed and never the proof.
struct Tuning {
    /// With fewer jobs than this, a local search takes longer than it saves.
    int localSearchFrom = 12;
    /// A factor on how long multipliers are adjusted without gain.
    double patience = 1;
    /// A factor on how many orders a search keeps.
    double breadth = 1;
};

/// What the stages of a proof share.
struct Proof {
    Bounds& bounds;
    Narrator& narrate;
    const Run& run;
    Tuning tuning;
    /// Null if the second core is not worth starting.
    BackgroundSearch* background = nullptr;
    /// If set, the proof is only about schedules that cost less than this.
    std::optional<Number> aim;
    /// The proof ends once it has counted so many nanoseconds.
    double workLeft = HUGE_VAL;

    bool isOpen() const { return bounds.lower() < target() && workLeft > 0 && !run.shouldStop(); }
    bool wantsLocalSearch() const { return bounds.instance().size() >= tuning.localSearchFrom; }
    const Number& target() const { return aim ? std::min(*aim, bounds.upper()) : bounds.upper(); }
    /// The most that the paths of a wanted schedule can cost.
    Fixed limitIn(const TimeModel& model) const { return model.limitBelow(target()); }

    void offer(const Orders& orders, Narrator::Source source) const
    {
        if (bounds.offer(orders))
            narrate.improved(source);
    }
    /// The paths of no wanted schedule cost less than `value`.
    void raise(Fixed value, const TimeModel& model) const
    {
        bounds.raise(value > limitIn(model) ? target() : std::min(target(), model.boundOf(value)));
    }
    void expect(double work) const
    {
        if (background && background->expect(work))
            narrate.improved(Narrator::Source::LocalSearch);
    }
    /// Counts about so many nanoseconds of work, in a share of which the second core is free.
    void spend(double work, double share = 1)
    {
        workLeft -= work;
        if (background && background->spend(share * work))
            narrate.improved(Narrator::Source::LocalSearch);
    }
};

/// Closer to the limit than this, a bound is not worth raising further.
inline double leastGapOf(const TimeModel& model)
{
    constexpr double shareOfGrain = 0.02;
    return shareOfGrain * static_cast<double>(model.grain()) + 1;
}

} // namespace schedex::relaxation
