#pragma once

#include "core/algorithms/Run.h"

namespace schedex::exact {

/// Weighted late jobs, with nothing but machines and release dates.
bool suitsOnTimeSearch(const Instance& instance);

/// A local search over the choice of on-time jobs, by ruin and recreate (Schrimpf et al. 2000): it empties a stretch of
/// time, and fills it again from all jobs that are late. Moving single jobs, as the general searches do, hardly ever
/// changes this cost. The late jobs come last in the result.
Orders searchOnTimeJobs(const Instance& instance, const Orders& start, std::int64_t iterations, const Run& run);

} // namespace schedex::exact
