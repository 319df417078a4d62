#pragma once

#include "core/model/Schedule.h"

namespace schedex {

/// One row per piece: job, machine, start, end, due (where the objective reads it) and the piece's cost, all exact.
std::string writeScheduleCsv(const Instance& instance, const Schedule& schedule);

} // namespace schedex
