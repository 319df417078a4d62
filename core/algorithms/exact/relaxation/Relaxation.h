#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/Solution.h"

#include <cmath>

namespace schedex {

/// Whether solveByRelaxation takes the instance: a minimised sum without interruptions, slots, precedence or set-ups,
/// in numbers of up to 60 digits.
bool relaxationApplies(const Instance& instance);
/// Whether its proofs can be relied on for up to about 100 jobs. That takes one
/// machine, no deadlines, and either
/// - earliness-tardiness, weighted tardiness or weighted completion time, where the numbers scale to whole ones that
///   leave few start times, or
/// - squared deviation of unit jobs in real time, without release dates.
bool suitsRelaxation(const Instance& instance);

struct RelaxationTask {
    /// A feasible schedule to begin with, and perhaps a bound. Deadlines need one.
    std::optional<Solution> known;
    /// Only schedules that cost less are wanted, so the bound need not pass it.
    std::optional<Number> aim;
    /// In about nanoseconds, counted rather than timed.
    double mostWork = HUGE_VAL;
};

struct RelaxedSolution : Solution {
    /// More work might have closed the gap further.
    bool usedUpWork = false;
};

/// A proven optimum, by Lagrangian relaxation. At a limit of time, work or memory it returns its best schedule and
/// bound.
RelaxedSolution solveByRelaxation(const Instance& instance, Run& run, const RelaxationTask& task = {});

} // namespace schedex
