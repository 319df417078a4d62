#include "widgets/canvas/ChartCanvas.h"

#include "widgets/canvas/Drawing.h"
#include "widgets/canvas/Snapping.h"
#include "widgets/look/Appearance.h"

namespace schedex {
namespace {

/// Ticks at round values, with short labels: 12k, 3M.
class BriefTicker : public QCPAxisTicker
{
protected:
    double getTickStep(const QCPRange& range) override
    {
        m_size = std::max(std::abs(range.lower), std::abs(range.upper));
        return m_step = roundStep(range.size() / (tickCount() + 1)).toDouble();
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        if (std::abs(tick) <= 1e-12 * m_size)
            return "0";
        // One unit for the whole axis, unless the ticks would then differ only far behind the point.
        for (const auto& [unit, suffix] : {std::pair{1e9, "G"}, {1e6, "M"}, {1e3, "k"}}) {
            if (m_size >= 10 * unit && m_size < 1e13 && m_step >= unit / 100 && m_step >= m_size / 1e4)
                return QString::number(tick / unit, 'g', 10).replace('-', u'−') + suffix;
        }
        return QString::number(tick, 'g', m_size < 1e15 ? 15 : 10).replace('-', u'−');
    }

private:
    double m_size = 1;
    double m_step = 1;
};

} // namespace

/// One plottable for everything: an item per bar would be far too slow.
class ChartCanvas::Content : public QCPAbstractPlottable
{
public:
    explicit Content(ChartCanvas& canvas) : QCPAbstractPlottable(canvas.xAxis, canvas.yAxis), m_canvas(canvas)
    {
        removeFromLegend();
    }

    double selectTest(const QPointF& /*at*/, bool /*onlySelectable*/, QVariant* /*details*/) const override
    {
        return -1;
    }
    QCPRange getKeyRange(bool& found, QCP::SignDomain /*signs*/) const override
    {
        found = false;
        return {};
    }
    QCPRange getValueRange(bool& found, QCP::SignDomain signs, const QCPRange& /*keys*/) const override
    {
        return getKeyRange(found, signs);
    }

protected:
    QRect clipRect() const override { return m_canvas.viewport().translated(0, 1); }
    void drawLegendIcon(QCPPainter* /*painter*/, const QRectF& /*rect*/) const override {}
    void draw(QCPPainter* painter) override
    {
        painter->setAntialiasing(false); // Takes back QCPPainter's half-pixel shift.
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setFont(m_canvas.chartFont());
        m_canvas.paintContent(*painter);
    }

private:
    ChartCanvas& m_canvas;
};

ChartCanvas::ChartCanvas(QWidget* parent) : QCustomPlot(parent)
{
    new Content{*this};                         // The plot owns its plottables.
    setPlottingHint(QCP::phCacheLabels, false); // Cached labels blur at fractional pixel ratios.
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(1, 1); // Without area, the paint buffer cannot be drawn on.
    for (QCPAxis* axis : {xAxis, yAxis})
        axis->setTicker(QSharedPointer<BriefTicker>::create());
    followAppearance(this, [this] { restyle(); });
}

void ChartCanvas::refresh()
{
    if (isVisible())
        replot(rpQueuedReplot);
}

void ChartCanvas::paintInto(QCPPainter& painter, const QRect& target)
{
    painter.save();
    painter.translate(target.topLeft());
    toPainter(&painter, target.width(), target.height());
    painter.restore();
    refresh();
}

QFont ChartCanvas::chartFont() const
{
    QFont sized = font();
    sized.setPixelSize(fontInfo().pixelSize());
    sized.setHintingPreference(QFont::PreferVerticalHinting); // Widths then hold on every device.
    return sized;
}

bool ChartCanvas::event(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        restyle();
    const bool showing = event->type() == QEvent::Show;
    if ((showing || event->type() == QEvent::Paint) && !qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        replot(rpQueuedRefresh);
    } else if (showing) {
        replot(rpQueuedRefresh);
    }
    return QCustomPlot::event(event);
}

void ChartCanvas::updateLayout()
{
    arrange();
    QCustomPlot::updateLayout();
}

void ChartCanvas::restyle()
{
    const Theme& colours = theme();
    const QFont small = resized(chartFont(), smallPrint);
    setBackground(colours.surface);
    for (QCPAxis* axis : {xAxis, yAxis, xAxis2, yAxis2}) {
        axis->setBasePen({colours.tint(colours.muted, 0.55)});
        axis->setTickPen(axis->basePen());
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setTickLabelPadding(3);
        axis->setLabelPadding(2);
        axis->setTickLabelColor(colours.muted);
        axis->setLabelColor(colours.muted);
        axis->setTickLabelFont(small);
        axis->setLabelFont(small);
        axis->grid()->setPen({colours.grid});
        axis->grid()->setZeroLinePen({colours.border});
    }
    legend->setFont(small);
    legend->setTextColor(colours.text);
    legend->setBrush(withAlpha(colours.surface, 0.85));
    legend->setBorderPen({colours.border});
    refresh();
}

} // namespace schedex
