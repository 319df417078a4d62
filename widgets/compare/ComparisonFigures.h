#pragma once

#include "widgets/compare/ComparisonState.h"
#include "widgets/compare/ResultTable.h"

namespace schedex {

/// Each job's cost under each schedule, side by side. Of many jobs it shows those whose costs differ most.
SeriesFigure jobCostFigure(const ComparisonState& comparison);
/// The best cost of each run against its running time.
SeriesFigure costOverTimeFigure(const ComparisonState& comparison);
/// Empty without a schedule.
QString costAndGapOf(const ComparisonState& comparison, const ComparisonEntry& entry);
/// The same, and how many jobs differ.
QString verdictOn(const ComparisonState& comparison, const ComparisonEntry& entry);
ResultRows comparisonRows(const ComparisonState& comparison);

} // namespace schedex
