#include "widgets/player/ResultBar.h"

#include "core/lab/Comparison.h"
#include "core/model/Text.h"
#include "widgets/canvas/Drawing.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Facts.h"
#include "widgets/look/Icons.h"
#include "widgets/look/Words.h"
#include "widgets/player/MeasureStrip.h"

#include <QApplication>
#include <QProgressBar>

namespace schedex {
namespace {

constexpr int patienceMilliseconds = 250;
constexpr int progressTicks = 1000;

QString duration(double seconds)
{
    if (seconds < 0.001)
        return ResultBar::tr("under 1 ms");
    return seconds < 1 ? ResultBar::tr("%1 ms").arg(qRound(seconds * 1000))
                       : ResultBar::tr("%1 s").arg(seconds, 0, 'f', 1);
}

/// The decimal beside a fraction, or the fraction beside a decimal.
QString otherSpellingOf(const Number& cost)
{
    constexpr std::size_t longestBits = 64;
    if (shown(cost).contains('/'))
        return (cost.decimalPlaces().value_or(4) <= 3 ? "= " : "≈ ") + qt(cost.toDecimal(3));
    return cost.bits() <= longestBits ? "= " + qt(cost.toString()) : "≈ " + qt(cost.toDecimal(9));
}

QString boundInWords(Objective objective, const Number& cost, const Number& bound)
{
    const Gap gap = gapOf(objective, cost, bound);
    if (!gap.relative || bound.sign() != cost.sign())
        return ResultBar::tr("bound %1").arg(shown(bound));
    return ResultBar::tr("bound %1, gap %2").arg(shown(bound), qt(gapInWords(gap)));
}

QString flawInWords(Moment::Flaw flaw)
{
    switch (flaw) {
    case Moment::Flaw::Overlap:
        return ResultBar::tr("jobs overlap");
    case Moment::Flaw::Repeated:
        return ResultBar::tr("a job runs more than once");
    case Moment::Flaw::TooEarly:
        return ResultBar::tr("a job starts too early");
    case Moment::Flaw::None:
        break;
    }
    return {};
}

/// A yes is said by its label alone, and a no not at all.
QString detailInWords(const Detail& detail)
{
    const QString label = qt(detail.label).left(1).toLower() + qt(detail.label).mid(1);
    if (const bool* holds = std::get_if<bool>(&detail.value))
        return *holds ? label : QString{};
    return QString{"%1: %2"}.arg(label, shownSentence(detail.text()));
}

} // namespace

ResultBar::ResultBar(QWidget* parent)
    : QWidget(parent), m_title(new ElidedLabel), m_strip(new MeasureStrip), m_cost(new ElidedLabel),
      m_status(plainLabel()), m_maker(new ElidedLabel{"muted"}), m_facts(new ElidedLabel{"muted"}),
      m_progress(new QProgressBar), m_tools(row({}, {}, 2))
{
    paintAsSurface(this);
    setMagnification(1, {});
    m_status->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(80, 8);
    m_progress->setAccessibleName(tr("Progress"));
    QAction* stop = makeAction(this, tr("Stop"), {Qt::CTRL | Qt::Key_Period}, [this] { Q_EMIT stopRequested(); });
    stop->setIcon(icon(Symbol::Stop));
    m_running = widgetWith(row({m_progress, buttonFor(stop, Qt::ToolButtonTextBesideIcon)}));
    m_running->hide();
    setLayout(column({row({m_title, m_cost, m_status, {m_maker, 1}, m_running, m_tools}, {}, 10), m_facts, m_strip},
                     {14, 8, 8, 4}, 2));

    m_patience.setSingleShot(true);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_running->show();
        Q_EMIT patienceEnded();
    });
    followAppearance(this, [this] { showTexts(); });
}

void ResultBar::showResult(const Instance& instance, std::shared_ptr<const Result> result, const Measures& measures,
                           const QString& maker)
{
    m_result = std::move(result);
    m_objective = instance.objective;
    m_jobs = instance.size();
    m_measures = measures;
    m_makerName = maker;
    showTexts();
}

void ResultBar::showNothing()
{
    m_result.reset();
    m_moment.reset();
    showTexts();
}

void ResultBar::showMoment(std::optional<Moment> moment)
{
    if (!moment && !m_moment)
        return;
    m_moment = std::move(moment);
    showTexts();
}

void ResultBar::setRunning(bool running)
{
    m_progress->setRange(0, 0);
    m_isRunning = running;
    if (running) {
        m_patience.start(patienceMilliseconds);
    } else {
        m_patience.stop();
        m_running->hide();
    }
    if (!m_result)
        showTexts();
}

void ResultBar::showFraction(double fraction)
{
    m_progress->setRange(0, progressTicks);
    m_progress->setValue(qRound(fraction * progressTicks));
}

void ResultBar::showInterim(Objective objective, const std::optional<Number>& cost, const Measures& measures,
                            const std::optional<Number>& bound)
{
    showNothing();
    if (cost) {
        m_cost->setText(tr("So far %1").arg(shown(*cost)));
        m_strip->showMeasures(measures);
    }
    if (bound)
        m_facts->setText(cost ? boundInWords(objective, *cost, *bound) : tr("bound %1").arg(shown(*bound)));
}

void ResultBar::setMagnification(double factor, const QString& title)
{
    const QFont base = QApplication::font();
    for (QLabel* label : {m_status, m_maker, m_facts})
        label->setFont(resized(base, std::max(1.0, 0.85 * factor)));
    m_cost->setFont(resized(base, std::max(1.55, 1.2 * factor), title.isEmpty() ? QFont::DemiBold : QFont::Normal));
    m_title->setFont(resized(base, 1.2 * factor, QFont::DemiBold));
    m_title->setText(title);
    m_title->setVisible(!title.isEmpty());
    m_title->setContentsMargins(0, 0, 20, 0);
    m_strip->setVisible(factor == 1);
    for (int tool = 0; tool < m_tools->count(); ++tool)
        m_tools->itemAt(tool)->widget()->setVisible(factor == 1);
}

void ResultBar::addTool(QAction* action)
{
    m_tools->addWidget(buttonFor(action));
}

QString ResultBar::headline() const
{
    return (m_cost->text() + " " + m_status->text()).trimmed();
}

void ResultBar::showPill(const QString& text, Tone tone)
{
    const QColor ink = theme().of(tone);
    const QString style =
        QString{"color: %1; background: %2; border-radius: 8px; padding: 2px 8px; font-weight: 600;"}.arg(
            ink.name(), theme().tint(ink).name());
    if (m_status->styleSheet() != style)
        m_status->setStyleSheet(style);
    m_status->setText(text);
    m_status->setVisible(!text.isEmpty());
}

void ResultBar::showMomentTexts()
{
    const Moment& moment = *m_moment;
    const bool isSchedule = moment.placed == m_jobs && moment.flaw == Moment::Flaw::None;
    const QString figure = moment.inPassing ? shownInPassing(moment.cost.toDouble()) : shown(moment.cost);
    m_cost->setText(moment.placed == 0 && moment.cost == 0
                        ? tr("No job placed")
                        : (info(m_objective).maximised ? tr("Value %1") : tr("Cost %1")).arg(figure));
    m_cost->setAccessibleDescription({});
    showPill(isSchedule ? tr("at this step") : tr("so far"), Tone::Muted);
    m_maker->setText(m_makerName);
    QStringList facts{tr("%1 of %2 placed").arg(qt(grouped(moment.placed)), qt(counted(m_jobs, "job"))),
                      flawInWords(moment.flaw)};
    facts.removeAll(QString{});
    m_facts->setText(joinedFacts(facts));
}

void ResultBar::showTexts()
{
    m_strip->showMeasures(m_result && !m_moment ? std::optional{m_measures} : std::nullopt);
    if (!m_result) {
        m_cost->setText(m_isRunning ? tr("Solving…") : tr("No schedule"));
        m_maker->clear();
        m_facts->setText(" ");
        return showPill({}, Tone::Muted);
    }
    if (m_moment)
        return showMomentTexts();
    const Result& result = *m_result;
    m_maker->setText(result.algorithm.empty() ? m_makerName : joinedFacts({m_makerName, duration(result.seconds)}));
    m_cost->setText((info(m_objective).maximised ? tr("Value %1") : tr("Cost %1")).arg(shown(result.cost)));
    m_cost->setAccessibleDescription(shownExactly(result.cost));
    const Tone tone = result.status == Status::Optimal    ? Tone::Good
                      : result.status == Status::Feasible ? Tone::Muted
                                                          : Tone::Accent;
    showPill(qt(statusInWords(result.status)), tone);

    QStringList facts;
    if (!result.cost.isInteger())
        facts << otherSpellingOf(result.cost);
    if (result.cutShort)
        facts << tr("stopped early");
    if (result.bound && result.status != Status::Optimal)
        facts << boundInWords(m_objective, result.cost, *result.bound);
    facts << qt(counted(m_measures.blocks, "block"));
    for (const Detail& detail : result.details)
        facts << detailInWords(detail);
    facts.removeAll(QString{});
    m_facts->setText(joinedFacts(facts));
}

} // namespace schedex
