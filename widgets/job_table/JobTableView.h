#pragma once

#include "widgets/job_table/JobTableModel.h"

#include <QTableView>

namespace schedex {

class JobFocus;

/// The job table's look and its spreadsheet keys. The commands on whole jobs and ranges are in JobTable.
class JobTableView : public QTableView
{
    Q_OBJECT

public:
    JobTableView(DocumentSource& source, JobFocus& focus);

    JobTableModel& jobs() const { return *m_model; }
    /// The jobs that have a selected cell, ascending.
    Order selectedJobs() const;
    /// The selected cells that can be edited, each with this text. The row for adding is left out.
    std::vector<CellEntry> selectedCells(const QString& text) const;
    void selectJobs(const Order& ascending);
    bool isBeingTypedIn() const { return state() == EditingState; }
    /// Ends typing, and keeps what was typed.
    void finishEditing();

Q_SIGNALS:
    /// Space, which types nothing here.
    void playRequested();
    void jobsDropped(const schedex::Order& jobs, int before);

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void updateGeometries() override;

private:
    void shareWidth();
    void moveDown();

    DocumentSource& m_source;
    JobFocus& m_focus;
    JobTableModel* m_model;
    /// Where a run of Tabs began, which Enter returns to.
    std::optional<int> m_tabOrigin;
    int m_sharedWidth = 0;
    bool m_syncing = false;
};

} // namespace schedex
