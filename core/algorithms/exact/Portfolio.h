#pragma once

#include "core/algorithms/Algorithm.h"

/// Gives the other algorithms of the registry their turns. Those are measured in polls and in counted work, never by
/// the clock, so a seed fixes the result.
namespace schedex::exact {

/// The first exact algorithm that proves the table within a brief turn; null if none does.
const Algorithm* quickSpecialist(const Instance& instance, const Run& run);

/// Goes on from an unproved solution with a bound, until it has a proof or the run stops. One core runs local searches.
/// The other gives ever longer turns to each algorithm that applies, and to the relaxation unless `isRelaxed`.
Solution carriedOn(const Instance& instance, Run& run, const Solution& known, bool isRelaxed);

} // namespace schedex::exact
