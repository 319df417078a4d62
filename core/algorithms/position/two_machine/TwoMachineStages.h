#pragma once

#include "core/model/Schedule.h"

#include <algorithm>

namespace schedex::two_machine {

/// The function fₖ(t): the least cost of the k steepest jobs if the second machine works until t at most. Its pieces
/// can double with each job, so only these few numbers are kept, which refer to the stage before.
struct TwoMachineStage {
    JobId job = noJob;
    Number p;
    Number w;
    /// Pₖ: the length of this job and all before it.
    Number work;
    /// lₖ and rₖ. For t between them, the job runs on the second machine from `left` to t.
    Number left;
    Number right;
    /// Tₖ: where the function becomes constant.
    Number flat;
    /// Past `right`, whether the job shifts as a whole; otherwise it changes machines without a pause.
    bool shifts = false;
};

class TwoMachineStages
{
public:
    /// Jobs must come by falling slope. O(k).
    void add(JobId id, const Job& job);

    const std::vector<TwoMachineStage>& all() const { return m_stages; }
    /// Xₖ for each stage so far: when the second machine is done with its jobs in the best schedule of them all.
    std::vector<Number> traceBack() const;
    /// For each stage its job's part on the second machine, and then that on the first. Either may be empty.
    Schedule partsFor(const std::vector<Number>& secondEnds) const;

private:
    /// The paper's s̄: the s in [0, T] that minimises f(s) − ωs² + πs, for the last stage's f and T.
    Number minimiser(const Number& omega, Number pi) const;

    std::vector<TwoMachineStage> m_stages;
};

/// When a stage's job starts on the second machine, if it leaves that machine at `end`.
template <class T>
T secondMachineStart(const T& end, const T& left, const T& length, const T& workBefore)
{
    return std::min({std::max(left, end - length), end, workBefore - end});
}

/// Swaps the machines of all pieces from each of the ascending times on.
Schedule withMachinesExchanged(Schedule parts, std::span<const Number> times);

} // namespace schedex::two_machine
