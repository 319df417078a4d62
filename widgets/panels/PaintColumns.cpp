#include "widgets/look/Words.h"
#include "widgets/panels/PanelPainting.h"

#include <QFont>
#include <QPen>

#include <algorithm>

namespace schedex {
namespace {

/// The usual sign that a column goes on beyond its axis.
void paintBreak(const PanelPainting& panel, const QRectF& column)
{
    const double em = panel.em();
    panel.painter.setPen({panel.theme.surface, em / 4});
    panel.painter.drawLine(column.topLeft() + QPointF{-1, 1.2 * em}, column.topRight() + QPointF{1, 0.6 * em});
}

void paintColumn(const PanelPainting& panel, LabelPlacer& labels, const Column& column, const QRectF& place)
{
    const Theme& theme = panel.theme;
    const double width = std::min(place.width() * 0.72, 3.2 * panel.em());
    const double base = std::clamp(panel.at(0, 0).y(), place.top(), place.bottom());
    const double line = lineHeight(panel.painter);
    const bool tooTall = column.value > panel.frame.y.high;
    const double tip =
        tooTall ? place.top() + 1.15 * line : std::clamp(panel.at(0, column.value).y(), place.top(), place.bottom());
    const QRectF box{place.center().x() - width / 2, std::min(base, tip), width, std::max(1.0, std::abs(base - tip))};
    const bool lit = column.tone != Tone::Plain && column.tone != Tone::Muted;
    const bool outlined = (lit && panel.hasJob(column.job)) || panel.isMarked(column.job);
    panel.painter.setPen(outlined ? QPen{theme.of(lit ? column.tone : Tone::Plain), panel.em() / 6, Qt::SolidLine,
                                         Qt::FlatCap, Qt::MiterJoin}
                                  : QPen{Qt::NoPen});
    panel.painter.setBrush(withAlpha(panel.fillOf(column.job, column.tone), column.tone == Tone::Muted ? 0.35 : 1));
    panel.painter.drawRect(box);
    if (tooTall)
        paintBreak(panel, box);

    const bool namedByJob = column.name.empty() && panel.hasJob(column.job);
    const QString name = qt(namedByJob ? panel.snapshot.instance()[column.job].name : column.name);
    const QString label = shownSentence(column.label);
    panel.hotSpots.push_back({place, column.job, (name + "  " + label).trimmed()});
    if (place.width() < panel.em() * 0.8)
        return;
    panel.painter.setFont(resized(panel.font, smallPrint, lit ? QFont::Bold : QFont::Normal));
    if (place.width() > 2.4 * panel.em() || textWidth(panel.painter, name) <= place.width())
        drawLine(panel.painter, {place.left(), place.bottom() + 3, place.width(), line}, name,
                 lit ? theme.text : theme.muted);
    if (lit || textWidth(panel.painter, label) <= place.width())
        labels.placeAt(
            {{box.center().x(), tip + (column.value < 0 ? 0.6 : -0.6) * line}, {box.center().x(), base - 0.6 * line}},
            label, lit ? theme.of(column.tone) : theme.muted);
    panel.painter.setFont(resized(panel.font, smallPrint));
}

} // namespace

void paintColumns(const PanelPainting& panel, LabelPlacer& labels)
{
    const QRectF& area = panel.area;
    const double pitch = area.width() / static_cast<double>(std::max<std::size_t>(1, panel.frame.columns.size()));
    QRectF place{area.left(), area.top(), pitch, area.height()};
    for (const Faded<Column>& faded : panel.frame.columns) {
        paintColumn(panel, labels, faded.item, place);
        place.translate(pitch, 0);
    }
}

} // namespace schedex
