#pragma once

#include "core/model/Schedule.h"

namespace schedex {

/// A schedule as textbooks print it: the jobs in running order, machine by machine, and below them totals and means.
struct WorkedTable {
    struct Row {
        std::string name;
        /// One for each heading but the first; empty where a sum means nothing.
        std::vector<std::optional<Number>> cells;
    };

    std::vector<std::string> headings;
    /// The last two are "Total" and "Mean".
    std::vector<Row> rows;
};

/// The table must have jobs. An interrupted job stands where it ends.
WorkedTable workedTable(const Instance& instance, const Schedule& schedule);

} // namespace schedex
