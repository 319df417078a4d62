#pragma once

#include "widgets/background/BackgroundTask.h"
#include "widgets/document/DocumentSource.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace schedex {

class JobTableView;
class PanelView;

/// A slider on the number under the table's cursor, and a plot of the cost against that number.
class SweepPane : public QWidget
{
    Q_OBJECT

public:
    SweepPane(DocumentSource& source, JobTableView& table);

    /// Shows the pane, on the table's current cell.
    void open();
    void dismiss();
    QSlider& slider() const { return *m_slider; }
    PanelView& plot() const { return *m_plot; }

Q_SIGNALS:
    void gestureRunning(bool running);
    void visibilityChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Subject {
        JobId job = noJob;
        Field field = nullptr;
        Number first;
        Number step;
        int stops = 0;

        Number valueAt(int stop) const { return first + step * stop; }
    };

    void followCursor();
    void followDocument();
    void chooseRange();
    void startSampling();
    void slide(int stop);
    void draw();

    DocumentSource& m_source;
    JobTableView& m_table;
    std::optional<Subject> m_subject;
    /// The snapshot that the costs were computed for.
    SnapshotPtr m_sampled;
    std::map<int, Number> m_costs;
    bool m_cancelled = false;
    QLabel* m_heading;
    QSlider* m_slider;
    PanelView* m_plot;
    BackgroundTask m_task;
};

} // namespace schedex
