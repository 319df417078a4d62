#include "widgets/export/Latex.h"
#include "widgets/export/VectorFormats.h"

#include <QFontInfo>
#include <QHash>

namespace schedex {
namespace {

constexpr double pointsPerPixel = 0.75;

QString pointOf(QPointF point)
{
    return QString{"(%1,%2)"}.arg(coordinate(point.x()), coordinate(point.y()));
}

QString paintOf(const QString& role, const QColor& colour)
{
    const QString solid = QString{"%1={rgb,255:red,%2;green,%3;blue,%4}"}
                              .arg(role)
                              .arg(colour.red())
                              .arg(colour.green())
                              .arg(colour.blue());
    return colour.alpha() == 255 ? solid : QString{"%1,%2 opacity=%3"}.arg(solid, role, coordinate(colour.alphaF()));
}

QString commandOf(const VectorShape& shape)
{
    QStringList style;
    if (shape.fill.isValid())
        style << paintOf("fill", shape.fill);
    if (shape.pen.style() != Qt::NoPen) {
        const double width = shape.pen.widthF() * pointsPerPixel;
        style << paintOf("draw", shape.pen.color()) << QString{"line width=%1bp"}.arg(coordinate(width));
        if (const QList<double> dashes = shape.pen.dashPattern(); dashes.size() >= 2)
            style << QString{"dash pattern=on %1bp off %2bp"}.arg(coordinate(dashes[0] * width),
                                                                  coordinate(dashes[1] * width));
    }
    QString path;
    for (int i = 0; i < shape.path.elementCount(); ++i) {
        const QPainterPath::Element element = shape.path.elementAt(i);
        if (element.isCurveTo()) {
            path += QString{" .. controls %1 and %2 .. %3"}.arg(pointOf(element), pointOf(shape.path.elementAt(i + 1)),
                                                                pointOf(shape.path.elementAt(i + 2)));
            i += 2;
        } else {
            path += (element.isMoveTo() ? " " : " -- ") + pointOf(element);
        }
    }
    return QString{"\\path[%1]%2%3;\n"}.arg(style.join(','), path, shape.fill.isValid() ? " -- cycle" : "");
}

QString commandOf(const VectorText& text)
{
    // TeX's font has other widths. Short labels are mostly centred and long lines set left, so each keeps that anchor.
    constexpr qsizetype longestLabel = 10;
    const bool centred = text.text.size() <= longestLabel;
    const QPointF anchor = QLineF::fromPolar(centred ? text.width / 2 : 0, text.angle).translated(text.origin).p2();
    const QString size = coordinate(QFontInfo{text.font}.pixelSize() * pointsPerPixel);
    return QString{"\\node[anchor=%1,rotate=%2,%3,font=\\fontsize{%4}{%4}\\sffamily%5] at %6 {%7};\n"}.arg(
        centred ? "base" : "base west", coordinate(text.angle), paintOf("text", text.colour), size,
        text.font.weight() > QFont::Normal ? "\\bfseries" : "", pointOf(anchor), latexOf(text.text));
}

} // namespace

QString tikzOf(const VectorPicture& picture, bool wholeDocument)
{
    QString tikz = QString{"\\begin{tikzpicture}[x=%1bp,y=-%1bp,inner sep=0,outer sep=0,line join=round]\n"
                           "\\useasboundingbox (0,0) rectangle (%2,%3);\n"}
                       .arg(pointsPerPixel)
                       .arg(picture.size.width())
                       .arg(picture.size.height());
    for (const VectorGroup& group : picture.groups) {
        tikz += QString{"\\begin{scope}\n\\clip %1 rectangle %2;\n"}.arg(pointOf(group.clip.topLeft()),
                                                                         pointOf(group.clip.bottomRight()));
        for (const auto& mark : group.marks)
            tikz += std::visit([](const auto& item) { return commandOf(item); }, mark);
        tikz += "\\end{scope}\n";
    }
    tikz += "\\end{tikzpicture}\n";
    if (!wholeDocument)
        return "% Needs \\usepackage[T1]{fontenc} and \\usepackage{tikz}.\n" + tikz;
    const QSizeF paper = QSizeF{picture.size} * pointsPerPixel + QSizeF{1, 1};
    return QString{"\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{helvet,tikz}\n"
                   "\\usepackage[papersize={%1bp,%2bp},margin=0bp]{geometry}\n\\pagestyle{empty}\n\\begin{document}"
                   "\n\\noindent\n"}
               .arg(paper.width())
               .arg(paper.height()) +
           tikz + "\\end{document}\n";
}

} // namespace schedex
