#include "widgets/canvas/QCustomPlot.h"
#include "widgets/export/VectorFormats.h"

#include <QPaintEngine>

#include <cmath>
#include <optional>

namespace schedex {
namespace {

/// The part of a line within the box, by Liang and Barsky's method.
std::optional<QLineF> cutTo(const QLineF& line, const QRectF& box)
{
    double enter = 0;
    double leave = 1;
    for (const auto& [speed, room] : {std::pair{-line.dx(), line.x1() - box.left()},
                                      {line.dx(), box.right() - line.x1()},
                                      {-line.dy(), line.y1() - box.top()},
                                      {line.dy(), box.bottom() - line.y1()}}) {
        if (speed == 0 && room < 0)
            return {};
        enter = speed < 0 ? std::max(enter, room / speed) : enter;
        leave = speed > 0 ? std::min(leave, room / speed) : leave;
    }
    return enter <= leave ? std::optional{QLineF{line.pointAt(enter), line.pointAt(leave)}} : std::nullopt;
}

/// TeX cannot hold coordinates far off the page.
QPainterPath cutTo(const QPainterPath& path, const QRectF& box, bool filled)
{
    QPainterPath cut;
    if (filled) {
        cut.addRect(box);
        return path.intersected(cut);
    }
    for (const QPolygonF& polygon : path.toSubpathPolygons()) {
        for (qsizetype i = 1; i < polygon.size(); ++i) {
            const std::optional<QLineF> part = cutTo({polygon[i - 1], polygon[i]}, box);
            if (part && (cut.isEmpty() || cut.currentPosition() != part->p1()))
                cut.moveTo(part->p1());
            if (part)
                cut.lineTo(part->p2());
        }
    }
    return cut;
}

class RecordingEngine : public QPaintEngine
{
public:
    explicit RecordingEngine(VectorPicture& picture) : QPaintEngine(AllFeatures), m_picture(picture) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*box*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}
    void drawPath(const QPainterPath& path) override { add(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>{points, points + count});
        if (mode != PolylineMode)
            path.closeSubpath();
        add(path, mode == PolylineMode ? QBrush{} : painter()->brush());
    }

    void drawTextItem(const QPointF& origin, const QTextItem& item) override
    {
        const QLineF baseline = painter()->combinedTransform().map(QLineF{origin, origin + QPointF{1, 0}});
        if (!item.text().trimmed().isEmpty() &&
            clip().adjusted(-item.width(), -item.ascent(), 0, item.ascent()).contains(baseline.p1()))
            group().marks.emplace_back(VectorText{baseline.p1(), item.text(), painter()->font(),
                                                  faded(painter()->pen().color()), item.width(), baseline.angle()});
    }

private:
    QColor faded(QColor colour) const
    {
        colour.setAlphaF(colour.alphaF() * static_cast<float>(painter()->opacity()));
        return colour;
    }

    QRectF clip() const
    {
        const QRectF page{{0, 0}, m_picture.size};
        return painter()->hasClipping() ? page & painter()->combinedTransform().mapRect(painter()->clipBoundingRect())
                                        : page;
    }

    VectorGroup& group()
    {
        if (m_picture.groups.empty() || m_picture.groups.back().clip != clip())
            m_picture.groups.push_back({clip(), {}});
        return m_picture.groups.back();
    }

    void add(const QPainterPath& local, const QBrush& brush)
    {
        VectorShape shape{painter()->combinedTransform().map(local), painter()->pen(),
                          brush.style() == Qt::NoBrush ? QColor{} : faded(brush.color())};
        shape.pen.setColor(faded(shape.pen.color()));
        shape.pen.setWidthF(shape.pen.widthF() == 0 ? 1 : shape.pen.widthF());
        constexpr double reach = 200;
        const QRectF near = clip().adjusted(-reach, -reach, reach, reach);
        if (!near.contains(shape.path.controlPointRect().adjusted(-1, -1, 1, 1)))
            shape.path = cutTo(shape.path, near, shape.fill.isValid());
        if (!shape.path.isEmpty() && (shape.fill.isValid() || shape.pen.style() != Qt::NoPen))
            group().marks.emplace_back(std::move(shape));
    }

    VectorPicture& m_picture;
};

class RecordingDevice : public QPaintDevice
{
public:
    explicit RecordingDevice(VectorPicture& picture)
        : m_engine(picture), m_reference(1, 1, QImage::Format_RGB32), m_size(picture.size)
    {
    }

    QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric which) const override
    {
        switch (which) {
        case PdmWidth:
            return m_size.width();
        case PdmHeight:
            return m_size.height();
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return QPaintDevice::metric(which);
        case PdmDepth:
            return m_reference.depth();
        default:
            return m_reference.logicalDpiX();
        }
    }

private:
    mutable RecordingEngine m_engine;
    QImage m_reference;
    QSize m_size;
};

} // namespace

VectorPicture recorded(const Figure& figure)
{
    VectorPicture picture{figure.size, {}};
    RecordingDevice device{picture};
    QCPPainter painter{&device};
    painter.setMode(QCPPainter::pmVectorized);
    figure.paint(painter);
    return picture;
}

QString coordinate(double value)
{
    return QString::number(std::round(value * 100) / 100 + 0.0, 'g', 10);
}

} // namespace schedex
