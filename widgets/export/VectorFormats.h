#pragma once

#include "widgets/export/Figure.h"

#include <QFont>
#include <QPainterPath>
#include <QPen>

#include <variant>
#include <vector>

/// A figure as plain shapes and text, and the two formats written from that. Qt's own SVG writer is not used, because
/// in Qt 6.4 it ignores clipping.
namespace schedex {

struct VectorShape {
    QPainterPath path;
    QPen pen;
    /// Invalid for no filling.
    QColor fill;
};

struct VectorText {
    /// The left end of the baseline.
    QPointF origin;
    QString text;
    QFont font;
    QColor colour;
    double width = 0;
    /// Anticlockwise, in degrees.
    double angle = 0;
};

/// Marks in a row that share a clip rectangle. Coordinates are the figure's, and colours carry their opacity.
struct VectorGroup {
    QRectF clip;
    std::vector<std::variant<VectorShape, VectorText>> marks;
};

struct VectorPicture {
    QSize size;
    std::vector<VectorGroup> groups;
};

VectorPicture recorded(const Figure& figure);
QString svgOf(const VectorPicture& picture);
QString tikzOf(const VectorPicture& picture, bool wholeDocument);

/// Two decimals at most.
QString coordinate(double value);

} // namespace schedex
