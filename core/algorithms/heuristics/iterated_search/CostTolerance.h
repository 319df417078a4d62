#pragma once

#include "core/model/Random.h"

#include <algorithm>
#include <cmath>

namespace schedex::iterated_search {

/// How much dearer a schedule may be and still be taken. It steers itself so that a wanted share of the dearer ones
/// pass, and so needs no tuning to the size of the costs. That share falls to nothing as the kicks are used up.
class CostTolerance
{
public:
    /// With few kicks for each job there is no time to recover from a detour, so fewer are allowed.
    CostTolerance(std::int64_t kicks, int jobs)
        : m_kicks(static_cast<double>(kicks)),
          m_firstShare(std::min(0.3, std::max(2.0, m_kicks / (10.0 * jobs)) / jobs))
    {
    }

    void setKicksDone(std::int64_t done) { m_left = 1 - static_cast<double>(done) / m_kicks; }

    bool admits(double rise, Random& random)
    {
        if (m_limit == 0)
            m_limit = rise * m_firstShare / 4;
        // Now and then a rise far above the limit passes, so that no barrier is too high.
        const bool passes = rise * std::sqrt(random.fraction()) <= m_limit;
        m_hasPassed = m_hasPassed || passes;
        const double share = m_firstShare * m_left * m_left;
        m_limit *= 1 + pace * (m_hasPassed ? share - (passes ? 1 : 0) : 3 * m_firstShare);
        return passes;
    }

private:
    static constexpr double pace = 0.25;

    double m_kicks;
    double m_firstShare;
    double m_left = 1;
    double m_limit = 0;
    /// Until then the limit grows fast.
    bool m_hasPassed = false;
};

} // namespace schedex::iterated_search
