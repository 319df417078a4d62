#include "widgets/look/Icons.h"

#include "widgets/look/Appearance.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace schedex {
namespace {

struct Shape {
    /// SVG path data in a square of 16.
    const char* stroked = "";
    const char* filled = "";
};

Shape shapeOf(Symbol symbol)
{
    switch (symbol) {
    case Symbol::First:
        return {"M4 3.5v9", "M12 4v8L6.5 8z"};
    case Symbol::Previous:
        return {"M10 3.5L5.5 8l4.5 4.5"};
    case Symbol::Play:
        return {"", "M5 3v10l8-5z"};
    case Symbol::Pause:
        return {"", "M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z"};
    case Symbol::Next:
        return {"M6 3.5L10.5 8 6 12.5"};
    case Symbol::Last:
        return {"M12 3.5v9", "M4 4v8l5.5-4z"};
    case Symbol::Stop:
        return {"", "M4.5 4.5h7v7h-7z"};
    case Symbol::Add:
        return {"M8 3v10M3 8h10"};
    case Symbol::Duplicate:
        return {"M6 6h7.5v7.5H6zM2.5 10V2.5H10"};
    case Symbol::Remove:
        return {"M2.5 4.5h11M6.5 2.2h3M4 4.5l.7 9h6.6l.7-9"};
    case Symbol::Sweep:
        return {"M2 5h12M2 11h12", "M5 3.2h1v3.6H5zM10 9.2h1v3.6h-1z"};
    case Symbol::Pin:
        return {"M5.5 2.5h5M6.3 2.5V7L4 10h8L9.7 7V2.5M8 10v4"};
    case Symbol::Fit:
        return {"M2 4v8M14 4v8M4.5 8h7M6.3 6.2L4.5 8l1.8 1.8M9.7 6.2L11.5 8 9.7 9.8"};
    case Symbol::Close:
        return {"M4 4l8 8M12 4l-8 8"};
    case Symbol::Present:
        return {"M2 3h12v8H2zM8 11v2.5M5 13.8h6"};
    case Symbol::Table:
        return {"M2 3h12v10H2zM2 6.3h12M2 9.7h12M6.2 3v10"};
    case Symbol::Rows:
        return {"", "M2 3h4v1H2zM5.5 7.5h5v1h-5zM10 12h4v1h-4z"};
    case Symbol::Question:
        break;
    }
    return {"M5.2 5.5c0-4 5.6-4 5.6 0C10.8 7.8 8 7.5 8 10.3M8 13.2v.1"};
}

class SymbolEngine : public QIconEngine
{
public:
    explicit SymbolEngine(Symbol symbol) : m_symbol(symbol) {}

    QIconEngine* clone() const override { return new SymbolEngine{m_symbol}; }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor ink = mode == QIcon::Disabled ? theme().tint(theme().muted, 0.45) : theme().text;
        const Shape shape = shapeOf(m_symbol);
        const QString svg =
            QString{
                R"(<svg viewBox="0 0 16 16"><g stroke="%1" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round"><path fill="none" d="%2"/><path fill="%1" d="%3"/></g></svg>)"}
                .arg(ink.name(), shape.stroked, shape.filled);
        QSvgRenderer{svg.toUtf8()}.render(painter, box);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture{size};
        picture.fill(Qt::transparent);
        QPainter painter{&picture};
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    Symbol m_symbol;
};

} // namespace

QIcon icon(Symbol symbol)
{
    return QIcon{new SymbolEngine{symbol}};
}

} // namespace schedex
