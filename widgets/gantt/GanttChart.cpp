#include "widgets/gantt/GanttChart.h"

#include "widgets/document/JobFocus.h"
#include "widgets/look/Appearance.h"

#include <algorithm>

namespace schedex {

GanttChart::GanttChart(JobFocus* focus, QWidget* parent) : ChartCanvas(parent), m_focus(focus)
{
    setAccessibleName(tr("Gantt chart"));
    setFocusPolicy(Qt::StrongFocus);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setRangeZoom(Qt::Horizontal);
    yAxis->setVisible(false);
    yAxis->setRangeReversed(true);
    yAxis->setRange(0, 1);
    if (focus) {
        connect(focus, &JobFocus::hoverChanged, this, &ChartCanvas::refresh);
        connect(focus, &JobFocus::selectionChanged, this, &ChartCanvas::refresh);
    }
    fit();
}

void GanttChart::setFrame(SnapshotPtr snapshot, ChartFrame frame)
{
    m_model = {std::move(snapshot), std::move(frame)};
    refresh();
}

void GanttChart::setExtent(const ChartExtent& extent)
{
    m_extent = extent;
    if (!m_frozenBands && xAxis->range() == m_fitted)
        fit();
}

void GanttChart::showSchedule(const SnapshotPtr& snapshot, const Schedule& normalised)
{
    setFrame(snapshot, chartFrame(normalised, !info(snapshot->instance().objective).preemptive));
    setExtent(chartExtent(snapshot->instance(), normalised));
}

void GanttChart::setFrozen(bool frozen)
{
    m_frozenBands = frozen ? std::optional{bands()} : std::nullopt;
    setExtent(m_extent);
}

void GanttChart::fit()
{
    const Range& time = m_extent.time;
    const double margin = std::max((time.high - time.low) * 0.03, std::abs(time.high) * 1e-12);
    xAxis->setRange(time.low - (time.low == 0 ? margin / 3 : margin), time.high + margin);
    m_fitted = xAxis->range();
    refresh();
}

void GanttChart::zoom(double factor)
{
    xAxis->scaleRange(1 / factor);
    refresh();
}

void GanttChart::setCostFunctionsShown(bool shown)
{
    m_costFunctions = shown;
    refresh();
}

void GanttChart::setPossibleStarts(const std::vector<Number>& starts)
{
    m_possibleStarts.clear();
    for (const Number& start : starts)
        m_possibleStarts.push_back(start.toDouble());
    refresh();
}

void GanttChart::setFooterShown(bool shown)
{
    m_footer = shown;
    xAxis->setTickLabels(shown);
    refresh();
}

void GanttChart::becomeRuler()
{
    m_isRuler = true;
    setEnabled(false);
    setFocusPolicy(Qt::NoFocus);
    setFixedHeight(margins().bottom() + 1);
}

void GanttChart::setPlaceholder(const QString& text)
{
    m_placeholder = text;
    refresh();
}

void GanttChart::setPointerNote(QPointF pointer, const QString& text)
{
    m_pointer = pointer;
    m_pointerNote = text;
    refresh();
}

RowBands GanttChart::bands() const
{
    const bool costs =
        m_costFunctions && info(m_model.instance().objective).preemptive && m_model.instance().machines <= 4;
    return m_frozenBands.value_or(RowBands{
        .dues = !m_model.dues.empty(), .costs = costs, .lanes = m_extent.lanes, .releases = !m_model.releases.empty()});
}

QMargins GanttChart::margins() const
{
    const double names = 1.9 + 0.62 * static_cast<double>(QString::number(m_model.instance().machines).size());
    const double top = m_isRuler ? 0 : m_footer || m_model.commonDue ? 1.7 : 0.2;
    return QMarginsF{names * em(), top * em(), em(), (m_footer ? 3.3 : 0.4) * em()}.toMargins();
}

int GanttChart::naturalHeight() const
{
    return qRound(bands().naturalHeight() * em() * m_model.instance().machines) + margins().top() + margins().bottom();
}

void GanttChart::arrange()
{
    const QMargins edges = margins();
    axisRect()->setMinimumMargins({});
    axisRect()->setMargins(edges);
    xAxis->setVisible(m_placeholder.isEmpty());
    const double mostTicks = m_model.instance().integerTimes ? xAxis->range().size() - 1 : HUGE_VAL;
    xAxis->ticker()->setTickCount(std::max(1, static_cast<int>(std::min(viewport().width() / em() / 4.5, mostTicks))));

    // Rows too thin to read are reached by panning instead.
    const double machines = m_model.instance().machines;
    const double rows = std::clamp((viewport().height() - edges.top() - edges.bottom()) / (0.9 * em()), 1.0, machines);
    const double first = std::clamp(yAxis->range().lower, 0.0, machines - rows);
    yAxis->setRange(first, first + rows);
}

void GanttChart::paintContent(QPainter& painter)
{
    m_layout = {axisRect()->rect(),
                {xAxis->range().lower, xAxis->range().upper},
                {yAxis->range().lower, yAxis->range().upper},
                em(),
                bands()};
    m_handles.clear();
    if (!m_placeholder.isEmpty()) {
        painter.setPen(theme().muted);
        painter.setFont(resized(chartFont(), 1.15));
        painter.drawText(QRectF{viewport()}.adjusted(3 * em(), 0, -3 * em(), 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_placeholder);
        return;
    }
    paintLegend(painter);
    if (m_isRuler)
        return;
    paintMachineNames(painter);

    const QRectF withHeader = m_layout.area().adjusted(0, -margins().top(), 0, 0);
    LabelPlacer labels{painter, withHeader};
    const auto isMarked = [this](JobId job) { return m_focus && m_focus->isMarked(job); };
    const GanttPainting chart{painter, m_model, m_layout, theme(), chartFont(), isMarked, labels, m_handles};
    painter.setClipRect(yAxis->range().lower > 0 ? m_layout.area() : withHeader, Qt::IntersectClip);
    paintTracks(chart);
    paintSlots(chart);
    paintPossibleStarts(chart, m_possibleStarts);
    paintIdlePeriods(chart);
    if (bands().costs)
        paintCostFunctions(chart, m_extent.rate);
    for (const auto layer : {paintSpans, paintMarkers, paintDates, paintLinks, paintCommonDue, paintBars,
                             paintConflicts, paintMarkerLabels, paintArrows, paintSpanLabels})
        layer(chart);
    painter.setFont(resized(chartFont(), 1, QFont::DemiBold));
    LabelPlacer{painter, withHeader}.placeNear(m_pointer, em(), m_pointerNote, theme().accent);
}

void GanttChart::paintMachineNames(QPainter& painter) const
{
    for (int row = m_layout.firstRow(); row < m_model.instance().machines && m_layout.showsRow(row); ++row) {
        QRectF box = m_layout.barBand(row);
        box.setRight(box.left() - 0.4 * em());
        box.setLeft(0);
        painter.setFont(
            resized(chartFont(), m_layout.rowBand(row).height() < 1.2 * em() ? 0.75 : smallPrint, QFont::DemiBold));
        if (box.center().y() > m_layout.area().top() && box.center().y() < m_layout.area().bottom())
            drawLine(painter, box, tr("M%1").arg(row + 1), theme().muted, Qt::AlignRight);
    }
}

void GanttChart::paintLegend(QPainter& painter) const
{
    if (!m_footer)
        return;
    const ObjectiveInfo& objective = info(m_model.instance().objective);
    const QColor& ink = theme().muted;
    std::vector<LegendEntry> entries;
    if (!m_model.releases.empty())
        entries.push_back({Glyph::Up, tr("release"), ink});
    if (objective.readsDue) {
        entries.push_back({Glyph::Down, tr("due date"), ink});
        entries.push_back({Glyph::Left, tr("early"), ink});
        if (!objective.preemptive)
            entries.push_back({Glyph::Disc, tr("on time"), ink});
        entries.push_back({Glyph::Right, tr("late"), ink});
    }
    QStringList notes{tr("time")};
    if (bands().costs)
        notes << tr("shaded area = cost");
    if (!m_possibleStarts.empty())
        notes << tr("blue ticks = possible starts Θ");
    const QString note = notes.join(" · ");
    const QRectF line{m_layout.area().left(), m_layout.area().bottom() + 1.7 * em(), m_layout.area().width(),
                      1.4 * em()};
    painter.setFont(resized(chartFont(), smallPrint));
    drawLine(painter, line, note, ink, Qt::AlignLeft);
    drawLegend(painter, line.adjusted(textWidth(painter, note) + em(), 0, 0, 0), entries);
}

} // namespace schedex
