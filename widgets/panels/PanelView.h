#pragma once

#include "widgets/canvas/ChartCanvas.h"
#include "widgets/panels/PanelPainting.h"

namespace schedex {

class JobFocus;

/// One side panel: a plot, a table or a search tree.
class PanelView : public ChartCanvas
{
    Q_OBJECT

public:
    explicit PanelView(JobFocus* focus = nullptr, QWidget* parent = nullptr);

    void setFrame(SnapshotPtr snapshot, PanelFrame frame);
    const PanelFrame& frame() const { return m_frame; }

Q_SIGNALS:
    /// The user dragged, or moved with the arrow keys, along a plot that has a probe.
    void probed(const schedex::Probe& probe, const schedex::Number& x);
    void probeEnded();

protected:
    void arrange() override;
    void paintContent(QPainter& painter) override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::shared_ptr<const Probe> probe() const;
    void probeAt(double x);
    const HotSpot* hotSpotAt(QPointF point) const;

    JobFocus* m_focus;
    SnapshotPtr m_snapshot = std::make_shared<const Snapshot>();
    PanelFrame m_frame;
    std::vector<HotSpot> m_hotSpots;
    std::optional<double> m_probedX;
    int m_scroll = 0;
};

} // namespace schedex
