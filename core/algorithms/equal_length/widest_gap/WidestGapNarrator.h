#pragma once

#include "core/algorithms/Run.h"

namespace schedex::equal_length::widest_gap {

/// Shows the window of one length, the jobs released before its end, and the gap that the choice leaves.
class WidestGapNarrator
{
public:
    WidestGapNarrator(const Instance& instance, Run& run) : m_instance(instance), m_run(run) {}

    /// `candidates` are by release date; `excluded` is the first job released too late for the window, if any.
    void opened(const Number& time, const Order& candidates, JobId excluded);
    void chose(const Piece& piece, const Number& time, const Order& candidates);

private:
    void showCandidates(StepWriter& step, const Number& time, const Order& candidates, JobId chosen) const;

    const Instance& m_instance;
    Run& m_run;
    Number m_freeFrom;
    Order m_floating;
};

} // namespace schedex::equal_length::widest_gap
