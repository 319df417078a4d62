#include "widgets/problem/ProblemForm.h"

#include "core/algorithms/Registry.h"
#include "core/model/Errors.h"
#include "core/model/Notation.h"
#include "widgets/job_table/JobCells.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"
#include "widgets/problem/SlotsDialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace schedex {
namespace {

void setObjective(Snapshot& snapshot, Objective objective)
{
    snapshot.instance().objective = objective;
    const Algorithm* algorithm = findAlgorithm(snapshot.file.view.algorithm);
    if (!algorithm || !servesObjective(*algorithm, objective))
        snapshot.setAlgorithm(std::string{autoId});
}

} // namespace

ProblemForm::ProblemForm(DocumentSource& source, QWidget* parent)
    : QWidget(parent), m_source(source), m_objective(new QComboBox), m_machines(new QSpinBox),
      m_integerTimes(new QCheckBox{tr("Integer times")}), m_slots(new QPushButton), m_notation(new QPushButton),
      m_commonDue(new QLineEdit), m_commonDueRow(widgetWith(row({plainLabel(tr("Due date")), m_commonDue})))
{
    m_objective->setAccessibleName(tr("Objective"));
    m_objective->setMaxVisibleItems(static_cast<int>(allObjectives().size()));
    m_objective->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const ObjectiveInfo& objective : allObjectives())
        m_objective->addItem(qt(objective.name));
    m_machines->setAccessibleName(tr("Machines"));
    m_machines->setRange(1, maxMachines);
    m_machines->setKeyboardTracking(false);
    m_integerTimes->setToolTip(tr("Jobs start and end only at integers"));
    m_slots->setToolTip(tr("Allow only certain completion times"));
    m_notation->setObjectName("notation");
    m_notation->setToolTip(tr("The problem's class in three-field notation. Click to see what is known about it."));
    m_notation->setCursor(Qt::PointingHandCursor);
    m_notation->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_commonDue->setAccessibleName(tr("Common due date"));
    m_commonDue->setToolTip(tr("The due date that all jobs share"));
    m_commonDue->setAlignment(Qt::AlignRight);
    m_commonDue->setFixedWidth(5 * fontMetrics().height());
    setLayout(column({m_objective,
                      row({plainLabel(tr("Machines")), m_machines, Stretch{}, m_integerTimes, Stretch{}, m_slots}),
                      row({{m_notation, 1}, m_commonDueRow})},
                     {10, 0, 10, 6}, 6));

    connect(m_objective, &QComboBox::activated, this, [this](int index) {
        m_source.edit(tr("Change Objective"),
                      [&](Snapshot& snapshot) { setObjective(snapshot, allObjectives()[index].objective); });
    });
    connect(m_machines, &QSpinBox::valueChanged, this, [this](int count) {
        m_source.edit(
            tr("Change Machines"), [&](Snapshot& snapshot) { snapshot.setMachines(count); }, "machines");
    });
    connect(m_integerTimes, &QCheckBox::clicked, this, [this](bool on) {
        m_source.edit(tr("Change Integer Times"), [&](Snapshot& snapshot) { snapshot.instance().integerTimes = on; });
    });
    connect(m_commonDue, &QLineEdit::editingFinished, this, &ProblemForm::enterCommonDue);
    connect(m_slots, &QPushButton::clicked, this, [this] { (new SlotsDialog{m_source, this})->open(); });
    connect(m_notation, &QPushButton::clicked, this, [this] { Q_EMIT notationClicked(m_notation); });
    connect(&source, &DocumentSource::changed, this, &ProblemForm::showSnapshot);
    showSnapshot();
}

void ProblemForm::enterCommonDue()
{
    if (!m_commonDue->isModified())
        return;
    m_commonDue->setModified(false);
    try {
        const Number due = typedNumber(m_commonDue->text());
        validate(&Job::d, due);
        m_source.edit(tr("Change Due Date"), [&](Snapshot& snapshot) {
            for (const JobId job : allJobs(snapshot.instance()))
                snapshot.setValue(job, &Job::d, due);
        });
    } catch (const InputError& error) {
        Q_EMIT remarked(tr("The due date was not changed: %1.").arg(qt(error.cause())));
    }
    showSnapshot();
}

void ProblemForm::showSnapshot()
{
    const Instance& instance = m_source.instance();
    const QSignalBlocker quiet{m_machines};
    m_objective->setCurrentIndex(static_cast<int>(instance.objective));
    m_machines->setValue(instance.machines);
    m_integerTimes->setChecked(instance.integerTimes);
    m_slots->setText(instance.slots.empty() ? tr("Slots…") : tr("Slots: on…"));
    const bool shareDue = info(instance.objective).readsDue && instance.size() > 1 && allEqual(instance, &Job::d);
    m_commonDue->setText(shareDue ? typed(instance[0].d) : QString{});
    m_commonDueRow->setVisible(shareDue);
    m_notation->setText(qt(notationOf(instance)));
    m_notation->setAccessibleName(tr("Problem class %1").arg(m_notation->text()));
}

} // namespace schedex
