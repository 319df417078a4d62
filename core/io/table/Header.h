#pragma once

#include "core/io/common/ReadOptions.h"
#include "core/io/table/CellGrid.h"

namespace schedex {

/// How far down a table may begin.
inline constexpr std::size_t rowsSearched = 50;

struct Header {
    JobsIn jobsIn = JobsIn::Rows;
    /// Its row; with jobs in columns, the first row that it labels.
    std::size_t row = 0;
    /// With jobs in columns, its column.
    int column = 0;
    int score = 0;
};

/// The row or column near the top left that names a job's fields best.
std::optional<Header> findHeader(const CellGrid& grid, std::optional<JobsIn> only = {});
/// False if blanks part the cells and the rows below have another number of them than the header.
bool linesUp(const CellGrid& grid, std::size_t headerRow);

/// Whether the row has several cells, all of the form "Due date: 74".
bool isLabelledRow(const CellGrid& grid, std::size_t row);
/// If every cell has a label before its value: the table with those labels as its header.
std::optional<CellGrid> withLabelsAsHeader(const CellGrid& grid);

} // namespace schedex
