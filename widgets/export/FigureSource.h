#pragma once

#include "widgets/export/Figure.h"

#include <vector>

namespace schedex {

struct NamedFigure {
    /// For a menu.
    QString name;
    std::function<Figure()> make;
};

/// A tab that has figures to export.
class FigureSource
{
public:
    virtual ~FigureSource() = default;
    /// The first is the one that Copy as Image takes.
    virtual std::vector<NamedFigure> figures() const = 0;
};

} // namespace schedex
