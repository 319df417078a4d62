#include "widgets/player/ResultBar.h"

#include "core/model/Text.h"
#include "widgets/canvas/Drawing.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Facts.h"
#include "widgets/look/Icons.h"
#include "widgets/look/Words.h"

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

QString boundInWords(const Number& cost, const Number& bound)
{
    if (cost == 0)
        return ResultBar::tr("bound %1").arg(shown(bound));
    return ResultBar::tr("bound %1, gap %2 %").arg(shown(bound), qt((abs((cost - bound) / cost) * 100).toDecimal(2)));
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
    : QWidget(parent), m_cost(new ElidedLabel), m_status(plainLabel()), m_maker(new ElidedLabel{"muted"}),
      m_facts(new ElidedLabel{"muted"}), m_progress(new QProgressBar), m_tools(row({}, {}, 2))
{
    paintAsSurface(this);
    m_cost->setFont(resized(font(), 1.55, QFont::DemiBold));
    m_status->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(80, 8);
    m_progress->setAccessibleName(tr("Progress"));
    QAction* stop = makeAction(this, tr("Stop"), {Qt::CTRL | Qt::Key_Period}, [this] { Q_EMIT stopRequested(); });
    stop->setIcon(icon(Symbol::Stop));
    m_running = widgetWith(row({m_progress, buttonFor(stop, Qt::ToolButtonTextBesideIcon)}));
    m_running->hide();
    setLayout(column({row({m_cost, m_status, {m_maker, 1}, m_running, m_tools}, {}, 10), m_facts}, {14, 8, 8, 4}, 2));

    m_patience.setSingleShot(true);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_running->show();
        showPill(tr("solving…"), Tone::Muted);
    });
    followAppearance(this, [this] { showTexts(); });
}

void ResultBar::showResult(const Instance& instance, std::shared_ptr<const Result> result, const QString& maker)
{
    m_result = std::move(result);
    m_maximised = info(instance.objective).maximised;
    m_figures = qt(counted(blocksOf(m_result->schedule).size(), "block"));
    m_maker->setText(m_result->algorithm.empty() ? maker : joinedFacts({maker, duration(m_result->seconds)}));
    showTexts();
}

void ResultBar::showNothing()
{
    m_result.reset();
    m_maker->clear();
    showTexts();
}

void ResultBar::setRunning(bool running)
{
    m_progress->setRange(0, 0);
    if (running)
        return m_patience.start(patienceMilliseconds);
    m_patience.stop();
    m_running->hide();
    showTexts();
}

void ResultBar::showProgress(const Progress& known)
{
    if (known.fraction) {
        m_progress->setRange(0, progressTicks);
        m_progress->setValue(qRound(*known.fraction * progressTicks));
    }
    if (known.cost && !m_running->isHidden()) {
        m_cost->setText(tr("So far %1").arg(shown(*known.cost)));
        m_maker->clear();
        m_facts->setText(known.bound ? boundInWords(*known.cost, *known.bound) : QString{});
    }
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

void ResultBar::showTexts()
{
    if (!m_result) {
        m_cost->setText(tr("No schedule"));
        m_facts->setText(" ");
        return showPill({}, Tone::Muted);
    }
    const Result& result = *m_result;
    m_cost->setText((m_maximised ? tr("Value %1") : tr("Cost %1")).arg(shown(result.cost)));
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
        facts << boundInWords(result.cost, *result.bound);
    facts << m_figures;
    for (const Detail& detail : result.details)
        facts << detailInWords(detail);
    facts.removeAll(QString{});
    m_facts->setText(joinedFacts(facts));
}

} // namespace schedex
