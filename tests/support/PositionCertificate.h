#pragma once

#include "core/model/Schedule.h"

namespace schedex {

/// Whether duality proves a feasible schedule optimal under a position cost: there are prices μ such that no running
/// job has a greater fᵢ − μᵢ than any released job that waits. Idleness counts as a job that costs nothing. Under
/// integer times, the cost of a unit of time takes the place of fᵢ.
bool hasDualCertificate(const Instance& instance, const Schedule& schedule);
/// The same among the one-machine schedules that fill the same stretch of time.
bool hasDualCertificateForItsWindow(const Instance& instance, const Schedule& schedule);

} // namespace schedex
