#include "widgets/scene/GlidingLabel.h"

#include "widgets/look/Words.h"
#include "widgets/scene/Blend.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace schedex {
namespace {

QList<QRegularExpressionMatch> figuresOf(const QString& label)
{
    static const QRegularExpression figure{R"((?<![\w.])(≈?)([−-]?)(\d+(?:\.\d+)?)(?:/(\d+))?(?!\w))"};
    QList<QRegularExpressionMatch> found;
    for (const QRegularExpressionMatch& match : figure.globalMatch(label))
        found << match;
    return found;
}

bool statesValue(const QRegularExpressionMatch& figure, double value)
{
    const double size = figure.captured(3).toDouble() / std::max(1.0, figure.captured(4).toDouble());
    const double tolerance = (figure.capturedLength(1) > 0 ? 0.006 : 1e-9) * std::max(1.0, size);
    return std::abs((figure.capturedLength(2) > 0 ? -size : size) - value) <= tolerance;
}

} // namespace

std::string glidingLabel(const Blend& blend, const std::string& from, const std::string& to,
                         std::initializer_list<GlidingValue> values)
{
    const bool moves = std::ranges::any_of(values, [](const GlidingValue& value) { return value.from != value.to; });
    if (blend.progress <= 0 || blend.progress >= 1 || !moves || from == to)
        return blend.nearer(from, to);
    QString label = qt(blend.nearer(from, to));
    const QList<QRegularExpressionMatch> figures = figuresOf(label);
    const QList<QRegularExpressionMatch> others = figuresOf(qt(blend.nearer(to, from)));
    for (qsizetype place = figures.size(); place-- > 0;) {
        const QRegularExpressionMatch& figure = figures[place];
        if (place < others.size() && others[place].captured() == figure.captured())
            continue;
        const auto stated = std::ranges::find_if(values, [&](const GlidingValue& value) {
            return statesValue(figure, blend.nearer(value.from, value.to)) &&
                   (place >= others.size() || statesValue(others[place], blend.nearer(value.to, value.from)));
        });
        label.replace(figure.capturedStart(), figure.capturedLength(),
                      stated == values.end() ? "…" : shownInPassing(blend.mix(stated->from, stated->to)));
    }
    return label.toStdString();
}

} // namespace schedex
