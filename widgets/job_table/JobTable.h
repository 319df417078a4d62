#pragma once

#include "widgets/document/DocumentSource.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace schedex {

class JobFocus;
class JobTableView;

/// The job table with its commands: add, duplicate, delete, reorder, and the clipboard.
class JobTable : public QWidget
{
    Q_OBJECT

public:
    JobTable(DocumentSource& source, JobFocus& focus, QWidget* parent = nullptr);

    JobTableView& view() const { return *m_view; }
    /// For the Edit menu, with separators.
    const QList<QAction*>& commands() const { return m_commands; }
    void addTool(QAction* action);
    /// Lets Delete clear the selection from this widget too. From a list or a button it would do so unnoticed.
    void shareClearingWith(QWidget& widget) { widget.addAction(m_clear); }

Q_SIGNALS:
    /// Text with a header row was pasted: a whole table, for the file reader.
    void tablePasted(const QString& text);
    /// Cells without a header were pasted at row `top`, and their number does not tell which columns they are.
    void unclearBlockPasted(const QString& text, int top, const std::vector<std::string>& likelyRoles);
    /// A paste did less than was asked.
    void pasteRemark(const QString& text);

private:
    void makeCommands();
    void addJob();
    void duplicateJobs();
    void deleteJobs();
    void clearCells();
    void moveJobs(const Order& jobs, int before);
    void nudgeJobs(int direction);
    void copy();
    void paste();
    void pasteCells(const std::vector<std::vector<std::string>>& cells, int top, int left);
    void showState();

    DocumentSource& m_source;
    JobTableView* m_view;
    QLabel* m_count;
    QLabel* m_complaint;
    QBoxLayout* m_tools;
    QList<QAction*> m_commands;
    QAction* m_clear = nullptr;
};

} // namespace schedex
