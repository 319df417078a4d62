#pragma once

#include <QTableView>

#include <optional>
#include <vector>

class QSortFilterProxyModel;

namespace schedex {

struct ResultCell {
    QString text;
    /// Cells without a key sort by their text, after those with one.
    std::optional<double> key;
    QString tooltip;
    /// Set in bold: the best of its column.
    bool strong = false;
};

struct ResultColumn {
    QString title;
    QString help;
    bool numeric = true;

    bool operator==(const ResultColumn&) const = default;
};

/// A row per series of the plots, whose shape stands before the first cell.
struct ResultRows {
    std::vector<ResultColumn> columns;
    /// A row may end early; its last cell then runs on to the right.
    std::vector<std::vector<ResultCell>> rows;
};

/// A sortable table of results. Ctrl+C copies it.
class ResultTable : public QTableView
{
    Q_OBJECT

public:
    explicit ResultTable(QWidget* parent = nullptr);

    void setRows(ResultRows rows);
    /// The current row's place in the rows as they were given; −1 for none.
    int currentSeries() const;
    void setCurrentSeries(int series);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void currentSeriesChanged();
    /// By a double click or Enter.
    void seriesActivated(int series);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void arrangeCells();
    void copyAll() const;

    Model* m_model;
    QSortFilterProxyModel* m_sorted;
};

} // namespace schedex
