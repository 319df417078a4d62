#pragma once

#include "widgets/compare/ComparisonState.h"
#include "widgets/player/Playback.h"

#include <QWidget>

class QLabel;
class QScrollArea;

namespace schedex {

class GanttChart;
class JobFocus;
class ScheduleLane;
class TransportBar;

/// Gantt charts above each other on one time axis, with one player that runs all their animations step for step.
class ScheduleStack : public QWidget
{
    Q_OBJECT

public:
    explicit ScheduleStack(JobFocus& focus, QWidget* parent = nullptr);

    void setComparison(ComparisonPtr comparison);
    /// Scrolls to a schedule.
    void reveal(int series);
    const std::vector<ScheduleLane*>& lanes() const { return m_lanes; }
    Playback& playback() { return m_playback; }

Q_SIGNALS:
    /// Whether the charts show a step and not the finished schedules.
    void midwayChanged(bool midway);
    void openRequested(int series);
    void pinToggled(int series);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addLane();
    void showMoment();
    void shareHeight();
    void alignRuler();

    JobFocus& m_focus;
    ComparisonPtr m_comparison;
    Playback m_playback;
    std::vector<ScheduleLane*> m_lanes;
    /// The user has zoomed or panned, so the charts no longer fit themselves.
    bool m_viewMoved = false;
    bool m_midway = false;
    QScrollArea* m_scroll;
    /// Keeps the time labels in sight while the charts scroll.
    GanttChart* m_ruler;
    QLabel* m_hint;
    TransportBar* m_transport;
};

} // namespace schedex
