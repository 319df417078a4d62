#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include <functional>
#include <variant>

/// Shorthand for the controls and layouts that every pane is made of.
namespace schedex {

/// A label that never takes its text for markup. The role is "heading", "muted", "bad" or none.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr);
/// Its accessible name is the action's text, and its tooltip adds the shortcut.
QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// An action that `owner` keeps, and whose shortcut works in the given context of it.
QAction* makeAction(QWidget* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& run, Qt::ShortcutContext context = Qt::WindowShortcut);
/// Gives a container the colour of charts and tables.
void paintAsSurface(QWidget* widget);

struct Stretch {
};

/// An entry of a row or column, and how much of the spare room it takes.
struct Cell {
    Cell(QWidget* widget, int share = 0) : content(widget), stretch(share) {}
    Cell(QLayout* layout, int share = 0) : content(layout), stretch(share) {}
    Cell(Stretch space) : content(space), stretch(1) {}

    std::variant<QWidget*, QLayout*, Stretch> content;
    int stretch;
};

QBoxLayout* row(std::initializer_list<Cell> cells, QMargins margins = {}, int spacing = 6);
QBoxLayout* column(std::initializer_list<Cell> cells, QMargins margins = {}, int spacing = 0);
QWidget* widgetWith(QLayout* layout);
/// A pane with a small heading above it.
QWidget* titled(const QString& heading, QWidget* content);

/// One line that is cut with an ellipsis when room is short, with the whole text as its tooltip.
class ElidedLabel : public QLabel
{
public:
    explicit ElidedLabel(const char* role = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace schedex
