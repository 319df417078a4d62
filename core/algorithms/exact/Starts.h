#pragma once

#include "core/algorithms/exact/Incumbent.h"

namespace schedex::exact {

/// The jobs by a field, to one machine after another.
Orders dealtInTurn(const Instance& instance, Field field);
/// Offers the schedules of a few dispatching rules, for a table without precedence or deadlines. Only slots can leave
/// `best` without one.
void startFromRules(const Instance& instance, Incumbent& best, const Run& run);
/// Offers the schedule of the local search that suits a minimised table, and says whether it was better.
bool improveByLocalSearch(const Instance& instance, Incumbent& best, const Run& run);
/// Whether each iteration of that search descends to a local optimum, and so takes quadratic time.
bool searchesByDescents(const Instance& instance);
/// A quiet run of it. Empty if it finds no schedule.
std::optional<Schedule> searched(const Instance& instance, std::int64_t iterations, const std::optional<Orders>& start,
                                 const Run& run);
/// The same for about `work` nanoseconds, counted rather than timed.
std::optional<Schedule> searchedFor(double work, const Instance& instance, const std::optional<Orders>& start,
                                    const Run& run);

} // namespace schedex::exact
