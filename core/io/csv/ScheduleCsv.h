#pragma once

#include "core/model/WorkedTable.h"

namespace schedex {

/// One row per piece: job, machine, start, end, due (where the objective reads it) and the piece's cost, all exact.
std::string writeScheduleCsv(const Instance& instance, const Schedule& schedule);
/// With a tab as separator, for the clipboard.
std::string writeWorkedCsv(const WorkedTable& table, char separator = ',');

} // namespace schedex
