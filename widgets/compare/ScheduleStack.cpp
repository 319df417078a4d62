#include "widgets/compare/ScheduleStack.h"

#include "widgets/compare/ScheduleLane.h"
#include "widgets/gantt/GanttChart.h"
#include "widgets/look/Controls.h"
#include "widgets/look/FormRows.h"
#include "widgets/player/TransportBar.h"

#include <QScrollArea>

namespace schedex {

ScheduleStack::ScheduleStack(JobFocus& focus, QWidget* parent)
    : QWidget(parent), m_focus(focus), m_scroll(new QScrollArea), m_ruler(new GanttChart), m_hint(noteLabel()),
      m_transport(new TransportBar{m_playback, *this})
{
    m_hint->setAlignment(Qt::AlignCenter);
    m_scroll->setWidget(widgetWith(column({{m_hint, 1}})));
    m_scroll->setWidgetResizable(true);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->viewport()->installEventFilter(this);
    paintAsSurface(m_scroll->widget());
    paintAsSurface(this);
    m_ruler->becomeRuler();
    m_ruler->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_ruler->hide();
    setLayout(column({{m_scroll, 1}, m_ruler, m_transport}));

    m_transport->hidePredicting();
    connect(&m_playback, &Playback::moved, this, &ScheduleStack::showMoment);
}

void ScheduleStack::setComparison(ComparisonPtr comparison)
{
    const bool sameSnapshot = m_comparison && m_comparison->snapshot == comparison->snapshot;
    const bool wasPlaying = sameSnapshot && m_playback.isPlaying();
    const bool midway = sameSnapshot && m_playback.stepNumber() < m_playback.stepCount();
    m_viewMoved = m_viewMoved && m_comparison->extent == comparison->extent;
    m_comparison = std::move(comparison);
    const bool hasJobs = !m_comparison->snapshot->instance().jobs.empty();
    const std::size_t count = hasJobs ? m_comparison->entries.size() : 0;
    for (; m_lanes.size() > count; m_lanes.pop_back())
        delete m_lanes.back();
    while (m_lanes.size() < count)
        addLane();
    for (ScheduleLane* lane : m_lanes)
        lane->setComparison(m_comparison);
    m_hint->setText(hasJobs ? tr("Tick algorithms on the right to see their schedules above each other.")
                            : tr("The table has no jobs yet. Add some, or choose File > New Random."));
    m_hint->setVisible(count == 0);
    m_transport->setEnabled(m_comparison->pace != nullptr);
    m_playback.setTrace(m_comparison->pace, midway ? std::optional{m_playback.stepNumber()} : std::nullopt);
    if (wasPlaying && m_comparison->pace)
        m_playback.play();
    shareHeight();
}

void ScheduleStack::reveal(int series)
{
    if (series >= 0 && series < std::ssize(m_lanes))
        m_scroll->ensureWidgetVisible(m_lanes[series], 0, 0);
}

bool ScheduleStack::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        shareHeight();
    return false;
}

void ScheduleStack::hideEvent(QHideEvent* /*event*/)
{
    m_playback.pause();
    m_viewMoved = false;
    showMoment();
}

void ScheduleStack::addLane()
{
    const int series = static_cast<int>(m_lanes.size());
    auto* lane = new ScheduleLane{m_focus, series};
    static_cast<QBoxLayout*>(m_scroll->widget()->layout())->addWidget(lane);
    // A new widget comes last in the tab order unless it is told otherwise.
    QWidget* previous = m_lanes.empty() ? m_transport->findChildren<QWidget*>().first()->previousInFocusChain()
                                        : &m_lanes.back()->chart();
    while (previous->focusPolicy() == Qt::NoFocus && previous != window())
        previous = previous->previousInFocusChain();
    for (QWidget* next : lane->findChildren<QWidget*>()) {
        if (next->focusPolicy() != Qt::NoFocus)
            setTabOrder(std::exchange(previous, next), next);
    }
    if (m_viewMoved && !m_lanes.empty())
        lane->chart().xAxis->setRange(m_lanes.front()->chart().xAxis->range());
    m_lanes.push_back(lane);
    connect(lane, &ScheduleLane::openRequested, this, [this, series] { Q_EMIT openRequested(series); });
    connect(lane, &ScheduleLane::pinToggled, this, [this, series] { Q_EMIT pinToggled(series); });
    connect(lane->chart().xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& range) {
                m_viewMoved = true;
                for (ScheduleLane* other : m_lanes) {
                    if (other->chart().xAxis->range() == range)
                        continue;
                    const QSignalBlocker quiet{other->chart().xAxis};
                    other->chart().xAxis->setRange(range);
                    other->chart().refresh();
                }
                alignRuler();
            });
}

void ScheduleStack::showMoment()
{
    const bool midway = m_playback.position() < m_playback.stepCount();
    if (std::exchange(m_midway, midway) != midway) {
        Q_EMIT midwayChanged(midway);
        shareHeight();
    }
    for (ScheduleLane* lane : m_lanes) {
        const QSignalBlocker quiet{lane->chart().xAxis};
        lane->showMoment(midway ? std::optional{m_playback.position()} : std::nullopt);
        if (!m_viewMoved)
            lane->chart().fit();
    }
    alignRuler();
}

void ScheduleStack::shareHeight()
{
    if (m_lanes.empty())
        return m_ruler->hide();
    // If all charts fit, the last carries the time axis; the bars get the same room in all.
    const int axis = qRound(4.4 * m_ruler->em());
    const int room = height() - m_transport->sizeHint().height();
    const int least = m_lanes.back()->leastHeight(m_midway);
    const int each = (room - axis) / static_cast<int>(m_lanes.size());
    const bool scrolls = each < least;
    for (ScheduleLane* lane : m_lanes) {
        const bool carriesAxis = !scrolls && lane == m_lanes.back();
        lane->chart().setFooterShown(carriesAxis);
        lane->setFixedHeight(std::max(least, each) + (carriesAxis ? axis : 0));
    }
    m_ruler->setVisible(scrolls);
    alignRuler();
}

void ScheduleStack::alignRuler()
{
    if (m_lanes.empty() || m_ruler->isHidden())
        return;
    if (m_ruler->model().snapshot != m_comparison->snapshot)
        m_ruler->setFrame(m_comparison->snapshot, {});
    m_ruler->setMaximumWidth(m_scroll->viewport()->width());
    m_ruler->xAxis->setRange(m_lanes.front()->chart().xAxis->range());
    m_ruler->refresh();
}

} // namespace schedex
