#include "widgets/look/Words.h"
#include "widgets/panels/PanelPainting.h"

#include <QFontMetricsF>
#include <QPen>

#include <algorithm>
#include <numeric>

namespace schedex {
namespace {

/// Labels keep off curves and dots only while there are few; in a crowd no place is free.
constexpr std::size_t fewCurves = 12;
constexpr std::size_t fewDots = 40;

/// In a low plot the tallest column's label needs a little room above it.
QRectF labelBounds(const PanelPainting& panel)
{
    return panel.area.adjusted(0, panel.frame.columns.empty() ? 0 : -0.6 * panel.em(), 0, 0);
}

class PlotPainter
{
public:
    explicit PlotPainter(const PanelPainting& panel)
        : m_panel(panel), m_painter(panel.painter), m_frame(panel.frame), m_labels(panel.painter, labelBounds(panel))
    {
    }

    void paint()
    {
        m_painter.setFont(resized(m_panel.font, smallPrint));
        paintColumns(m_panel, m_labels);
        m_painter.save();
        m_painter.setClipRect(m_panel.area, Qt::IntersectClip);
        each(m_frame.curves, &PlotPainter::paintRegion);
        each(m_frame.rules, &PlotPainter::paintRule);
        each(m_frame.curves, &PlotPainter::paintLine);
        each(m_frame.strips, &PlotPainter::paintStrip);
        m_painter.restore(); // A dot on the edge is drawn whole.
        each(m_frame.dots, &PlotPainter::paintDot);
        // The last dots are mostly the current ones, so they get the first pick of the room.
        each(std::vector(m_frame.dots.rbegin(), m_frame.dots.rend()), &PlotPainter::labelDot);
        each(m_frame.rules, &PlotPainter::labelRule);
        each(m_frame.curves, &PlotPainter::labelCurve);
    }

private:
    template <class T>
    void each(const std::vector<Faded<T>>& items, void (PlotPainter::*paintOne)(const T&))
    {
        for (const Faded<T>& faded : items) {
            m_painter.setOpacity(faded.opacity);
            (this->*paintOne)(faded.item);
        }
        m_painter.setOpacity(1);
    }

    QPointF at(double x, double y) const { return m_panel.at(x, y); }
    bool isOnShow(QPointF point) const { return m_panel.area.adjusted(-1, -1, 1, 1).contains(point); }

    /// A block is named by its first and last job, so a long label is cut in the middle.
    QString shortLabel(const std::string& label) const
    {
        const double widest = std::max(9 * m_panel.em(), m_panel.area.width() / 2);
        return QFontMetricsF{m_painter.font()}.elidedText(shownSentence(label), Qt::ElideMiddle, widest);
    }

    QPolygonF polygonOf(const Curve& curve) const
    {
        QPolygonF polygon;
        for (const PlotPoint& point : curve.points) {
            const QPointF pixel = at(point.x, point.y);
            if (polygon.empty() || &point == &curve.points.back() || (pixel - polygon.back()).manhattanLength() > 0.7)
                polygon.append(pixel);
        }
        return polygon;
    }

    void paintRegion(const Curve& curve)
    {
        if (curve.style != CurveStyle::Region)
            return;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(withAlpha(m_panel.fillOf(curve.job, curve.tone), 0.45));
        m_painter.drawPolygon(polygonOf(curve));
    }

    void paintLine(const Curve& curve)
    {
        if (curve.style == CurveStyle::Region)
            return;
        const bool marked = m_panel.isMarked(curve.job);
        const bool faint = curve.tone == Tone::Muted && !marked;
        const double width = m_panel.em() / (curve.style == CurveStyle::Bold || marked ? 5 : faint ? 11 : 8);
        // Wide antialiased lines are slow, and a crowd of them is a blur anyway.
        const bool crowd = m_frame.curves.size() > 40 && curve.style != CurveStyle::Bold && !marked;
        m_painter.setPen({withAlpha(m_panel.inkOf(curve.job, curve.tone), faint ? 0.6 : 1), crowd ? 1 : width,
                          curve.style == CurveStyle::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap,
                          Qt::RoundJoin});
        const QPolygonF polygon = polygonOf(curve);
        m_painter.drawPolyline(polygon);
        if (m_frame.curves.size() <= fewCurves)
            noteInk(polygon);
    }

    void noteInk(const QPolygonF& line)
    {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QLineF segment{line[i - 1], line[i]};
            const int parts = std::clamp(qRound(segment.length() / 3), 1, 150);
            for (int part = 0; part < parts; ++part) {
                if (const QPointF point = segment.pointAt(1.0 * part / parts); m_panel.area.contains(point))
                    m_ink.push_back(point);
            }
        }
    }

    /// Prefers the places where the label hides no line.
    void placeOffLines(std::vector<QPointF> centres, const QString& text, const QColor& colour)
    {
        QRectF box{0, 0, textWidth(m_painter, text) + 4, 0.8 * lineHeight(m_painter)};
        std::stable_partition(centres.begin(), centres.end(), [&](QPointF centre) {
            box.moveCenter(centre);
            box.moveLeft(std::max(m_panel.area.left(), std::min(box.left(), m_panel.area.right() - box.width())));
            return std::ranges::none_of(m_ink, [&](QPointF point) { return box.contains(point); });
        });
        m_labels.placeAt(centres, text, colour);
    }

    QLineF lineOf(const Rule& rule) const
    {
        if (rule.horizontal)
            return {at(m_frame.x.low, rule.at), at(m_frame.x.high, rule.at)};
        return {at(rule.at, m_frame.y.low), at(rule.at, m_frame.y.high)};
    }

    void paintRule(const Rule& rule)
    {
        m_painter.setPen({withAlpha(m_panel.theme.of(rule.tone), 0.8), 1, Qt::DashLine});
        m_painter.drawLine(lineOf(rule));
    }

    void paintStrip(const Strip& strip)
    {
        const double height = 1.15 * m_panel.em();
        const QRectF box{QPointF{at(strip.from, 0).x(), m_panel.area.bottom() - height - 1},
                         QPointF{at(strip.to, 0).x(), m_panel.area.bottom() - 1}};
        m_painter.fillRect(box.adjusted(0, 0, box.width() > 3 ? -0.7 : 0, 0), m_panel.fillOf(strip.job, Tone::Muted));
        const QString name = m_panel.hasJob(strip.job) ? qt(m_panel.snapshot.instance()[strip.job].name) : QString{};
        if (box.width() > m_panel.em() && textWidth(m_painter, name) < box.width() - 1)
            drawLine(m_painter, box, name, Theme::onJob());
        if (box.width() > 3)
            m_labels.reserve(box);
        m_panel.hotSpots.push_back({box, strip.job, name});
    }

    double radiusOf(const Dot& dot) const
    {
        const bool strong = m_panel.isMarked(dot.job) || (dot.tone != Tone::Plain && dot.tone != Tone::Muted);
        return m_panel.em() * (strong ? 0.38 : m_panel.hasJob(dot.job) ? 0.34 : 0.27);
    }

    void paintDot(const Dot& dot)
    {
        const double radius = radiusOf(dot);
        const QPointF centre = at(dot.x, dot.y);
        if (!isOnShow(centre))
            return;
        const QRectF box{centre - QPointF{radius, radius}, QSizeF{2 * radius, 2 * radius}};
        m_painter.setPen({m_panel.theme.surface, 1});
        m_painter.setBrush(m_panel.inkOf(dot.job, dot.tone));
        m_painter.drawEllipse(box);
        if (!dot.label.empty() || m_frame.dots.size() <= fewDots)
            m_labels.reserve(box);
        m_panel.hotSpots.push_back({box.adjusted(-3, -3, 3, 3), dot.job, shownSentence(dot.label)});
    }

    void labelDot(const Dot& dot)
    {
        const QPointF centre = at(dot.x, dot.y);
        if (dot.label.empty() || !isOnShow(centre))
            return;
        const QString text = shortLabel(dot.label);
        const QPointF across{textWidth(m_painter, text) / 2 + radiusOf(dot) + 4, 0};
        const QPointF down{0, lineHeight(m_painter) / 2 + radiusOf(dot) + 1};
        std::vector<QPointF> places;
        for (const QPointF& offset :
             {-down, down, across, -across, across - down, -across - down, down + across, down - across})
            places.push_back(centre + offset);
        placeOffLines(std::move(places), text, m_panel.inkOf(dot.job, dot.tone));
    }

    void labelRule(const Rule& rule)
    {
        const QLineF line = lineOf(rule);
        const double inset = 0.6 * lineHeight(m_painter) / std::max(1.0, line.length());
        const QPointF lift{0, rule.horizontal ? -0.6 * lineHeight(m_painter) : 0};
        std::vector<QPointF> places;
        for (const double share : {1 - inset, 1 - 3 * inset, 0.5, 3 * inset})
            places.push_back(line.pointAt(share) + lift);
        if (isOnShow(line.center()))
            m_labels.placeAt(places, shownSentence(rule.label), m_panel.theme.of(rule.tone));
    }

    void labelCurve(const Curve& curve)
    {
        if (curve.label.empty() || curve.points.empty())
            return;
        const QPolygonF polygon = polygonOf(curve);
        const QString text = shortLabel(curve.label);
        if (curve.style == CurveStyle::Region) {
            const QPointF sum = std::accumulate(polygon.begin(), polygon.end(), QPointF{});
            m_labels.placeAt({sum / static_cast<double>(polygon.size())}, text, m_panel.theme.text);
            return;
        }
        // Walk back from the curve's end to the first place that is on show and free.
        constexpr int tries = 24;
        // A rising line is named from below, so that two that close in on each other keep their labels outside.
        const double side = polygon.back().y() < polygon.front().y() ? -1 : 1;
        const QPointF lift{0, side * (0.5 * lineHeight(m_painter) + 0.45 * m_panel.em())};
        std::vector<QPointF> places;
        for (int i = tries; i >= 0; --i) {
            const double along = static_cast<double>(polygon.size() - 1) * i / tries;
            const auto whole = static_cast<qsizetype>(along);
            const QPointF point = QLineF{polygon[whole], polygon[std::min(whole + 1, polygon.size() - 1)]}.pointAt(
                along - static_cast<double>(whole));
            if (m_panel.area.contains(point))
                places.insert(places.end(), {point - lift, point + lift});
        }
        placeOffLines(std::move(places), text, m_panel.inkOf(curve.job, curve.tone));
    }

    const PanelPainting& m_panel;
    QPainter& m_painter;
    const PanelFrame& m_frame;
    LabelPlacer m_labels;
    /// Points along the lines drawn so far.
    std::vector<QPointF> m_ink;
};

} // namespace

void paintPlot(const PanelPainting& panel)
{
    PlotPainter{panel}.paint();
}

} // namespace schedex
