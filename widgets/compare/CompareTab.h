#pragma once

#include "widgets/compare/ComparisonRunner.h"
#include "widgets/export/FigureSource.h"

#include <QWidget>

namespace schedex {

class ContenderList;
class JobFocus;
class ResultTable;
class ScheduleStack;
class SeriesPlot;
class DocumentSource;

/// Several algorithms on the open table: stacked charts, a table and two plots. It works only while it is on show.
class CompareTab : public QWidget, public FigureSource
{
    Q_OBJECT

public:
    CompareTab(DocumentSource& source, JobFocus& focus, QWidget* parent = nullptr);

    /// Ticks these and no others.
    void setContenders(const std::vector<Contender>& contenders);
    std::vector<Contender> contenders() const;
    /// The table's current row, or else the best; null if that has no schedule.
    const ComparisonEntry* currentEntry() const;
    const ComparisonState& comparison() const { return *m_runner.comparison(); }

    std::vector<NamedFigure> figures() const override;

Q_SIGNALS:
    /// The user wants to see this schedule in Explore.
    void openRequested(const schedex::ComparisonEntry& entry);
    void counterexampleRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* sideColumn(JobFocus& focus);
    void followDocument();
    void showComparison();
    void open(int series);
    void togglePin(int series);

    DocumentSource& m_source;
    ComparisonRunner m_runner;
    ScheduleStack* m_stack;
    ResultTable* m_table;
    SeriesPlot* m_jobCosts;
    SeriesPlot* m_costOverTime;
    ContenderList* m_list;
    QWidget* m_stop = nullptr;
};

} // namespace schedex
