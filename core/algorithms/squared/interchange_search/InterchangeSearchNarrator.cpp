#include "core/algorithms/squared/interchange_search/InterchangeSearchNarrator.h"

#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/Drawing.h"

#include <climits>

namespace schedex::interchange_search {
namespace {

enum Line { StartLine = 1, RepeatLine, TrialLine = 4, KeepLine, StopLine };

Order movedJobs(InterchangeMove move)
{
    const std::span<const JobId> jobs = move.back().splice.jobs;
    return move.size() == 1 ? Order{jobs.back(), jobs.front()} : Order{jobs.front()};
}

} // namespace

InterchangeSearchNarrator::InterchangeSearchNarrator(const Instance& instance, const std::vector<PricedOrder>& machines,
                                                     Run& run)
    : m_instance(instance), m_machines(machines), m_run(run)
{
    if (StepWriter step = run.step("start", StartLine)) {
        m_plotCeiling = std::max(1.6 * totalCost(machines).toDouble(), 1e-9);
        drawCurrent(step);
        step.say("Timed by block merging, the first order costs {}. Its neighbours differ from it by one swap{}.",
                 m_cost, instance.machines > 1 ? ", or by one job changing machine" : "");
    }
}

void InterchangeSearchNarrator::tried(InterchangeMove move, bool better)
{
    ++m_trials;
    if (better && m_run.tracing())
        m_lastMove = describe(move);
    if (m_instance.size() > mostJobsForTrials)
        return;
    StepWriter step = m_run.step("trial", TrialLine);
    if (!step)
        return;
    const Number change = costChange(m_machines, move);
    const Number cost = m_cost + change;
    if (change == 0)
        step.say("{} would also cost {}. Only a strict gain counts.", describe(move), cost);
    else
        step.say("{} would cost {}, which is {} {}.", describe(move), cost, abs(change), better ? "less" : "more");
    if (better || m_trials % 4 == 0)
        step.ask(describe(move) + ": does that lower the cost?", {"Yes", "No"}, better ? 0 : 1);
    Schedule pieces;
    for (const OrderChange& part : move) {
        const Schedule timed = squaredTiming(m_instance, m_machines[part.machine].orderWith(part.splice), part.machine);
        pieces.insert(pieces.end(), timed.begin(), timed.end());
    }
    const Order moved = movedJobs(move);
    const Tone tone = better ? Tone::Good : Tone::Bad;
    drawTrial(step, pieces, moved, cost, tone);
    const auto x = static_cast<double>(m_trials);
    const double height = std::min(cost.toDouble(), 0.85 * m_plotCeiling);
    step.put("history/line", m_samples++, Sample{x, m_cost.toDouble()});
    step.put("history/trials", m_trials,
             Dot{x, height, height < cost.toDouble() ? "↑" : "", noJob, better ? Tone::Good : Tone::Muted});
    const std::string what = moved.size() == 2
                                 ? fmt::format("{} ↔ {}", m_instance[moved[0]].name, m_instance[moved[1]].name)
                                 : fmt::format("{} → M{}", m_instance[moved[0]].name, move.back().machine + 1);
    step.panel("trials", Table{"Neighbours tried, latest first", {"Move", "Cost", "Change"}});
    step.put("trials/rows", INT_MAX - m_trials,
             Row{{what, cost.toBrief(), withSign(change)}, noJob, better ? Tone::Good : Tone::Plain});
}

void InterchangeSearchNarrator::accepted()
{
    if (StepWriter step = m_run.step("accept", KeepLine)) {
        const Number before = m_cost;
        drawCurrent(step);
        step.say("{} lowers the cost from {} to {}, so the search goes on from there.", m_lastMove, before, m_cost);
    }
}

void InterchangeSearchNarrator::swept()
{
    if (StepWriter step = m_run.milestone("sweep", RepeatLine)) {
        drawCurrent(step);
        step.say("The sweep ends at {}. It changed the order, so every neighbour gets another try.", m_cost);
    }
}

void InterchangeSearchNarrator::stuck()
{
    if (StepWriter step = m_run.milestone("local-optimum", StopLine)) {
        drawCurrent(step);
        step.say("No neighbour costs less than {}, so this is a local optimum. An order that is two or more moves away "
                 "may still be cheaper.",
                 m_cost);
    }
}

std::string InterchangeSearchNarrator::describe(InterchangeMove move) const
{
    const Order moved = movedJobs(move);
    if (moved.size() == 2)
        return "Swapping " + namesOf(m_instance, moved);
    return fmt::format("Moving {} to place {} on machine {}", m_instance[moved[0]].name, move.back().splice.from + 1,
                       move.back().machine + 1);
}

void InterchangeSearchNarrator::drawCurrent(StepWriter& step)
{
    m_cost = totalCost(m_machines);
    step.clear(trialLayer);
    step.show(squaredTiming(m_instance, ordersOf(m_machines)));
    step.panel("history", Plot{.title = "Cost of each neighbour",
                               .xLabel = "neighbours tried",
                               .yLabel = "cost",
                               .y = Range{0, m_plotCeiling}});
    step.put("history/line", m_samples++, Sample{static_cast<double>(m_trials), m_cost.toDouble()});
}

} // namespace schedex::interchange_search
