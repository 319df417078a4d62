#pragma once

#include "core/model/Measures.h"
#include "widgets/document/DocumentSource.h"
#include "widgets/job_table/JobCells.h"

#include <QAbstractTableModel>

namespace schedex {

/// The jobs, their results, and a last row that adds a job when typed into.
class JobTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    /// True for a cell that holds something it could not take.
    static constexpr int isBadRole = Qt::UserRole;

    /// True where the cell shows what the schedule gives the job, and not what the table does.
    static constexpr int isResultRole = Qt::UserRole + 1;

    explicit JobTableModel(DocumentSource& source, QObject* parent = nullptr);

    /// One per job of the present snapshot; null for none. A job without pieces gets blanks. `inPassing` rounds them.
    void setOutcomes(std::shared_ptr<const std::vector<JobOutcome>> outcomes, bool inPassing = false);
    const std::vector<JobColumn>& columns() const { return m_columns; }
    int editableColumns() const;
    int jobCount() const { return m_jobCount; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow(const RowChange& rows);
    void repaintAll();
    std::optional<Number> numberAt(JobId job, const JobColumn& column) const;
    QString machineText(JobId job) const;
    QVariant jobData(JobId job, const JobColumn& column, int role) const;

    DocumentSource& m_source;
    SnapshotPtr m_snapshot;
    int m_jobCount;
    std::vector<JobColumn> m_columns;
    std::shared_ptr<const std::vector<JobOutcome>> m_outcomes;
    bool m_inPassing = false;
};

} // namespace schedex
