#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/common_due/slot_heap/FreeRanges.h"

namespace schedex::slot_heap {

/// The steps of `slot-heap`.
class SlotHeapNarrator
{
public:
    SlotHeapNarrator(const Instance& instance, Run& run) : m_instance(instance), m_run(run), m_due(instance[0].d) {}

    void packedEarly(const Schedule& earliest);
    void window(const Number& lastEnd, const Number& minDueDate, const FreeRanges& free);
    void settled(const Piece& earliest, const Piece& chosen, const FreeRanges& free);
    /// The time from the end of `before` up to `until` has joined the heap.
    void freed(const Piece& before, const Number& until, const FreeRanges& free);

private:
    void drawCostPlot(StepWriter& step, const Schedule& earliest) const;
    void drawJob(StepWriter& step, const Piece& piece, Tone tone) const;

    const Instance& m_instance;
    Run& m_run;
    Number m_due;
};

} // namespace schedex::slot_heap
