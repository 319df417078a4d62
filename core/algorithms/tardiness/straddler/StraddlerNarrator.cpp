#include "core/algorithms/tardiness/straddler/StraddlerNarrator.h"

#include "core/model/Text.h"

#include <algorithm>

namespace schedex::straddler {
namespace {

constexpr int startLine = 1;
constexpr int roundLine = 2;
/// Guesses that lead nowhere are much alike, and can run to millions.
constexpr int mostFailuresShown = 8;

std::size_t sumOf(const Plan& plan, std::size_t Stage::*count)
{
    std::size_t sum = 0;
    for (const Stage& stage : plan.stages)
        sum += stage.*count;
    return sum;
}

const Piece& pieceOf(const Schedule& schedule, JobId job)
{
    return *std::ranges::find(schedule, job, &Piece::job);
}

std::string fateOf(const Stage& stage)
{
    std::vector<std::string> parts{fmt::format("{} kept", grouped(stage.kept))};
    for (const auto& [count, word] : {std::pair{stage.infeasible, "without room"},
                                      {stage.bounded, "too dear"},
                                      {stage.dominated, "dominated"},
                                      {stage.merged, "merged"}}) {
        if (count > 0)
            parts.push_back(fmt::format("{} {}", grouped(count), word));
    }
    return joined(parts, ", ");
}

} // namespace

std::string StraddlerNarrator::inWords(const Guess& guess) const
{
    std::vector<std::string> parts;
    for (const Anchor& anchor : guess) {
        parts.push_back(fmt::format("{} straddles {}", m_instance[anchor.straddler].name, m_costly.dates[anchor.date]));
    }
    return listed(parts, 4);
}

Schedule StraddlerNarrator::layOut(const Plan& plan, std::size_t decided, int pushed) const
{
    const std::span<const Decision> decisions = std::span{plan.decisions}.first(decided);
    Schedule schedule;
    Number time = 0;
    const auto append = [&](JobId job) {
        schedule.push_back({job, 0, time, time + m_instance[job].p});
        time = schedule.back().end;
    };
    for (int anchor = 0; anchor < std::ssize(plan.guess); ++anchor) {
        std::ranges::for_each(earlyJobs(m_costly, plan.guess, decisions, anchor), append);
        if (anchor < pushed)
            append(plan.guess[anchor].straddler);
        time = std::max(time, m_costly.dates[plan.guess[anchor].date]);
        for (const Decision& decision : decisions) {
            if (decision.block == anchor)
                append(decision.job);
        }
    }
    return schedule;
}

void StraddlerNarrator::drawPlan(StepWriter& step, const Plan& plan, std::size_t decided, int pushed) const
{
    const Schedule placed = layOut(plan, decided, pushed);
    step.clearChart();
    step.show(placed);
    std::vector<bool> shown(m_instance.jobs.size());
    for (const Piece& piece : placed)
        shown[piece.job] = true;
    Number from = 0;
    Number free = 0;
    for (int index = 0; index < std::ssize(plan.guess); ++index) {
        const JobId job = plan.guess[index].straddler;
        const Number& date = m_costly.dates[plan.guess[index].date];
        // The chart itself marks a due date that all jobs share.
        if (!allEqual(m_instance, &Job::d))
            step.put("anchors", index, Marker{date, fmt::format("d = {}", date)});
        if (from < date)
            step.put("intervals", index,
                     Span{SpanStyle::Bracket, 0, from, date,
                          plan.guess.size() > 1 ? fmt::format("super-interval {}", index + 1) : "room for early jobs"});
        from = date;
        if (shown[job])
            continue;
        shown[job] = true;
        const Number start = std::max(free, date - m_instance[job].p / 2);
        free = start + m_instance[job].p;
        step.put(StepWriter::scheduleLayer, job, Bar{job, 0, start, free, 1, false, "", Tone::Accent});
    }
    Number time = 0;
    for (const JobId job : m_costly.jobs) {
        if (!shown[job])
            step.put(StepWriter::scheduleLayer, job, Bar{job, 0, time, time + m_instance[job].p, 2});
        time += m_instance[job].p;
    }
}

void StraddlerNarrator::drawStages(StepWriter& step, const Plan& plan) const
{
    const auto stages = static_cast<double>(m_costly.jobs.size() - plan.guess.size());
    step.clear("stages");
    step.panel("stages", Plot{"States per stage", "jobs decided", "states", Range{0, std::max(1.0, stages)}});
    const auto draw = [&](std::string_view layer, const char* label, Tone tone, double first, auto countOf) {
        step.put(layer, 0, Sample{0, first, label, tone});
        for (std::size_t stage = 1; stage <= plan.stages.size(); ++stage) {
            step.put(
                layer, static_cast<std::int64_t>(stage),
                Sample{static_cast<double>(stage), static_cast<double>(countOf(plan.stages[stage - 1])), label, tone});
        }
    };
    draw("stages/dropped", "dropped", Tone::Muted, 0,
         [](const Stage& stage) { return stage.infeasible + stage.bounded + stage.dominated; });
    draw("stages/kept", "kept", Tone::Accent, 1, [](const Stage& stage) { return stage.kept; });
    if (m_roundLimit)
        draw("stages/merged", "merged", Tone::Good, 0, [](const Stage& stage) { return stage.merged; });
}

void StraddlerNarrator::addRow(StepWriter& step, Row row)
{
    step.panel("guesses", Table{"Guesses", {"Straddlers", "States", "Cost"}});
    if (m_rows > 0)
        step.put("guesses/rows", m_rows - 1, m_lastRow);
    m_lastRow = row;
    row.tone = Tone::Accent;
    step.put("guesses/rows", m_rows++, std::move(row));
}

void StraddlerNarrator::listGuess(StepWriter& step, const Plan& plan, const Number& cost)
{
    std::vector<std::string> names;
    for (const Anchor& anchor : plan.guess)
        names.push_back(m_instance[anchor.straddler].name);
    addRow(step, {{joined(names, ", "), grouped(sumOf(plan, &Stage::kept)), plan.found ? cost.toBrief() : "too dear"},
                  noJob,
                  plan.found ? Tone::Good : Tone::Muted});
}

void StraddlerNarrator::started(const Schedule& schedule, const Number& cost)
{
    if (StepWriter step = m_run.step("start", startLine)) {
        if (!m_costly.setAside.empty())
            step.say("{} can run last for free.", namesOf(m_instance, m_costly.setAside));
        if (m_costly.jobs.empty()) {
            step.say("Nothing is left to decide.");
        } else {
            step.say("A heuristic gives a cost of {} to beat. Some job must straddle the {}due date {}; the program "
                     "tries each.",
                     cost, m_costly.dates.size() > 1 ? "last " : "", m_costly.dates.back());
            addRow(step, {{"heuristic", "", cost.toBrief()}});
        }
        step.show(schedule);
    }
}

void StraddlerNarrator::round(const Number& target, const Number& limit)
{
    const std::optional<Number> previous = std::exchange(m_roundLimit, limit);
    if (StepWriter step = m_run.milestone("round", roundLine)) {
        if (previous)
            step.say("No guess reaches {}, so U doubles to {}, and the cells grow with it.", *previous, target);
        else
            step.say("The last job alone costs at least U = {}. The size of the cells follows from U.", target);
        step.say("This round looks for a cost up to (1 + ε)U = {}.", limit);
        addRow(step, {{fmt::format("U = {}", target), "", fmt::format("≤ {}", limit)}});
    }
}

void StraddlerNarrator::guessed(const Plan& plan, const Schedule& best, const Number& before, const Number& cost)
{
    if (!m_run.tracing() || (!plan.found && (plan.stages.empty() || ++m_failuresShown > mostFailuresShown + 1)))
        return;
    if (StepWriter step = m_run.step(plan.found ? "improve" : "guess", m_lines.guess)) {
        step.say("Suppose that {}.", inWords(plan.guess));
        drawPlan(step, plan, 0, 0);
        if (plan.found) {
            step.say("The cheapest state at the end gives {}, which {} {}.", cost, cost < before ? "beats" : "matches",
                     before);
            step.show(best);
            for (const Anchor& anchor : plan.guess)
                step.flash(Highlight{anchor.straddler});
        } else {
            step.say("After {} no state is left that could {}.", counted(plan.stages.size(), "job"),
                     m_roundLimit && *m_roundLimit < cost ? fmt::format("stay within {}", *m_roundLimit)
                                                          : fmt::format("beat {}", cost));
            if (m_failuresShown > mostFailuresShown)
                step.say("Further guesses that fail are not shown.");
        }
        if (const std::size_t merged = sumOf(plan, &Stage::merged))
            step.say("Rounding merged {}.", counted(merged, "state"));
        listGuess(step, plan, cost);
        drawStages(step, plan);
    }
}

void StraddlerNarrator::decided(const Plan& plan, std::size_t stage)
{
    const Decision& decision = plan.decisions[stage];
    const bool early = decision.block == Decision::early;
    if (StepWriter step = m_run.milestone(early ? "early" : "tardy", early ? m_lines.early : m_lines.tardy)) {
        const Job& job = m_instance[decision.job];
        const Number end = pieceOf(layOut(plan, stage + 1, 0), decision.job).end;
        if (early) {
            step.say("{} goes early and takes {} of the room before {}.", job.name, job.p, job.d);
        } else {
            step.say("{} joins the tardy block behind {}, where it is {} late and costs {}.", job.name,
                     m_costly.dates[plan.guess[decision.block].date], end - job.d, job.w * (end - job.d));
        }
        step.say("States at this stage: {}.", fateOf(plan.stages[stage]));
        step.ask(fmt::format("Where does {} (p = {}, w = {}, d = {}) go?", job.name, job.p, job.w, job.d),
                 {"Early", "Into a tardy block"}, early ? 0 : 1);
        drawPlan(step, plan, stage + 1, 0);
        step.flash(Highlight{decision.job});
        drawStages(step, plan);
        step.flash("stages", Rule{static_cast<double>(stage + 1), job.name});
    }
}

void StraddlerNarrator::pushed(const Plan& plan, int anchor)
{
    if (StepWriter step = m_run.milestone("push", m_lines.push)) {
        const JobId job = plan.guess[anchor].straddler;
        const Number& date = m_costly.dates[plan.guess[anchor].date];
        const Piece piece = pieceOf(layOut(plan, plan.decisions.size(), anchor + 1), job);
        Number weight = m_instance[job].w;
        for (const Decision& decision : plan.decisions)
            weight += decision.block == anchor ? m_instance[decision.job].w : 0;
        step.say("{} goes back in at {}.", m_instance[job].name, piece.start);
        drawPlan(step, plan, plan.decisions.size(), anchor + 1);
        if (piece.end > date) {
            step.say("It overhangs {} by x = {} and pushes what follows. With its block it weighs {}, so that adds {}.",
                     date, piece.end - date, weight, weight * (piece.end - date));
            step.flash(Arrow{0, date, 0, piece.end, fmt::format("x = {}", piece.end - date), Tone::Bad});
        } else {
            step.say("It fits before {} and pushes nothing.", date);
        }
        step.flash(Highlight{job});
    }
}

void StraddlerNarrator::replay(const Plan& plan, const Schedule& schedule, const Number& cost)
{
    if (StepWriter step = m_run.milestone("winner", m_lines.guess)) {
        step.say("In the winning guess {}. Here is its cheapest path, with the other jobs by falling w/p. For now no "
                 "job may cross {}.",
                 inWords(plan.guess), plan.guess.size() > 1 ? "these dates" : "that date");
        drawPlan(step, plan, 0, 0);
        drawStages(step, plan);
        step.put("guesses/rows", m_rows - 1, m_lastRow);
    }
    for (std::size_t stage = 0; stage < plan.decisions.size(); ++stage)
        decided(plan, stage);
    for (int anchor = 0; anchor < std::ssize(plan.guess); ++anchor)
        pushed(plan, anchor);
    if (StepWriter step = m_run.milestone("close", m_lines.close)) {
        step.say("Without idle time{} the schedule costs {}.",
                 m_costly.setAside.empty() ? "" : ", and with the free jobs at the end,", cost);
        step.show(schedule);
    }
}

void StraddlerNarrator::keptStart(const Schedule& schedule, const Number& cost)
{
    if (StepWriter step = m_run.milestone("keep-start", startLine)) {
        step.say("No guess has come down to the heuristic's {}, so its schedule stays.", cost);
        step.clearChart();
        step.show(schedule);
    }
}

} // namespace schedex::straddler
