#include "app/window/explore/SweepPane.h"

#include "app/window/explore/LiveSolver.h"
#include "widgets/canvas/Snapping.h"
#include "widgets/job_table/JobTableView.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Icons.h"
#include "widgets/look/Words.h"
#include "widgets/panels/PanelView.h"

namespace schedex {
namespace {

constexpr int mostStops = 80;
constexpr double secondsPerSample = 0.25;

} // namespace

SweepPane::SweepPane(DocumentSource& source, JobTableView& table)
    : m_source(source), m_table(table), m_heading(new ElidedLabel{"heading"}), m_slider(new QSlider{Qt::Horizontal}),
      m_plot(new PanelView)
{
    paintAsSurface(this);
    QAction* close = makeAction(this, tr("Close the sweep"), {}, [this] { dismiss(); });
    close->setIcon(icon(Symbol::Close));
    m_slider->setAccessibleName(tr("Swept value"));
    m_slider->installEventFilter(this);
    setLayout(
        column({row({{m_heading, 1}, buttonFor(close)}, {10, 3, 4, 0}), row({m_slider}, {10, 0, 10, 0}), {m_plot, 1}}));

    connect(table.selectionModel(), &QItemSelectionModel::currentChanged, this, &SweepPane::followCursor,
            Qt::QueuedConnection);
    connect(&source, &DocumentSource::changed, this, &SweepPane::followDocument);
    connect(&source, &DocumentSource::replaced, this, &SweepPane::dismiss);
    connect(m_slider, &QSlider::valueChanged, this, &SweepPane::slide);
    connect(m_slider, &QSlider::sliderPressed, this, [this] { Q_EMIT gestureRunning(true); });
    connect(m_slider, &QSlider::sliderReleased, this, [this] {
        m_source.commitPreview(tr("Sweep"));
        m_cancelled = false;
        followDocument();
        Q_EMIT gestureRunning(false);
    });
}

void SweepPane::open()
{
    show();
    followCursor();
    m_slider->setFocus();
    Q_EMIT visibilityChanged();
}

void SweepPane::dismiss()
{
    m_subject.reset();
    m_task.cancel();
    hide();
    Q_EMIT visibilityChanged();
}

bool SweepPane::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape ||
        !m_slider->isSliderDown())
        return false;
    m_cancelled = true;
    m_source.cancelPreview();
    return true;
}

void SweepPane::followCursor()
{
    if (isHidden())
        return;
    const QModelIndex cell = m_table.currentIndex();
    const Field field = cell.isValid() && cell.row() < m_source.instance().size()
                            ? m_table.jobs().columns()[cell.column()].field
                            : nullptr;
    if (field && (!m_subject || m_subject->job != cell.row() || m_subject->field != field)) {
        m_subject = Subject{cell.row(), field};
        chooseRange();
    }
    followDocument();
}

void SweepPane::chooseRange()
{
    const Instance& instance = m_source.instance();
    Subject& subject = *m_subject;
    const bool isDate = subject.field == &Job::d || subject.field == &Job::r;
    const Number& largest = greatest(instance, subject.field);
    const Number low = std::min<Number>(0, least(instance, subject.field));
    const Number high = isDate ? std::max(largest * 5 / 4, total(instance, &Job::p)) : std::max<Number>(largest * 3, 4);
    subject.step = roundStep((high - low).toDouble() / mostStops);
    if (instance.integerTimes && subject.field == &Job::p)
        subject.step = std::max<Number>(subject.step, 1);
    subject.first = subject.field == &Job::p ? subject.step : (low / subject.step).floor() * subject.step;
    subject.stops = static_cast<int>(((high - subject.first) / subject.step).ceil().toInt().value_or(mostStops)) + 1;
    m_sampled.reset();
}

void SweepPane::followDocument()
{
    if (isHidden())
        return;
    if (m_subject && m_subject->job >= m_source.instance().size())
        m_subject.reset();
    m_slider->setEnabled(m_subject.has_value());
    if (!m_subject) {
        m_heading->setText(tr("Select a number in the table to sweep it"));
        return m_plot->setFrame(m_source.snapshot(), {});
    }
    const Job& job = m_source.instance()[m_subject->job];
    const Number& value = job.*m_subject->field;
    m_heading->setText(
        tr("%1 of %2: %3")
            .arg(JobColumn{JobColumn::Kind::Value, m_subject->field}.heading(), qt(job.name), shown(value)));
    if (!m_slider->isSliderDown()) {
        if (value < m_subject->first || value > m_subject->valueAt(m_subject->stops - 1))
            chooseRange();
        const QSignalBlocker quiet{m_slider};
        m_slider->setRange(0, m_subject->stops - 1);
        m_slider->setValue(qRound(((value - m_subject->first) / m_subject->step).toDouble()));
        startSampling();
    }
    draw();
}

void SweepPane::startSampling()
{
    // The curve does not depend on where the slider stands.
    auto base = std::make_shared<Snapshot>(*m_source.snapshot());
    base->setValue(m_subject->job, m_subject->field, m_subject->first);
    if (m_sampled && *m_sampled == *base)
        return;
    m_sampled = base;
    m_costs.clear();
    m_task.start([this, base, subject = *m_subject](const BackgroundTask::Link& link) {
        for (int stop = 0; stop < subject.stops && !link.stopToken().stop_requested(); ++stop) {
            auto snapshot = std::make_shared<Snapshot>(*base);
            snapshot->setValue(subject.job, subject.field, subject.valueAt(stop));
            if (const auto result =
                    solveSnapshot(snapshot, {.timeLimitSeconds = secondsPerSample, .stop = link.stopToken()}).result) {
                link.post([this, stop, cost = result->cost] {
                    m_costs[stop] = cost;
                    draw();
                });
            }
        }
    });
}

void SweepPane::slide(int stop)
{
    if (!m_subject || m_cancelled)
        return;
    const auto change = [subject = *m_subject, stop](Snapshot& snapshot) {
        snapshot.setValue(subject.job, subject.field, subject.valueAt(stop));
    };
    if (m_slider->isSliderDown())
        m_source.preview(change);
    else
        m_source.edit(tr("Sweep"), change, "sweep");
}

void SweepPane::draw()
{
    if (!m_subject)
        return;
    const Subject& subject = *m_subject;
    const Number& value = m_source.instance()[subject.job].*subject.field;
    const std::string key{fieldKey(subject.field)};
    Scene scene;
    scene.exchange("sweep", 0,
                   Plot{.title = tr("Cost against %1").arg(qt(key)).toStdString(),
                        .x = Range{subject.first.toDouble(), subject.valueAt(subject.stops - 1).toDouble()}});
    scene.exchange("sweep/now", 0, Rule{value.toDouble(), {}, Tone::Accent});
    // A value at which the algorithm gives no schedule leaves a gap in the line.
    Curve piece{.job = subject.job};
    for (const auto& [stop, cost] : m_costs) {
        piece.points.push_back({subject.valueAt(stop).toDouble(), cost.toDouble()});
        if (!m_costs.contains(stop + 1))
            scene.exchange("sweep/costs", stop, std::exchange(piece, Curve{.job = subject.job}));
        if (subject.valueAt(stop) == value)
            scene.exchange("sweep/now", 1, Dot{value.toDouble(), cost.toDouble(), cost.toBrief(), noJob, Tone::Accent});
    }
    m_plot->setFrame(m_source.snapshot(), panelFrame(still(scene), "sweep"));
}

} // namespace schedex
