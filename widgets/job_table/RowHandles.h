#pragma once

#include <QHeaderView>

#include <optional>

class QTableView;

namespace schedex {

/// The row numbers, by which the selected jobs are dragged to another place.
class RowHandles : public QHeaderView
{
    Q_OBJECT

public:
    explicit RowHandles(QTableView& table);

Q_SIGNALS:
    void dropped(int before);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    int gapAt(int y) const;
    void endDrag();

    QTableView& m_table;
    QWidget* m_dropLine;
    std::optional<int> m_pressedY;
};

} // namespace schedex
