#include "core/algorithms/squared/additive_scheme/AdditiveSchemeNarrator.h"

#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/Drawing.h"
#include "core/model/Evaluator.h"
#include "core/model/Text.h"

#include <cmath>

namespace schedex::additive_scheme {
namespace {

enum Line { GridLine = 1, GuessLine, PriceLine, StartLine = 5, LengthLine, CutLine, AssignLine, MergeLine };

constexpr int mostTicksDrawn = 160;
constexpr int pointsPerCurve = 400;
constexpr int mostJobCurves = 12;

std::string rough(double value)
{
    return Number::fromDouble(value).toDecimal(std::abs(value) < 1 ? 4 : 2);
}

} // namespace

AdditiveSchemeNarrator::AdditiveSchemeNarrator(const Instance& instance, const EndGrid& grid,
                                               const Tolerances& tolerances, Run& run)
    : m_instance(instance), m_grid(grid), m_tolerances(tolerances), m_run(run)
{
    StepWriter step = run.step("grid", GridLine);
    if (!step)
        return;
    step.say("The cost may be εW = {} above the optimum. Moving an optimum to the nearest multiples of {} adds at most "
             "{}, so only schedules on that grid need searching.",
             tolerances.guarantee, Number::ratio(1, grid.unit()), tolerances.rounding);
    for (const DueWindow& window : grid.windows())
        step.flash(Span{SpanStyle::Band, 0, window.from - 1, window.to, "grid", Tone::Muted});
    for (int tick = 0; grid.ticks() <= mostTicksDrawn && tick < grid.ticks(); ++tick)
        step.put("grid", tick, Marker{grid.timeOf(tick), "", Tone::Muted, 0});
    plotPrices(step, std::vector<double>(instance.jobs.size()));
}

void AdditiveSchemeNarrator::guessed(const Order& order)
{
    if (StepWriter step = m_run.step("incumbent", GuessLine)) {
        step.say("An assignment, improved by swaps, gives a first schedule that costs {}. The search only has to look "
                 "for one that is clearly cheaper.",
                 squaredCost(m_instance, order));
        step.show(squaredTiming(m_instance, order));
    }
}

void AdditiveSchemeNarrator::bounded(const GridBound& bound)
{
    m_bound = &bound;
    m_path = {{m_nodes++, Node{-1, "≥ " + rough(bound.value())}}};
    if (StepWriter step = m_run.step("bound", PriceLine)) {
        step.say(
            "Each job's curve is lowered by an amount λ, and a time's price is the lowest curve there. Σλ plus the "
            "{} cheapest times, 1 apart, is {}: no schedule on the grid costs less.",
            m_instance.size(), rough(bound.value()));
        plotPrices(step, bound.multipliers());
        for (const int end : bound.cheapestEnds()) {
            step.flash("prices", Dot{m_grid.timeOf(end).toDouble(), bound.price(end), "", noJob, Tone::Good});
            step.flash(Span{SpanStyle::Slot, 0, startOf(end), m_grid.timeOf(end), "", Tone::Good});
        }
        drawNode(step, m_path.back(), NodeState::Current);
    }
}

void AdditiveSchemeNarrator::entered(const PatternChoice& choice, std::size_t choices, const std::vector<int>& ends)
{
    m_path.push_back({m_nodes++, Node{m_path.back().index}});
    const std::string_view kind = choice.length > 0 ? "block" : ends.empty() ? "start" : "idle";
    StepWriter step = m_run.step(kind, choice.length > 0 ? LengthLine : StartLine);
    if (!step)
        return;
    const Number start = startOf(choice.firstEnd);
    if (choice.length > 0) {
        step.say("The block from {} gets {}.", start, counted(choice.length, "slot"));
        askForNumber(step, "How many slots does this block get?", choice.length,
                     {1, m_instance.size() - std::ssize(ends)});
    } else if (ends.empty()) {
        step.say("The first block starts at {}.", start);
    } else {
        step.say("After an idle period of {}, the next block starts at {}.", start - m_grid.timeOf(ends.back()), start);
    }
    if (choices > 1)
        step.say("Of {} this has the least bound, {}.", counted(choices, "choice"), rough(choice.bound));
    else
        step.say("There is no other choice; the bound is {}.", rough(choice.bound));
    m_path.back().node.label = labelOf(choice, ends);
    drawNode(step, m_path.back(), NodeState::Current);
    step.clear(StepWriter::scheduleLayer);
    drawSlots(step, ends, choice, Tone::Accent);
}

void AdditiveSchemeNarrator::left()
{
    m_path.pop_back();
}

void AdditiveSchemeNarrator::pruned(const PatternChoice& choice, std::size_t choices, const std::vector<int>& ends,
                                    double threshold)
{
    StepWriter step = m_run.step("prune", CutLine);
    if (!step)
        return;
    step.say("The best choice left here, {}, has the bound {}. From {} on, a branch cannot gain enough to matter for "
             "εW = {}, so {} cut.",
             labelOf(choice, ends), rough(choice.bound), rough(threshold), m_tolerances.guarantee,
             choices > 1 ? fmt::format("all {} are", grouped(choices)) : "it is");
    drawNode(step, {m_nodes++, Node{m_path.back().index, labelOf(choice, ends)}}, NodeState::CutByBound);
    // The best schedule steps aside for the pattern that is being cut.
    if (m_path.size() > 1 || m_nodes > 2) {
        step.clear(StepWriter::scheduleLayer);
        drawSlots(step, ends, choice, Tone::Bad);
    }
}

void AdditiveSchemeNarrator::assigned(const Order& order, const std::vector<int>& ends, bool improves)
{
    if (StepWriter step = m_run.step("assign", AssignLine)) {
        Schedule schedule;
        for (std::size_t place = 0; place < order.size(); ++place)
            schedule.push_back({order[place], 0, startOf(ends[place]), m_grid.timeOf(ends[place])});
        step.say("All {} are fixed, so choosing their jobs is an assignment problem. The cheapest way costs {}.",
                 counted(order.size(), "slot"), costOf(m_instance, schedule));
        step.show(schedule);
    }
    if (StepWriter step = improves ? m_run.milestone("merge", MergeLine) : m_run.step("merge", MergeLine)) {
        step.say("Block merging frees this order from the grid. It then costs {}, {}.", squaredCost(m_instance, order),
                 improves ? "the least so far" : "which is no gain");
        step.clear("slots");
        step.show(squaredTiming(m_instance, order));
        if (m_current && m_current->index == m_path.back().index)
            drawNode(step, m_path.back(), improves ? NodeState::Best : NodeState::Open);
    }
}

void AdditiveSchemeNarrator::plotPrices(StepWriter& step, const std::vector<double>& multipliers) const
{
    std::vector<double> prices;
    m_grid.price(multipliers, HUGE_VAL, prices);
    const double lowest = std::min(0.0, std::ranges::min(prices));
    const double headroom = std::max(-lowest / 2, greatest(m_instance, &Job::w).toDouble());
    step.panel("prices", Plot{.title = m_bound ? "Price of ending at a time" : "What each job costs",
                              .xLabel = "end",
                              .yLabel = m_bound ? "cost − λ" : "cost",
                              .y = Range{lowest - headroom / 8, headroom}});
    const int stride = m_grid.ticks() / pointsPerCurve + 1;
    const auto curveOf = [&](const std::function<std::optional<double>(int)>& valueAt) {
        std::vector<PlotPoint> points;
        for (int tick = 0; tick < m_grid.ticks(); tick += stride) {
            if (const std::optional<double> value = valueAt(tick))
                points.push_back({m_grid.timeOf(tick).toDouble(), *value});
        }
        return points;
    };
    for (JobId job = 0; job < std::min(m_instance.size(), mostJobCurves); ++job) {
        const auto lowered = [&](int tick) {
            const std::optional<double> cost = m_grid.cost(job, tick);
            return cost ? std::optional{*cost - multipliers[job]} : cost;
        };
        step.put("prices/jobs", job, Curve{curveOf(lowered), "", job});
    }
    if (m_bound) {
        step.put("prices/lowest", 0,
                 Curve{curveOf([&](int tick) { return prices[tick]; }), "", noJob, Tone::Plain, CurveStyle::Bold});
    }
}

void AdditiveSchemeNarrator::drawSlots(StepWriter& step, std::vector<int> ends, const PatternChoice& choice,
                                       Tone tone) const
{
    const std::size_t fixed = ends.size();
    for (int place = 0; place < std::max(1, choice.length); ++place)
        ends.push_back(choice.firstEnd + place * m_grid.unit());
    step.clear("slots");
    step.clear("prices/slots");
    for (std::size_t place = 0; place < ends.size(); ++place) {
        const Tone shade = place < fixed ? Tone::Plain : tone;
        const Number end = m_grid.timeOf(ends[place]);
        const auto key = static_cast<std::int64_t>(place);
        step.put("slots", key, Span{SpanStyle::Slot, 0, end - 1, end, "", shade});
        step.put("prices/slots", key, Dot{end.toDouble(), m_bound->price(ends[place]), "", noJob, shade});
    }
}

void AdditiveSchemeNarrator::drawNode(StepWriter& step, const Visit& visit, NodeState state)
{
    step.panel("search", Tree{"Patterns"});
    if (m_current)
        step.put("search/nodes", m_current->index, m_current->node);
    Node node = visit.node;
    node.state = state;
    step.put("search/nodes", visit.index, std::move(node));
    m_current = state == NodeState::Current ? std::optional{visit} : std::nullopt;
}

std::string AdditiveSchemeNarrator::labelOf(const PatternChoice& choice, const std::vector<int>& ends) const
{
    if (choice.length > 0)
        return counted(choice.length, "slot");
    const Number start = startOf(choice.firstEnd);
    return ends.empty() ? fmt::format("start {}", start) : fmt::format("idle {}", start - m_grid.timeOf(ends.back()));
}

} // namespace schedex::additive_scheme
