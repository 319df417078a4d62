#pragma once

#include "app/window/explore/LiveSolver.h"

#include <QWidget>

class QSplitter;

namespace schedex {

class AlgorithmPicker;
class Document;
class JobFocus;
class JobTable;
class LessonCard;
class NoticeBar;
class OptionsForm;
class ProblemForm;
class PseudocodeView;
class ResultBar;
class Stage;
class SweepPane;

/// One instance under one algorithm: the table on the left, the stage in the middle, the algorithm on the right.
class ExploreTab : public QWidget
{
    Q_OBJECT

public:
    ExploreTab(Document& document, JobFocus& focus);

    LiveSolver& solver() { return m_solver; }
    ProblemForm& problem() const { return *m_problem; }
    JobTable& table() const { return *m_table; }
    Stage& stage() const { return *m_stage; }
    ResultBar& resultBar() const { return *m_resultBar; }
    AlgorithmPicker& picker() const { return *m_picker; }
    SweepPane& sweep() const { return *m_sweep; }
    /// Says why there is no schedule, or how a hand-made one stands, and offers what to do.
    NoticeBar& advice() const { return *m_advice; }

    /// The step to save: empty at the finished schedule.
    std::optional<int> stepOnShow() const;
    void setPossibleStartsShown(bool shown);
    /// Leaves only the stage, magnified; 1 brings everything back.
    void setMagnification(double factor);
    void pinResult();

private:
    QWidget* makeTableColumn();
    QWidget* makeAlgorithmColumn();
    void showSnapshot();
    void showOutcome();
    void showProgress(const SnapshotPtr& snapshot, const Progress& known);
    void showInsights();

    Document& m_document;
    JobFocus& m_focus;
    LiveSolver m_solver;
    ProblemForm* m_problem;
    JobTable* m_table;
    SweepPane* m_sweep;
    LessonCard* m_lesson;
    ResultBar* m_resultBar;
    NoticeBar* m_advice;
    Stage* m_stage;
    AlgorithmPicker* m_picker;
    OptionsForm* m_options;
    PseudocodeView* m_pseudocode;
    QSplitter* m_columns;
    /// The instance as it was opened, which a lesson's figures are about.
    SnapshotPtr m_opened;
    std::optional<int> m_savedStep;
    bool m_showsPossibleStarts = false;
};

} // namespace schedex
