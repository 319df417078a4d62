#pragma once

#include "widgets/compare/ComparisonState.h"
#include "widgets/player/Playback.h"

#include <QWidget>

class QLabel;

namespace schedex {

class GanttChart;
class JobFocus;

/// One schedule of a stack: a line with its name and cost, and its chart.
class ScheduleLane : public QWidget
{
    Q_OBJECT

public:
    ScheduleLane(JobFocus& focus, int series);

    void setComparison(ComparisonPtr comparison);
    /// Shows the animation at this step, or its end if it is shorter; with no position, the finished schedule.
    void showMoment(std::optional<double> position);
    GanttChart& chart() const { return *m_chart; }
    /// The height below which its bars could not be read.
    int leastHeight(bool midway) const;

Q_SIGNALS:
    void openRequested();
    void pinToggled();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    const ComparisonEntry& entry() const { return m_comparison->entries[m_series]; }

    int m_series;
    ComparisonPtr m_comparison;
    Playback m_playback;
    QLabel* m_name;
    QLabel* m_remark;
    QAction* m_pin;
    QAction* m_open;
    GanttChart* m_chart;
};

} // namespace schedex
