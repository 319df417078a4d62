#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/common/BlockStack.h"
#include "core/algorithms/squared/Parabola.h"

namespace schedex::block_merge {

/// The opening step of block-merge: every job where it would like to be.
void narrateWishes(const Instance& instance, const Orders& orders, Run& run);

/// Observes the BlockStack of one machine.
class BlockMergeNarrator
{
public:
    struct Subject {
        const Order& order;
        int machine = 0;
        const BlockStack<Number>& stack;
    };

    BlockMergeNarrator(const Instance& instance, Run& run, Subject subject, int loopLine);

    void arrived(const JobBlock<Number>& block);
    void conflicts(const JobBlock<Number>& block);
    void merged(const JobBlock<Number>& block);
    void placed();
    /// After the last job.
    void finished();

private:
    /// A block as the viewer sees it.
    struct Shown {
        JobBlock<Number> block;
        Parabola cost;
        Number start;

        Number end() const { return start + block.length; }
    };

    StepWriter begin(std::string_view kind, int lineInLoop);
    void clampIfEarly();
    void sayArrival(StepWriter& step) const;
    void sayMerge(StepWriter& step, const Shown& left, const Shown& right) const;
    void sayPlacement(StepWriter& step) const;
    bool isSettled() const;
    void draw(StepWriter& step, bool lifted) const;
    void drawRow(StepWriter& step, const Shown& shown, Tone tone) const;
    /// Returns the top of the cost axis.
    double drawParabolas(StepWriter& step) const;
    std::int64_t keyOf(const Shown& shown) const;
    std::string nameOf(const Shown& shown) const;

    const Instance& m_instance;
    Run& m_run;
    Subject m_subject;
    int m_loopLine;
    bool m_listening;
    /// The last is the active block.
    std::vector<Shown> m_shown;
    bool m_lifted = false;
};

} // namespace schedex::block_merge
