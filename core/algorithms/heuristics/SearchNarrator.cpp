#include "core/algorithms/heuristics/SearchNarrator.h"

#include "core/algorithms/common/Timing.h"
#include "core/algorithms/heuristics/PlotCoordinate.h"
#include "core/model/Evaluator.h"
#include "core/model/Text.h"

#include <algorithm>

namespace schedex {
namespace {

constexpr int mostJobsInDetail = 60;

void openHistory(StepWriter& step, std::int64_t iteration)
{
    const double last = std::max(6.0, static_cast<double>(iteration));
    step.panel("history", Plot{"Cost by iteration", "iteration", "cost", Range{-0.03 * last, 1.06 * last}});
}

} // namespace

void SearchNarrator::started(const std::vector<SearchStart>& starts, std::size_t chosen)
{
    StepWriter step = m_run.milestone("start", 1);
    if (!step)
        return;
    const std::optional<Number> cost = draw(step, starts[chosen].orders);
    const std::string outcome = cost ? fmt::format("costs {}", *cost) : "does not fit into the slots yet";
    step.say("The search starts from {}, which {}.", starts[chosen].name, outcome);
    if (cost)
        plot(step, 0, *cost);
    if (starts.size() == 1)
        return;
    step.say("No other quick guess does better.");
    step.panel("moves", Table{"Quick guesses", {"Start", "Cost"}});
    for (std::size_t i = 0; i < starts.size(); ++i) {
        const std::optional<Number> itsCost = costOfOrders(starts[i].orders);
        step.put("moves/starts", static_cast<std::int64_t>(i),
                 Row{{starts[i].name, itsCost ? itsCost->toBrief() : "does not fit"},
                     noJob,
                     i == chosen ? Tone::Accent : Tone::Plain});
    }
}

void SearchNarrator::leapt(std::int64_t iteration, const BestFound& best, int line)
{
    if (!m_run.tracing() || !best.schedule() || (m_bestShown && *m_bestShown <= best.cost()))
        return;
    if (StepWriter step = m_run.milestone("best", line)) {
        step.say("By iteration {} the best cost has fallen to {}{}.", grouped(iteration), best.cost(),
                 m_bestShown ? fmt::format(", from {}", *m_bestShown) : "");
        step.show(*best.schedule());
        plot(step, iteration, best.cost());
    }
}

void SearchNarrator::finished(std::int64_t iterations, const BestFound& best, int line)
{
    if (!best.schedule())
        return;
    if (StepWriter step = m_run.milestone("finish", line)) {
        if (best.isUnbeatable())
            step.say("The cost is 0, so the search can stop.");
        else
            step.say("After {} the search returns the best schedule that it has seen. That costs {}; a better one "
                     "may exist.",
                     counted(iterations, "iteration"), best.cost());
        step.show(*best.schedule());
        step.put("history/best", 2 * m_samples,
                 Sample{static_cast<double>(iterations), finiteCoordinate(best.cost()), "best", Tone::Good});
        openHistory(step, iterations);
    }
}

bool SearchNarrator::isDetailed(std::int64_t iteration, std::int64_t mostIterations) const
{
    return iteration <= mostIterations && m_instance.size() <= mostJobsInDetail && m_run.tracing();
}

std::optional<Number> SearchNarrator::costOfOrders(const Orders& orders) const
{
    const std::optional<Schedule> timed = quickTiming(m_instance, orders);
    return timed ? std::optional{costOf(m_instance, *timed)} : std::nullopt;
}

std::optional<Number> SearchNarrator::draw(StepWriter& step, const Orders& orders)
{
    const std::optional<Schedule> timed = quickTiming(m_instance, orders);
    m_shown = timed ? *timed : leftShifted(m_instance, orders);
    step.show(m_shown);
    return timed ? std::optional{costOf(m_instance, m_shown)} : std::nullopt;
}

bool SearchNarrator::plot(StepWriter& step, std::int64_t iteration, const Number& cost)
{
    const auto x = static_cast<double>(iteration);
    const Number before = m_bestShown.value_or(cost);
    const bool isBest = !m_bestShown || cost < before;
    m_bestShown = std::min(before, cost);
    openHistory(step, iteration);
    step.put("history/best", 2 * m_samples, Sample{x, finiteCoordinate(before), "best", Tone::Good});
    step.put("history/best", 2 * m_samples + 1, Sample{x, finiteCoordinate(*m_bestShown), "best", Tone::Good});
    step.put("history/tried", m_samples++,
             Dot{x, finiteCoordinate(cost), "", noJob, isBest ? Tone::Good : Tone::Muted});
    return isBest;
}

const Piece& SearchNarrator::shownPiece(JobId job) const
{
    return *std::ranges::find(m_shown, job, &Piece::job);
}

} // namespace schedex
