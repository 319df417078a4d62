#include "core/algorithms/equal_length/aligned_assignment/AlignedAssignmentNarrator.h"

#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/Drawing.h"
#include "core/model/Text.h"

namespace schedex::equal_length::aligned_assignment {
namespace {

enum Line { RoundLine = 1, DueLine, SlotsLine, AssignLine, RetimeLine };

} // namespace

void AlignedAssignmentNarrator::showRounding(StepWriter& step, bool done) const
{
    std::vector<Row> rows;
    for (JobId job = 0; job < std::min(m_instance.size(), mostRows); ++job) {
        rows.push_back(
            {{m_instance[job].name, earliestStart(m_instance, job).toBrief(), done ? m_rounded[job].r.toBrief() : "?",
              m_instance[job].d.toBrief(), done ? m_rounded[job].d.toBrief() : "?"},
             job});
    }
    showTable(step, "rounding", {"Rounding", {"Job", "r", "new r", "d", "new d"}}, std::move(rows));
    showAtReleases(step, done ? m_rounded : m_instance, allJobs(m_instance));
}

void AlignedAssignmentNarrator::prepared(bool exact)
{
    const Number& p = m_instance[0].p;
    if (StepWriter step = m_run.step("begin", RoundLine)) {
        step.say(
            "If every release is a multiple of the length, {}, so is every start, and the problem is an assignment.",
            p);
        showRounding(step, false);
    }
    if (StepWriter step = m_run.step("round", DueLine)) {
        Order moved = allJobs(m_instance);
        std::erase_if(moved, [&](JobId job) { return m_instance[job].d == m_rounded[job].d; });
        if (moved.empty())
            step.say("Every release is such a multiple already, so nothing is lost.");
        else
            step.say("Rounding takes {} back to a multiple of {}, and each due date moves with its release. {}",
                     namesOf(m_instance, moved), p,
                     exact ? "All move alike, so nothing is lost."
                           : "The jobs move by different amounts, so the best order may change.");
        step.clear(StepWriter::scheduleLayer);
        showRounding(step, true);
    }
    if (StepWriter step = m_run.step("slots", SlotsLine)) {
        step.say("Starting a job whenever one waits gives the same slots in any order: {}.", timesText(m_slots));
        showSlots(step, m_rounded, m_slots);
        showSlotCosts(step, m_rounded, allJobs(m_rounded), m_slots, {});
    }
}

void AlignedAssignmentNarrator::assigned(const std::vector<AssignmentMove>& path, const Number& cost)
{
    if (StepWriter step = m_run.step("assign", AssignLine)) {
        const JobId job = path[0].row;
        m_assigned.resize(job + 1);
        Order displaced;
        for (const AssignmentMove& move : path) {
            const Number& start = m_slots[move.to];
            m_assigned[move.row] = {move.row, 0, start, start + m_rounded[move.row].p};
            step.place(move.row, 0, start, m_assigned[move.row].end);
            if (move.row != job)
                displaced.push_back(move.row);
        }
        const Number& start = m_assigned[job].start;
        step.say("{} takes the slot at {}, where {}it {}.", m_rounded[job].name, start,
                 m_rounded[job].d == m_instance[job].d ? "" : "on the rounded data ",
                 latenessText(m_rounded, job, start));
        if (!displaced.empty())
            step.say("{} {} way.", namesOf(m_rounded, displaced), displaced.size() == 1 ? "gives" : "give");
        step.say("The cost so far is {}.", cost);
        askWhichTime(step, fmt::format("Which slot does {} take?", m_rounded[job].name), m_slots, start);
        step.flash(Highlight{job});
        showSlotCosts(step, m_rounded, allJobs(m_rounded), m_slots, m_assigned, job);
    }
}

void AlignedAssignmentNarrator::retimed(const Order& order, bool exact)
{
    if (StepWriter step = m_run.milestone("re-time", RetimeLine)) {
        step.say("With the true releases and due dates, the same order costs {}, against {} on the rounded data.",
                 costOfOrder(m_instance, order), costOfOrder(m_rounded, order));
        if (!exact)
            step.say("The rounded cost bounds the optimum from neither side.");
        step.clearChart();
        showOrder(step, m_instance, order);
    }
}

} // namespace schedex::equal_length::aligned_assignment
