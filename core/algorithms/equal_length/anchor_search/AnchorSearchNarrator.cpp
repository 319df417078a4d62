#include "core/algorithms/equal_length/anchor_search/AnchorSearchNarrator.h"

#include "core/algorithms/equal_length/Drawing.h"
#include "core/model/Evaluator.h"
#include "core/model/Text.h"

#include <algorithm>

namespace schedex::equal_length::anchor_search {
namespace {

enum Line { AnchorsLine = 1, SlotsLine, SkipLine, AssignLine, BestLine };

} // namespace

AnchorSearchNarrator::AnchorSearchNarrator(const Instance& instance, Run& run, bool hasGrid)
    : m_instance(instance), m_run(run), m_lineOffset(hasGrid ? 1 : 0), m_listening(run.tracing())
{
}

void AnchorSearchNarrator::gridChosen(const Number& point, const std::vector<Number>& all)
{
    m_gridPoint = point;
    if (StepWriter step = m_run.step("grid", 1)) {
        const Number& first = least(m_instance, &Job::d);
        const Number& last = greatest(m_instance, &Job::d);
        if (point == all.front())
            step.say("A job that ends by {} is on time anywhere, so only the last start τ up to that time matters. It "
                     "is one of {}.",
                     first, timesText(all));
        step.say("Now τ = {}: jobs start there, or whole lengths before or behind it.", point);
        step.clearChart();
        showAtReleases(step, m_instance, allJobs(m_instance));
        step.put("grid", 0, Marker{point, fmt::format("τ = {}", point)});
        if (first < last)
            step.put("grid", 1, Span{SpanStyle::Band, anyMachine, first, last, "due dates", Tone::Muted});
        showSlotCosts(step, m_instance, allJobs(m_instance), {}, {});
    }
}

void AnchorSearchNarrator::showAnchors(StepWriter& step, const Order& anchors) const
{
    Schedule schedule;
    step.clear("anchors");
    for (const JobId job : anchors) {
        const Number start = earliestStart(m_instance, job);
        schedule.push_back({job, 0, start, start + m_instance[job].p});
        step.put("anchors", job, Span{SpanStyle::Bracket, 0, start, schedule.back().end, "anchor", Tone::Accent});
    }
    step.clear("slots");
    showPieces(step, m_instance, schedule);
    showAtReleases(step, m_instance, m_others);
}

void AnchorSearchNarrator::anchored(const Order& anchors, const Order& others, std::vector<Number> slots)
{
    constexpr std::size_t mostLogged = 12;
    m_others = others;
    m_slots = std::move(slots);
    if (m_log.size() == mostLogged)
        m_log.erase(m_log.begin());
    m_log.push_back({{anchors.empty() ? "none" : orderText(m_instance, anchors), ""}});
    if (m_gridPoint)
        m_log.back().cells.insert(m_log.back().cells.begin(), m_gridPoint->toBrief());

    if (StepWriter step = anchors.empty() ? StepWriter{} : m_run.step("anchors", AnchorsLine + m_lineOffset)) {
        if (anchors.size() == 1)
            step.say("{} is the only anchor: it opens a block at its release, {}.", m_instance[anchors[0]].name,
                     earliestStart(m_instance, anchors[0]));
        else
            step.say("{} are the anchors: each starts at its release, and the other jobs follow without a gap.",
                     namesOf(m_instance, anchors));
        showAnchors(step, anchors);
        showSlotCosts(step, m_instance, m_others, {}, {});
        logOutcome(step, "?", Tone::Plain);
    }
    slotsFound();
}

void AnchorSearchNarrator::slotsFound()
{
    const bool enough = m_slots.size() == m_others.size();
    StepWriter step =
        enough ? m_run.step("slots", SlotsLine + m_lineOffset) : m_run.step("too-few-slots", SkipLine + m_lineOffset);
    m_listening = static_cast<bool>(step);
    if (!step)
        return;
    if (m_others.empty())
        step.say("Every job is an anchor, so no slot is needed.");
    else if (enough)
        step.say("The waiting {} can fill, at {}.",
                 m_slots.size() == 1 ? "job gets the earliest slot that it" : "jobs get the earliest slots that they",
                 timesText(m_slots));
    else
        step.say("Only {} of the {} needed can be filled without a gap, so this set is skipped.", m_slots.size(),
                 counted(m_others.size(), "slot"));
    showSlots(step, m_instance, m_slots);
    showSlotCosts(step, m_instance, m_others, m_slots, {});
    logOutcome(step, enough ? "?" : "too few slots", enough ? Tone::Plain : Tone::Muted);
}

void AnchorSearchNarrator::bounded(const Number& floor)
{
    if (StepWriter step = m_run.step("cut-by-bound", SkipLine + m_lineOffset)) {
        step.say("Even with each job in its earliest slot, the cost would be {}. That cannot beat {}, so no assignment "
                 "is needed.",
                 floor, *m_bestCost);
        askYesOrNo(step, fmt::format("Can these slots beat {}?", *m_bestCost), false);
        logOutcome(step, fmt::format("≥ {}", floor), Tone::Muted);
    }
}

void AnchorSearchNarrator::assigned(const Schedule& schedule, bool isBest)
{
    const Number cost = costOf(m_instance, schedule);
    if (StepWriter step = isBest ? m_run.milestone("new-best", BestLine + m_lineOffset)
                                 : m_run.step("assign", AssignLine + m_lineOffset)) {
        step.say("The cheapest assignment of jobs to slots gives a cost of {}{}.", cost,
                 m_bestCost ? fmt::format(", which {} {}", isBest ? "beats" : "does not beat", *m_bestCost) : "");
        showPieces(step, m_instance, schedule);
        if (m_listening) {
            if (m_bestCost)
                askYesOrNo(step, fmt::format("Can these slots beat {}?", *m_bestCost), isBest);
            showSlotCosts(step, m_instance, m_others, m_slots, schedule);
            logOutcome(step, cost.toBrief(), isBest ? Tone::Good : Tone::Plain);
        }
    }
    if (isBest)
        m_bestCost = cost;
}

void AnchorSearchNarrator::finished(const Schedule& best, std::size_t sets)
{
    if (StepWriter step = m_run.milestone("searched", BestLine + m_lineOffset)) {
        step.say("Of {} tried, none costs less than {}.", counted(sets, "set of slots", "sets of slots"), *m_bestCost);
        Schedule inOrder = best;
        normalise(inOrder);
        std::vector<Number> starts;
        for (const Piece& piece : inOrder)
            starts.push_back(piece.start);
        step.clearChart();
        showPieces(step, m_instance, best);
        showSlotCosts(step, m_instance, allJobs(m_instance), starts, best);
    }
}

void AnchorSearchNarrator::logOutcome(StepWriter& step, std::string outcome, Tone tone)
{
    for (Row& row : m_log) {
        if (tone == Tone::Good && row.tone == Tone::Good)
            row.tone = Tone::Plain;
    }
    m_log.back().cells.back() = std::move(outcome);
    m_log.back().tone = tone;
    Table heading{"Sets tried", {"Anchors", "Cost"}};
    if (m_gridPoint)
        heading.columns.insert(heading.columns.begin(), "τ");
    // The newest comes first, so that it is in view without scrolling.
    showTable(step, "tried", std::move(heading), {m_log.rbegin(), m_log.rend()});
}

} // namespace schedex::equal_length::anchor_search
