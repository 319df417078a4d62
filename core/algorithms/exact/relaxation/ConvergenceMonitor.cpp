#include "core/algorithms/exact/relaxation/ConvergenceMonitor.h"

#include <algorithm>
#include <utility>

namespace schedex::relaxation {
namespace {

/// Progress means that the gap has shrunk to this share.
constexpr double shrinkage = 0.7;
/// While iterations miss the best by more than this share of the gap, the steps are too long to tell whether it is the
/// top.
constexpr double settledShortfall = 0.5;
constexpr int mostWindows = 30;

} // namespace

void ConvergenceMonitor::record(const Iteration& latest, const Iteration& best, Fixed limit)
{
    m_gap = std::max(m_leastGap, static_cast<double>(limit - best.bound));
    m_latestIsBest = latest.bound == best.bound;
    m_shortfall += static_cast<double>(best.bound - latest.bound);
    if (m_iterations++ % m_window != 0)
        return;
    const auto gained = static_cast<double>(best.bound - std::exchange(m_boundAtWindow, best.bound));
    const bool isSettled = std::exchange(m_shortfall, 0) <= settledShortfall * m_gap * m_window;
    m_stalled = m_iterations > 1 && ((isSettled && gained <= m_gain * m_gap) || m_iterations > mostWindows * m_window);
}

bool ConvergenceMonitor::hasNews()
{
    if (!m_latestIsBest || m_gap >= shrinkage * m_gapAtNews)
        return false;
    m_gapAtNews = m_gap;
    return true;
}

bool ConvergenceMonitor::wantsElimination()
{
    if (m_iterations < m_nextElimination || m_gap >= shrinkage * m_gapAtElimination)
        return false;
    m_gapAtElimination = m_gap;
    m_nextElimination = m_iterations + iterationsPerElimination;
    return true;
}

} // namespace schedex::relaxation
