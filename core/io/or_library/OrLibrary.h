#pragma once

#include "core/io/common/Import.h"
#include "core/io/table/CellGrid.h"

namespace schedex {

/// Reads OR-Library's weighted tardiness (wt) and common due date (sch) files. False if the grid is neither.
bool importOrLibrary(const CellGrid& grid, Import& import);

} // namespace schedex
