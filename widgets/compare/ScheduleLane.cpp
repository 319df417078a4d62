#include "widgets/compare/ScheduleLane.h"

#include "widgets/compare/ComparisonFigures.h"
#include "widgets/gantt/GanttChart.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Icons.h"
#include "widgets/look/Words.h"

namespace schedex {

ScheduleLane::ScheduleLane(JobFocus& focus, int series)
    : m_series(series), m_name(new ElidedLabel), m_remark(new ElidedLabel{"muted"}),
      m_pin(makeAction(this, tr("Pin"), {}, [this] { Q_EMIT pinToggled(); })),
      m_open(makeAction(this, tr("Explore"), {}, [this] { Q_EMIT openRequested(); })), m_chart(new GanttChart{&focus})
{
    QLabel* shape = plainLabel();
    followAppearance(shape,
                     [shape, series] { shape->setPixmap(seriesIcon(series).pixmap(shape->fontMetrics().height())); });
    m_name->setFont(resized(font(), 1, QFont::DemiBold));
    m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_pin->setIcon(icon(Symbol::Pin));
    m_pin->setCheckable(true);
    connect(m_pin, &QAction::triggered, this, [this] { m_pin->setChecked(entry().pinned >= 0); });
    m_open->setToolTip(tr("Open this schedule in Explore, as a double click does"));
    m_chart->setCostFunctionsShown(false);
    m_chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_chart->setMinimumSize(1, 1);
    m_chart->installEventFilter(this);
    QLayout* heading =
        row({shape, m_name, {m_remark, 1}, buttonFor(m_pin), buttonFor(m_open, Qt::ToolButtonTextOnly)}, {10, 3, 8, 0});
    setLayout(column({heading, {m_chart, 1}}));
}

void ScheduleLane::setComparison(ComparisonPtr comparison)
{
    m_comparison = std::move(comparison);
    m_name->setText(entry().name);
    m_chart->setAccessibleName(tr("Gantt chart of %1").arg(entry().name));
    m_chart->setPlaceholder(entry().obstacle);
    m_pin->setChecked(entry().pinned >= 0);
    m_pin->setEnabled(entry().pinned >= 0 || entry().result);
    m_pin->setToolTip(entry().isOwnOrder ? tr("Unpin: delete this order of yours")
                      : entry().pinned >= 0
                          ? tr("Unpin: take this schedule out of the comparison")
                          : tr("Pin: keep this schedule in the comparison when the table or the options change"));
    m_open->setEnabled(entry().contender || entry().result);
    if (m_playback.trace() != entry().trace.get())
        m_playback.setTrace(entry().trace, 0);
}

void ScheduleLane::showMoment(std::optional<double> position)
{
    m_chart->setExtent(position ? m_comparison->playingExtent : m_comparison->extent);
    if (!position || !m_playback.trace()) {
        m_chart->setFrame(m_comparison->snapshot, entry().frame);
        m_remark->setText(verdictOn(*m_comparison, entry()));
        return;
    }
    m_playback.seek(*position);
    m_chart->setFrame(m_comparison->snapshot, chartFrame(m_playback.blend()));
    const QString sentence = m_playback.step() ? shownSentence(m_playback.step()->text) : QString{};
    m_remark->setText(tr("step %1 of %2: %3").arg(m_playback.stepNumber()).arg(m_playback.stepCount()).arg(sentence));
}

int ScheduleLane::leastHeight(bool midway) const
{
    const double rows = std::min(m_comparison->snapshot->instance().machines, 6);
    const int lanes = midway ? m_comparison->playingExtent.lanes : 0;
    const double bars = rows == 1 ? 4 : 0.8 + 1.5 * rows;
    return layout()->itemAt(0)->sizeHint().height() + qRound(m_chart->em() * (bars + 1.7 * lanes * rows));
}

bool ScheduleLane::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::MouseButtonDblClick)
        return false;
    m_open->trigger();
    return false;
}

void ScheduleLane::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    m_open->trigger();
}

} // namespace schedex
