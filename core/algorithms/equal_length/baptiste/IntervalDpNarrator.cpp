#include "core/algorithms/equal_length/baptiste/IntervalDpNarrator.h"

#include "core/algorithms/equal_length/Drawing.h"
#include "core/model/Text.h"

#include <algorithm>

namespace schedex::equal_length::baptiste {
namespace {

Order jobsOf(const Split& split)
{
    Order jobs = split.before;
    jobs.push_back(split.job);
    jobs.insert(jobs.end(), split.after.begin(), split.after.end());
    std::ranges::sort(jobs);
    return jobs;
}

std::vector<Number> startsOf(const Split& split)
{
    std::vector<Number> starts;
    for (const SplitOption& option : split.options) {
        if (option.start)
            starts.push_back(*option.start);
    }
    return starts;
}

std::string intervalText(const Split& split)
{
    return split.to ? fmt::format("between {} and {}", split.from, *split.to) : fmt::format("from {} on", split.from);
}

} // namespace

void IntervalDpNarrator::ranked()
{
    if (StepWriter step = m_run.step("rank", m_lines.rank)) {
        if (dropsJobs()) {
            step.say("The jobs are ranked by due date. Among those that are on time, none need start while one of "
                     "better rank waits.");
        } else {
            step.say("The jobs are ranked by weight, and none may start while one of better rank waits.");
            if (const auto pair = findDisagreement(m_instance, m_ranked))
                step.say("{} is heavier than {} but due later, so this rule may miss the optimum.",
                         m_instance[pair->first].name, m_instance[pair->second].name);
            else
                step.say("No heavier job is due later, so some optimum obeys this rule.");
        }
        showAtReleases(step, m_instance, m_ranked);
        showRanks(step, nullptr);
    }
}

void IntervalDpNarrator::planned(const IntervalPlan& plan, Schedule pinned)
{
    if (!m_run.tracing() || plan.splits.empty())
        return;
    m_placed = std::move(pinned);
    m_final = dropsJobs() ? leftShifted(m_instance, {plan.order(m_instance)}) : plan.pieces(m_instance);
    m_horizon = m_final.back().end;
    for (const Number& start : startsOf(plan.splits[0]))
        m_horizon = std::max(m_horizon, start + m_instance[0].p);
    for (const Split& split : plan.splits) {
        if (split.options.size() > 1 && jobsOf(split).size() > 1)
            opened(split);
        decided(split);
    }
}

void IntervalDpNarrator::opened(const Split& split)
{
    if (StepWriter step = m_run.step("interval", m_lines.interval)) {
        const Order jobs = jobsOf(split);
        const std::vector<Number> starts = startsOf(split);
        const std::string& name = m_instance[split.job].name;

        step.say("The time {} is for {}, of which {} ranks last.", intervalText(split), namesOf(m_instance, jobs),
                 name);
        step.say("It has {}{}.", counted(starts.size(), "possible start"),
                 dropsJobs() ? " on time, or can be dropped" : "");
        step.clearChart();
        showPieces(step, m_instance, m_placed);
        showAtReleases(step, m_instance, jobs);
        step.flash(Span{SpanStyle::Band, 0, split.from, split.to.value_or(m_horizon), {}, Tone::Accent});
        step.flash(Highlight{split.job});
        showTicks(step, starts);
        showRanks(step, &split);
        showOptions(step, split, false);
    }
}

void IntervalDpNarrator::decided(const Split& split)
{
    const SplitOption& chosen = split.options[split.chosen];
    StepWriter step = chosen.start ? m_run.step("split", m_lines.split) : m_run.step("drop", m_lines.drop);
    if (!step)
        return;
    const Job& job = m_instance[split.job];
    m_placed.push_back(*std::ranges::find(m_final, split.job, &Piece::job));
    step.clearChart();
    showPieces(step, m_instance, m_placed);
    showAtReleases(step, m_instance, jobsOf(split), split.job);
    step.flash(Highlight{split.job});
    showRanks(step, &split);
    showOptions(step, split, true);
    if (dropsJobs() && split.options.size() > 1)
        askYesOrNo(step, fmt::format("Does {} stay on time?", job.name), chosen.start.has_value());
    if (chosen.start)
        return explainStart(step, split, *chosen.start);
    if (split.options.size() == 1)
        step.say("{} has no place {} at which it ends by its due date, {}.", job.name, intervalText(split), job.d);
    else
        step.say("Keeping {} on time would cost {} at best, against {} without it.", job.name,
                 std::ranges::min(std::span{split.options}.first(split.chosen), {}, &SplitOption::total).total(),
                 chosen.total());
    step.say("It is dropped at the price of its weight, {}, and runs behind the jobs that are on time.", job.w);
}

void IntervalDpNarrator::explainStart(StepWriter& step, const Split& split, const Number& start) const
{
    const Job& job = m_instance[split.job];
    const SplitOption& chosen = split.options[split.chosen];
    if (split.options.size() == 1)
        step.say("{} has one possible start {}: at {} it {}.", job.name, intervalText(split), start,
                 latenessText(m_instance, split.job, start));
    else if (split.before.empty() && split.after.empty())
        step.say("{} starts at {} and {}.", job.name, start, latenessText(m_instance, split.job, start));
    else
        step.say("{} does best at {}: {} before it, {} of its own and {} after it make {}.", job.name, start,
                 chosen.before, chosen.own, chosen.after, chosen.total());
    if (!split.before.empty()) {
        step.say("Released by then, {} must go first{}.", namesOf(m_instance, split.before),
                 dropsJobs() ? " or be dropped" : "");
        step.flash(Span{SpanStyle::Bracket, 0, split.from, start, orderText(m_instance, split.before)});
    }
    if (!split.after.empty()) {
        step.say("{} {} released later.", namesOf(m_instance, split.after), split.after.size() == 1 ? "is" : "are");
        step.flash(Span{SpanStyle::Bracket, 0, start + job.p, split.to.value_or(m_horizon),
                        orderText(m_instance, split.after)});
    }
    if (!dropsJobs())
        askWhichTime(step, fmt::format("Where does {} start?", job.name), startsOf(split), start);
}

void IntervalDpNarrator::showRanks(StepWriter& step, const Split* split) const
{
    if (m_lines.rank == 0)
        return;
    const Order inside = split ? jobsOf(*split) : allJobs(m_instance);
    std::vector<Row> rows;
    for (const JobId id : m_ranked) {
        const Job& job = m_instance[id];
        const Tone tone = split && id == split->job                ? Tone::Accent
                          : std::ranges::binary_search(inside, id) ? Tone::Plain
                                                                   : Tone::Muted;
        rows.push_back(
            {{job.name, std::to_string(rows.size() + 1), job.w.toBrief(), job.d.toBrief(), job.r.toBrief()}, id, tone});
    }
    showTable(step, "ranks", {"Ranks", {"Job", "Rank", "w", "d", "r"}}, std::move(rows));
}

void IntervalDpNarrator::showOptions(StepWriter& step, const Split& split, bool withCosts) const
{
    const auto cell = [&](const Number& cost) { return withCosts ? cost.toBrief() : "?"; };
    std::vector<Row> rows;
    for (const SplitOption& option : split.options)
        rows.push_back({{option.start ? option.start->toBrief() : "drop", cell(option.before), option.own.toBrief(),
                         cell(option.after), cell(option.total())}});
    if (withCosts)
        rows[split.chosen].tone = Tone::Accent;
    showTable(step, "options",
              {"Cost by start of " + m_instance[split.job].name, {"Start", "Before", "Own", "After", "Total"}},
              std::move(rows));
}

} // namespace schedex::equal_length::baptiste
