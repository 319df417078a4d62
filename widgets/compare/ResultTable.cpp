#include "widgets/compare/ResultTable.h"

#include "core/io/csv/CsvWriter.h"
#include "widgets/compare/SeriesFigure.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Words.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <QSortFilterProxyModel>

#include <numeric>

namespace schedex {
namespace {

constexpr int keyRole = Qt::UserRole;
/// Before it has to scroll.
constexpr int mostRowsShown = 6;

class ByKeyThenText : public QSortFilterProxyModel
{
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override
    {
        const QVariant one = left.data(keyRole);
        const QVariant other = right.data(keyRole);
        if (one.isValid() != other.isValid())
            return one.isValid() == (sortOrder() == Qt::AscendingOrder);
        return one.isValid() ? one.toDouble() < other.toDouble() : QSortFilterProxyModel::lessThan(left, right);
    }
};

} // namespace

class ResultTable::Model : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    const ResultRows& table() const { return m_table; }

    void set(ResultRows table)
    {
        // Results trickle in, and must not cost the user the current row each time.
        if (table.columns != m_table.columns || table.rows.size() != m_table.rows.size()) {
            beginResetModel();
            m_table = std::move(table);
            endResetModel();
        } else if (!table.rows.empty()) {
            m_table = std::move(table);
            Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || index.column() >= std::ssize(m_table.rows[index.row()]))
            return {};
        const std::vector<ResultCell>& row = m_table.rows[index.row()];
        const ResultCell& cell = row[index.column()];
        const bool runsOn = &cell == &row.back() && row.size() < m_table.columns.size();
        switch (role) {
        case Qt::DisplayRole:
            return cell.text;
        case Qt::ToolTipRole:
            return asTooltip(cell.tooltip.isEmpty() ? cell.text : cell.tooltip);
        case Qt::DecorationRole:
            return index.column() == 0 ? seriesIcon(index.row()) : QVariant{};
        case Qt::ForegroundRole:
            return runsOn ? theme().muted : QVariant{};
        case Qt::FontRole:
            return cell.strong ? resized(QApplication::font(), 1, QFont::DemiBold) : QVariant{};
        case Qt::TextAlignmentRole:
            return alignment(!runsOn && m_table.columns[index.column()].numeric);
        case keyRole:
            return cell.key ? *cell.key : QVariant{};
        default:
            return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Vertical || section < 0 || section >= columnCount({}))
            return {};
        const ResultColumn& column = m_table.columns[section];
        if (role == Qt::ToolTipRole && !column.help.isEmpty())
            return asTooltip(column.help);
        return role == Qt::DisplayRole ? column.title
               : role == Qt::TextAlignmentRole
                   ? (Qt::AlignBottom | (column.numeric ? Qt::AlignRight : Qt::AlignLeft)).toInt()
                   : QVariant{};
    }

private:
    static QVariant alignment(bool numeric)
    {
        return (Qt::AlignVCenter | (numeric ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }

    ResultRows m_table;
};

ResultTable::ResultTable(QWidget* parent)
    : QTableView(parent), m_model(new Model{this}), m_sorted(new ByKeyThenText{this})
{
    m_sorted->setSourceModel(m_model);
    setModel(m_sorted);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().height());
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    setAccessibleDescription(tr("Space sorts by the current column, and Ctrl+C copies the table."));
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ResultTable::currentSeriesChanged);
    connect(m_sorted, &QAbstractItemModel::layoutChanged, this, &ResultTable::arrangeCells);
    connect(this, &QTableView::doubleClicked, this, [this] { Q_EMIT seriesActivated(currentSeries()); });
}

void ResultTable::setRows(ResultRows rows)
{
    m_model->set(std::move(rows));
    arrangeCells();
    updateGeometry();
}

int ResultTable::currentSeries() const
{
    return m_sorted->mapToSource(currentIndex()).row();
}

void ResultTable::setCurrentSeries(int series)
{
    setCurrentIndex(m_sorted->mapFromSource(m_model->index(series, 0)));
}

QSize ResultTable::sizeHint() const
{
    const int rows = std::min(m_sorted->rowCount(), mostRowsShown);
    const int scrollBar =
        horizontalHeader()->length() > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
    return {0, horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() + scrollBar + 4};
}

QSize ResultTable::minimumSizeHint() const
{
    return sizeHint();
}

void ResultTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy)) {
        copyAll();
    } else if (event->key() == Qt::Key_Space && currentIndex().isValid()) {
        const bool ascending =
            m_sorted->sortColumn() == currentIndex().column() && m_sorted->sortOrder() == Qt::AscendingOrder;
        sortByColumn(currentIndex().column(), ascending ? Qt::DescendingOrder : Qt::AscendingOrder);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        Q_EMIT seriesActivated(currentSeries());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void ResultTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    arrangeCells();
    updateGeometry();
}

void ResultTable::arrangeCells()
{
    const ResultRows& table = m_model->table();
    const int columns = static_cast<int>(table.columns.size());
    const QFontMetrics metrics{resized(font(), 1, QFont::DemiBold)};
    const int padding = metrics.height() * 2 / 3;
    std::vector<int> widths;
    for (const ResultColumn& column : table.columns)
        widths.push_back(fontMetrics().size(0, column.title).width() + padding);
    clearSpans();
    for (int row = 0; row < m_sorted->rowCount(); ++row) {
        const std::vector<ResultCell>& cells = table.rows[m_sorted->mapToSource(m_sorted->index(row, 0)).row()];
        const int count = static_cast<int>(cells.size());
        if (count < columns)
            setSpan(row, count - 1, 1, columns - count + 1);
        for (int column = 0; column < (count < columns ? count - 1 : count); ++column) {
            const int wanted = metrics.horizontalAdvance(cells[column].text) + (column == 0 ? 3 : 1) * padding;
            widths[column] = std::max(widths[column], std::min(wanted, 22 * padding));
        }
    }
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    for (int column = 0; column < columns; ++column)
        setColumnWidth(column, widths[column] + spare / columns + (column == 0 ? spare % columns : 0));
}

void ResultTable::copyAll() const
{
    CsvWriter text{'\t'};
    for (const ResultColumn& column : m_model->table().columns)
        text.text(column.title.simplified().toStdString());
    text.endRow();
    for (int row = 0; row < m_sorted->rowCount(); ++row) {
        for (int column = 0; column < m_sorted->columnCount(); ++column) {
            const QModelIndex cell = m_sorted->index(row, column);
            (text.*(cell.data(keyRole).isValid() ? &CsvWriter::plain : &CsvWriter::text))(
                cell.data().toString().toStdString());
        }
        text.endRow();
    }
    QApplication::clipboard()->setText(qt(text.take()));
}

} // namespace schedex
