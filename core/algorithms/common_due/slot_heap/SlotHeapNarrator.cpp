#include "core/algorithms/common_due/slot_heap/SlotHeapNarrator.h"

#include <algorithm>

namespace schedex::slot_heap {
namespace {

enum Line { SortLine = 1, EarliestLine, WindowLine, JumpLine = 6, KeepLine, PushLine };

/// Up to this many jobs, each is packed in a step of its own and has a dot in the plot.
constexpr int fewJobs = 24;
constexpr std::size_t mostJobsDrawn = 2000;
constexpr std::size_t mostRangesDrawn = 30;

void drawHeap(StepWriter& step, const FreeRanges& free)
{
    std::vector<FreeRange> ranges(std::min(free.ranges().size(), mostRangesDrawn));
    std::partial_sort_copy(free.ranges().begin(), free.ranges().end(), ranges.begin(), ranges.end(),
                           [](const FreeRange& a, const FreeRange& b) { return FreeRanges::isDearer(b, a); });
    step.clear("free");
    step.clear("heap");
    step.panel("heap", Table{"Heap of free ranges", {"Range", "Best slot ends", "Cost"}});
    for (std::int64_t place = 0; place < std::ssize(ranges); ++place) {
        const FreeRange& range = ranges[place];
        const Tone tone = place == 0 ? Tone::Accent : Tone::Plain;
        step.put("free", range.from.toInt().value_or(place), Span{SpanStyle::Slot, 0, range.from, range.to, "", tone});
        step.put("heap/rows", place,
                 Row{{fmt::format("{} to {}", range.from, range.to), range.bestEnd.toBrief(), range.cost.toBrief()},
                     noJob,
                     tone});
    }
}

} // namespace

void SlotHeapNarrator::drawJob(StepWriter& step, const Piece& piece, Tone tone) const
{
    step.put(StepWriter::scheduleLayer, piece.job, Bar{piece.job, 0, piece.start, piece.end, 0, false, "", tone});
    if (m_instance.size() <= fewJobs) {
        step.put("cost/jobs", piece.job,
                 Dot{piece.end.toDouble(), abs(piece.end - m_due).toDouble(), "", piece.job, Tone::Plain, "cost/line"});
    }
}

void SlotHeapNarrator::drawCostPlot(StepWriter& step, const Schedule& earliest) const
{
    const double due = m_due.toDouble();
    const double first = std::min(earliest.front().start.toDouble(), due);
    const double last = std::max(earliest.back().end, m_due + m_instance.size() / 2).toDouble() + 1;
    step.panel("cost", Plot{"Cost of a slot", "end", "|C − d|"});
    step.put("cost/line", 0, Curve{{{first, due - first}, {due, 0}, {last, last - due}}, "", noJob, Tone::Muted});
}

void SlotHeapNarrator::packedEarly(const Schedule& earliest)
{
    const bool oneByOne = m_instance.size() <= fewJobs;
    if (StepWriter step = m_run.step("sort", oneByOne ? SortLine : EarliestLine)) {
        step.say("The jobs are taken in order of release, each as early as it can run. Each costs the distance of "
                 "its end from d = {}.",
                 m_due);
        drawCostPlot(step, earliest);
        int lane = 0;
        // The last jobs are the first to be settled.
        for (const Piece& piece : std::span{earliest}.last(std::min(earliest.size(), mostJobsDrawn))) {
            const Number& release = m_instance[piece.job].r;
            lane = &piece != earliest.data() && m_instance[(&piece - 1)->job].r == release ? lane % 4 + 1 : 1;
            if (oneByOne)
                step.put(StepWriter::scheduleLayer, piece.job, Bar{piece.job, 0, release, release + 1, lane});
            else
                drawJob(step, piece, Tone::Muted);
        }
    }
    for (const Piece& piece : std::span{earliest}.first(oneByOne ? earliest.size() : 0)) {
        if (StepWriter step = m_run.step("earliest", EarliestLine)) {
            const Job& job = m_instance[piece.job];
            step.say("{} is released at {}{}, so its earliest completion is {}.", job.name, job.r,
                     piece.start > job.r ? fmt::format(" but the machine is busy until {}", piece.start) : "",
                     piece.end);
            drawJob(step, piece, Tone::Muted);
            step.flash(Highlight{piece.job});
        }
    }
}

void SlotHeapNarrator::window(const Number& lastEnd, const Number& minDueDate, const FreeRanges& free)
{
    if (StepWriter step = m_run.step("window", WindowLine)) {
        const Number to = m_due + m_instance.size() / 2;
        const Number from = to - m_instance.size();
        step.say("The cheapest slots for these jobs lie from {} to {}.", from, to);
        if (lastEnd <= to)
            step.say("The last job can end at {}, so all fit in: any d from {} is non-restrictive.", lastEnd,
                     minDueDate);
        else
            step.say("The last job cannot end before {}, so not all fit in: that takes d ≥ {}.", lastEnd, minDueDate);
        step.put("window", 0, Span{SpanStyle::Bracket, 0, positivePart(from), to, "ideal window", Tone::Good});
        drawHeap(step, free);
    }
}

void SlotHeapNarrator::settled(const Piece& earliest, const Piece& chosen, const FreeRanges& free)
{
    const bool jumped = earliest != chosen;
    if (StepWriter step = m_run.step(jumped ? "jump" : "keep", jumped ? JumpLine : KeepLine)) {
        const std::string& name = m_instance[chosen.job].name;
        const Number cost = abs(earliest.end - m_due);
        if (jumped) {
            step.say("{} costs {} where it is. The heap's best slot ends at {} and costs {}, so it jumps there.", name,
                     cost, chosen.end, abs(chosen.end - m_due));
            step.flash(Arrow{0, (earliest.start + earliest.end) / 2, 0, (chosen.start + chosen.end) / 2});
        } else if (earliest.end >= m_due) {
            step.say("{} ends at {}, not before d. Waiting could only cost more, so it stays.", name, earliest.end);
        } else if (free.empty()) {
            step.say("{} is {} early, but the heap has no free slot, so it stays.", name, cost);
        } else {
            step.say("{} costs {} where it is, and the heap's best slot costs {}, so it stays.", name, cost,
                     free.best().cost);
        }
        step.ask(fmt::format("What does {} do?", name), {"It stays", "It jumps to a free slot"}, jumped ? 1 : 0);
        step.flash(Highlight{chosen.job});
        drawJob(step, chosen, Tone::Plain);
        drawHeap(step, free);
    }
}

void SlotHeapNarrator::freed(const Piece& before, const Number& until, const FreeRanges& free)
{
    if (before.end >= until)
        return;
    if (StepWriter step = m_run.step("push", PushLine)) {
        step.say("The time from {} to {} is free for {} and the jobs before it, and joins the heap. The best slot "
                 "now ends at {}.",
                 before.end, until, m_instance[before.job].name, free.best().bestEnd);
        drawHeap(step, free);
    }
}

} // namespace schedex::slot_heap
