#pragma once

#include "widgets/look/Appearance.h"
#include "widgets/scene/ChartFrame.h"

namespace schedex {

/// Colours bars by their lateness or their cost, where their names and own colours would tell nothing.
class BarScale
{
public:
    /// `namesFit` settles the automatic choice.
    BarScale(const Instance& instance, const ChartExtent& extent, bool namesFit);

    bool isInUse() const { return m_colours != BarColours::ByJob; }
    bool isSigned() const { return m_colours == BarColours::ByLateness; }
    /// From −1 or 0 to 1.
    double shareOf(const Placed<Bar>& bar) const;
    static QColor colourAt(double share);
    /// The gradient with the values at its ends, against the right edge. Returns the width taken.
    double paintLegend(QPainter& painter, const QRectF& line) const;

private:
    const Instance& m_instance;
    BarColours m_colours;
    double m_greatest;
};

} // namespace schedex
