#pragma once

#include "core/algorithms/exact/relaxation/LagrangianDual.h"

#include <cmath>

namespace schedex::relaxation {

/// An elimination takes about as long as so many iterations.
inline constexpr int iterationsPerElimination = 10;

/// Watches the gap shrink during one stretch of iterations, and says what is worth doing. It counts, and never reads a
/// clock, so every run takes the same course.
class ConvergenceMonitor
{
public:
    /// The bound has stalled once `window` iterations close less than the share `gain` of the gap.
    /// A gap below `leastGap` counts as that, so that a bound that creeps towards the limit stalls too.
    ConvergenceMonitor(int window, double gain, double leastGap) : m_window(window), m_gain(gain), m_leastGap(leastGap)
    {
    }

    void record(const Iteration& latest, const Iteration& best, Fixed limit);

    /// Each of these answers yes once, and then waits for further progress.
    bool hasNews();
    bool wantsElimination();

    bool hasStalled() const { return m_stalled; }

private:
    int m_window;
    double m_gain;
    double m_leastGap;
    int m_iterations = 0;
    double m_gap = 0;
    bool m_latestIsBest = false;
    bool m_stalled = false;

    double m_gapAtNews = HUGE_VAL;
    double m_gapAtElimination = HUGE_VAL;
    int m_nextElimination = 0;
    Fixed m_boundAtWindow = -unreached;
    /// How far the window's iterations fell short of the best, in all.
    double m_shortfall = 0;
};

} // namespace schedex::relaxation
