#include "widgets/player/WorkedTableDialog.h"

#include "core/io/common/Files.h"
#include "core/io/csv/ScheduleCsv.h"
#include "core/model/Errors.h"
#include "widgets/canvas/Drawing.h"
#include "widgets/export/Latex.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

#include <algorithm>

namespace schedex {

class WorkedTableDialog::Model : public QAbstractTableModel
{
public:
    Model(const WorkedTable& table, QObject* parent) : QAbstractTableModel(parent), m_table(table) {}

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.headings.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const WorkedTable::Row& row = m_table.rows[index.row()];
        const std::optional<Number> value = index.column() > 0 ? row.cells[index.column() - 1] : std::nullopt;
        const bool isSum = index.row() >= rowCount({}) - 2;
        switch (role) {
        case Qt::DisplayRole:
            return index.column() == 0               ? qt(row.name)
                   : !value                          ? QString{}
                   : index.row() == rowCount({}) - 1 ? shownWithTwoDecimals(*value)
                                                     : shown(*value);
        case Qt::ToolTipRole:
            return value ? asTooltip(shownExactly(*value)) : QVariant{};
        case Qt::FontRole:
            return isSum ? resized(QApplication::font(), 1, QFont::DemiBold) : QVariant{};
        case Qt::BackgroundRole:
            return isSum ? theme().tint(theme().accent, 0.1) : QVariant{};
        case Qt::TextAlignmentRole:
            return headerData(index.column(), Qt::Horizontal, role);
        default:
            return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::TextAlignmentRole)
            return (Qt::AlignVCenter | (section == 0 ? Qt::AlignLeft : Qt::AlignRight)).toInt();
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? qt(m_table.headings[section]) : QVariant{};
    }

private:
    const WorkedTable& m_table;
};

WorkedTableDialog::WorkedTableDialog(WorkedTable table, const QString& title, QWidget* parent)
    : QDialog(parent), m_table(std::move(table)), m_remark(plainLabel({}, "muted"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Worked Table: %1").arg(title));
    const int line = fontMetrics().height();
    auto* view = new QTableView;
    view->setAccessibleName(tr("Worked table"));
    view->setModel(new Model{m_table, view});
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionMode(QAbstractItemView::NoSelection);
    view->verticalHeader()->hide();
    view->verticalHeader()->setDefaultSectionSize(line + 7);
    view->resizeColumnsToContents();
    for (int index = 0; index < view->model()->columnCount(); ++index)
        view->setColumnWidth(index, std::clamp(view->columnWidth(index) + line, 3 * line, 12 * line));
    view->horizontalHeader()->setStretchLastSection(true);

    auto* buttons = new QDialogButtonBox{QDialogButtonBox::Close};
    QPushButton* copy = buttons->addButton(tr("Copy"), QDialogButtonBox::ActionRole);
    connect(copy, &QPushButton::clicked, this, [this] {
        QGuiApplication::clipboard()->setText(qt(writeWorkedCsv(m_table, '\t')));
        m_remark->setText(tr("Copied, for a spreadsheet or a document."));
    });
    connect(makeAction(this, {}, {QKeySequence::Copy}, {}), &QAction::triggered, copy, &QPushButton::click);
    connect(buttons->addButton(tr("Export…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &WorkedTableDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_remark->setWordWrap(true);
    setLayout(column({{view, 1}, row({{m_remark, 1}, buttons})}, {12, 12, 12, 12}, 10));
    const int rows = static_cast<int>(std::min<std::size_t>(m_table.rows.size(), 100));
    resize(QSize{view->horizontalHeader()->length() + 40, (rows + 1) * (line + 7) + 4 * line + 10}.boundedTo(
        parent->size() * 0.9));
}

void WorkedTableDialog::chooseFile()
{
    auto* dialog =
        new QFileDialog{this, tr("Export the Worked Table"), "worked-table", tr("CSV (*.csv);;LaTeX (*.tex)")};
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("csv");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QFileDialog::filterSelected, dialog,
            [dialog](const QString& filter) { dialog->setDefaultSuffix(filter.contains(".tex") ? "tex" : "csv"); });
    connect(dialog, &QFileDialog::fileSelected, this, &WorkedTableDialog::exportTo);
    dialog->open();
}

void WorkedTableDialog::exportTo(const QString& path)
{
    try {
        const std::string name = path.toStdString();
        writeFile(name,
                  lowerCaseEnding(name) == ".tex" ? latexTableOf(m_table).toStdString() : writeWorkedCsv(m_table));
        m_remark->setText(tr("Exported to %1.").arg(QFileInfo{path}.fileName()));
    } catch (const InputError& error) {
        m_remark->setText(tr("Nothing was exported. %1").arg(asSentence(error.what())));
    }
}

} // namespace schedex
