#include "core/algorithms/position/largest_slope/SlopeQueue.h"

namespace schedex::largest_slope {

SlopeQueue::SlopeQueue(const Instance& instance) : m_instance(instance), m_byRelease(sortedBy(instance, &Job::r))
{
    for (const Job& job : instance.jobs)
        m_left.push_back(job.p);
}

const Number* SlopeQueue::nextRelease() const
{
    return m_released < m_byRelease.size() ? &m_instance[m_byRelease[m_released]].r : nullptr;
}

std::span<const JobId> SlopeQueue::releaseUntil(const Number& time)
{
    const std::size_t first = m_released;
    for (; nextRelease() && *nextRelease() <= time; ++m_released)
        m_ready.emplace(-m_instance[m_byRelease[m_released]].w, m_released);
    return std::span{m_byRelease}.subspan(first, m_released - first);
}

Order SlopeQueue::steepest(std::size_t most) const
{
    Order jobs;
    for (auto entry = m_ready.begin(); entry != m_ready.end() && jobs.size() < most; ++entry)
        jobs.push_back(m_byRelease[entry->second]);
    return jobs;
}

void SlopeQueue::runSteepest(const Number& length)
{
    if ((m_left[steepest()] -= length) == 0)
        m_ready.erase(m_ready.begin());
}

} // namespace schedex::largest_slope
