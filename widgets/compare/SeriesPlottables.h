#pragma once

#include "widgets/canvas/ChartCanvas.h"
#include "widgets/compare/SeriesFigure.h"

namespace schedex {

/// Replaces the canvas's axes, boxes, graphs and bars by the figure's, in the present theme and font.
void plotSeries(ChartCanvas& canvas, const SeriesFigure& figure);

} // namespace schedex
