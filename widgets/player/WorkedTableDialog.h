#pragma once

#include "core/model/WorkedTable.h"

#include <QDialog>

class QLabel;

namespace schedex {

/// Shows the worked table of one schedule, to copy or export. It deletes itself when closed.
class WorkedTableDialog : public QDialog
{
    Q_OBJECT

public:
    WorkedTableDialog(WorkedTable table, const QString& title, QWidget* parent);

    /// As CSV, or as LaTeX if the path ends in .tex.
    void exportTo(const QString& path);

private:
    class Model;

    void chooseFile();

    WorkedTable m_table;
    QLabel* m_remark;
};

} // namespace schedex
