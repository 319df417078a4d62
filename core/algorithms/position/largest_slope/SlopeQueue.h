#pragma once

#include "core/model/Schedule.h"

#include <set>

namespace schedex::largest_slope {

/// The jobs that are released and unfinished, steepest first, and those that are still to come. Of equal slopes the
/// earlier release goes first, so that a tie interrupts nobody.
class SlopeQueue
{
public:
    explicit SlopeQueue(const Instance& instance);

    /// Null once all jobs are released.
    const Number* nextRelease() const;
    /// Returns the newcomers.
    std::span<const JobId> releaseUntil(const Number& time);

    bool hasWork() const { return !m_ready.empty(); }
    JobId steepest() const { return m_byRelease[m_ready.begin()->second]; }
    Order steepest(std::size_t most) const;
    const Number& left(JobId job) const { return m_left[job]; }
    /// The job leaves the queue once nothing is left of it.
    void runSteepest(const Number& length);

private:
    const Instance& m_instance;
    Order m_byRelease;
    std::size_t m_released = 0;
    /// The negated slope, and the place in m_byRelease.
    std::set<std::pair<Number, std::size_t>> m_ready;
    std::vector<Number> m_left;
};

} // namespace schedex::largest_slope
