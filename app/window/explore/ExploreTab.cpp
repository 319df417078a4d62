#include "app/window/explore/ExploreTab.h"

#include "app/window/Document.h"
#include "app/window/explore/Advice.h"
#include "app/window/explore/SweepPane.h"
#include "core/algorithms/Registry.h"
#include "core/algorithms/common/EqualLengthFacts.h"
#include "widgets/document/JobFocus.h"
#include "widgets/gantt/GanttEditor.h"
#include "widgets/job_table/JobTable.h"
#include "widgets/job_table/JobTableView.h"
#include "widgets/lessons/LessonCard.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Panes.h"
#include "widgets/look/Words.h"
#include "widgets/picker/AlgorithmPicker.h"
#include "widgets/picker/OptionsForm.h"
#include "widgets/player/Narration.h"
#include "widgets/player/PseudocodeView.h"
#include "widgets/player/ResultBar.h"
#include "widgets/player/Stage.h"
#include "widgets/player/StepList.h"
#include "widgets/player/TransportBar.h"
#include "widgets/problem/ProblemForm.h"

namespace schedex {

ExploreTab::ExploreTab(Document& document, JobFocus& focus)
    : m_document(document), m_focus(focus), m_solver(document), m_problem(new ProblemForm{document}),
      m_table(new JobTable{document, focus}), m_sweep(new SweepPane{document, m_table->view()}),
      m_lesson(new LessonCard), m_resultBar(new ResultBar), m_advice(new NoticeBar), m_stage(new Stage{focus}),
      m_picker(new AlgorithmPicker),
      m_options(new OptionsForm{[this] { return jobList(m_focus.selected(), m_document.instance()); }}),
      m_pseudocode(new PseudocodeView{m_stage->playback()}), m_opened(document.snapshot())
{
    QWidget* middle = widgetWith(column({m_resultBar, m_advice, {m_stage, 1}}));
    paintAsSurface(middle);
    m_columns = panes(Qt::Horizontal, {{makeTableColumn(), 31}, {middle, 40, Pane::Main}, {makeAlgorithmColumn(), 23}});
    setLayout(column({m_columns}));

    auto* editor = new GanttEditor{m_stage->chart(), document, focus};
    connect(editor, &GanttEditor::gestureRunning, m_stage, &Stage::setFrozen);
    connect(m_sweep, &SweepPane::gestureRunning, m_stage, &Stage::setFrozen);
    connect(m_sweep, &SweepPane::visibilityChanged, this, &ExploreTab::showSnapshot);
    connect(&document, &Document::replaced, this, [this] {
        m_opened = m_document.snapshot();
        m_savedStep = m_opened->file.view.step;
        m_stage->chart().fit();
    });
    connect(&document, &Document::changed, this, &ExploreTab::showSnapshot);
    connect(&focus, &JobFocus::selectionChanged, this, &ExploreTab::showInsights);
    connect(&m_solver, &LiveSolver::runningChanged, m_resultBar, &ResultBar::setRunning);
    connect(&m_solver, &LiveSolver::assessed, m_picker, &AlgorithmPicker::setAssessments);
    connect(&m_solver, &LiveSolver::progressed, this, &ExploreTab::showProgress);
    connect(&m_solver, &LiveSolver::solved, this, &ExploreTab::showOutcome);
    connect(m_resultBar, &ResultBar::stopRequested, &m_solver, &LiveSolver::stop);
    connect(&m_stage->playback(), &Playback::traceWanted, &m_solver, &LiveSolver::recordSteps);
}

QWidget* ExploreTab::makeTableColumn()
{
    QWidget* top = titled(tr("Problem"), widgetWith(column({m_problem, {m_table, 1}})));
    QSplitter* split = panes(Qt::Vertical, {{top, 660}, {m_lesson, 340}, {m_sweep, 340}});
    split->setCollapsible(0, false);
    m_lesson->hide();
    m_sweep->hide();
    return split;
}

QWidget* ExploreTab::makeAlgorithmColumn()
{
    connect(m_picker, &AlgorithmPicker::chosen, this, [this](const std::string& id) {
        m_document.edit(
            tr("Choose Algorithm"), [&](Snapshot& snapshot) { snapshot.setAlgorithm(id); }, "algorithm");
    });
    connect(m_options, &OptionsForm::optionChanged, this, [this](const std::string& key, const std::string& value) {
        m_document.edit(tr("Change Option"), [&](Snapshot& snapshot) { snapshot.file.view.options[key] = value; });
    });
    QWidget* code = titled(tr("Pseudocode"), m_pseudocode);
    code->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_pseudocode->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    QWidget* run = widgetWith(column({code, {titled(tr("Steps"), new StepList{m_stage->playback()}), 1}}));
    return panes(Qt::Vertical,
                 {{titled(tr("Algorithm"), widgetWith(column({{m_picker, 1}, m_options}))), 370}, {run, 630}});
}

std::optional<int> ExploreTab::stepOnShow() const
{
    const Playback& playback = m_stage->playback();
    return playback.stepNumber() < playback.stepCount() ? std::optional{playback.stepNumber()} : std::nullopt;
}

void ExploreTab::setPossibleStartsShown(bool shown)
{
    m_showsPossibleStarts = shown;
    showInsights();
}

void ExploreTab::setMagnification(double factor)
{
    for (QWidget* aside : std::initializer_list<QWidget*>{m_columns->widget(0), m_columns->widget(2), m_resultBar})
        aside->setVisible(factor == 1);
    m_stage->setMagnification(factor);
}

void ExploreTab::pinResult()
{
    const Outcome& outcome = m_solver.outcome();
    if (!outcome.result || outcome.result->algorithm.empty() || m_solver.isRunning())
        return;
    const std::string name = algorithmById(outcome.result->algorithm).name + " (pinned)";
    m_document.edit(tr("Pin Schedule"), [&](Snapshot& snapshot) { snapshot.pin(name, outcome.result->schedule); });
    m_advice->post("advice", {tr("The schedule is pinned; the Compare tab shows it beside the others.")});
}

void ExploreTab::showSnapshot()
{
    const Snapshot& snapshot = *m_document.snapshot();
    const bool byHand = snapshot.handMade == HandMade::Shown;
    m_picker->setChosen(byHand ? "" : snapshot.file.view.algorithm);
    if (!m_document.isPreviewing())
        m_options->showOptions(byHand ? nullptr : findAlgorithm(snapshot.file.view.algorithm),
                               snapshot.file.view.options);
    m_lesson->setVisible(snapshot.file.lesson && m_sweep->isHidden());
    if (snapshot.file.lesson)
        m_lesson->showLesson(snapshot.instance().title, *snapshot.file.lesson,
                             snapshot.file.lesson == m_opened->file.lesson &&
                                 snapshot.instance() != m_opened->instance());
}

void ExploreTab::showOutcome()
{
    const Outcome& outcome = m_solver.outcome();
    const Result* result = outcome.result.get();
    const Algorithm* algorithm = findAlgorithm(result ? result->algorithm : outcome.snapshot->file.view.algorithm);
    m_table->view().jobs().setOutcomes(outcome.jobs);
    m_stage->transport().setEnabled(result && algorithm);
    if (!m_document.isPreviewing())
        advise(*m_advice, outcome, m_document);
    if (result && result->trace)
        m_pseudocode->setLines(result->trace->pseudocode);
    else
        m_pseudocode->setLines(algorithm ? algorithm->pseudocode : std::vector<std::string>{});

    if (result) {
        m_stage->showSchedule(outcome.snapshot, {outcome.result, &result->schedule}, result->trace,
                              std::exchange(m_savedStep, std::nullopt));
        m_resultBar->showResult(outcome.snapshot->instance(), outcome.result, makerOf(outcome));
    } else {
        m_stage->showNothing(failureInWords(outcome));
        m_resultBar->showNothing();
    }
    const QString invitation = result && !result->trace ? tr(" Press Play to record its steps.") : QString{};
    const QString byHand =
        tr("Drag bars to change the order or the machine. Each order is timed at its best. Can you reach the optimum?");
    m_stage->narration().setIntroduction(!result ? QString{} : algorithm ? qt(algorithm->idea) + invitation : byHand);
    m_pseudocode->parentWidget()->setVisible(m_pseudocode->count() > 0);
    showInsights();
}

void ExploreTab::showProgress(const SnapshotPtr& snapshot, const Progress& known)
{
    m_resultBar->showProgress(known);
    if (!known.schedule)
        return;
    Schedule schedule = *known.schedule;
    normalise(schedule);
    m_stage->chart().setPlaceholder({});
    m_stage->chart().showSchedule(snapshot, schedule);
}

void ExploreTab::showInsights()
{
    const Instance& instance = m_stage->chart().model().instance();
    const Order& selected = m_focus.selected();
    m_stage->chart().setPossibleStarts(m_showsPossibleStarts ? possibleStarts(instance) : std::vector<Number>{});
    const bool isPair = selected.size() == 2 && selected.back() < instance.size();
    const std::optional<Scene> regions =
        isPair ? pairRegions(instance, selected.front(), selected.back()) : std::nullopt;
    m_stage->setExtraPanel(regions ? std::optional{panelFrame(still(*regions), "pair")} : std::nullopt);
}

} // namespace schedex
