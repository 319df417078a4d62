#pragma once

#include "core/lab/ProblemClass.h"

#include <span>

namespace schedex {

/// What narrows a class, as flags.
enum ProblemTrait : unsigned {
    OneMachine = 1U << 0U,
    TwoMachines = 1U << 1U,
    NoReleases = 1U << 2U,
    EqualLengths = 1U << 3U,
    UnitLengths = 1U << 4U,
    /// With two weights a job: all α alike, and all β alike.
    EqualWeights = 1U << 5U,
    /// α = β on every job.
    SymmetricWeights = 1U << 6U,
    CommonDue = 1U << 7U,
    /// At most three distinct due dates.
    FewDueDates = 1U << 8U,
    /// Equal lengths, and release dates that are multiples of the length.
    AlignedReleases = 1U << 9U,
    /// No job is both heavier and due later than another.
    AgreeableWeights = 1U << 10U,
    IntegerDates = 1U << 11U,
    IntegerTimes = 1U << 12U,
    /// Kanet's schedule fits between the release dates and the due date.
    RoomForKanet = 1U << 13U,
};

/// A result that holds for the instances with all traits of `needs` and none of `lacks`. A hardness result lacks the
/// traits that its reduction cannot keep.
struct ProblemFact {
    unsigned needs = 0;
    unsigned lacks = 0;
    ProblemClass known;
};

/// The narrower classes come first, and the first match counts.
std::span<const ProblemFact> factsAbout(Objective objective);

} // namespace schedex
