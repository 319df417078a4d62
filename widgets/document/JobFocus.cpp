#include "widgets/document/JobFocus.h"

#include <algorithm>

namespace schedex {

bool JobFocus::isSelected(JobId job) const
{
    return std::ranges::binary_search(m_selected, job);
}

void JobFocus::hover(JobId job)
{
    if (std::exchange(m_hovered, job) != job)
        Q_EMIT hoverChanged();
}

void JobFocus::select(Order jobs)
{
    std::sort(jobs.begin(), jobs.end());
    if (jobs == m_selected)
        return;
    m_selected = std::move(jobs);
    Q_EMIT selectionChanged();
}

void JobFocus::toggle(JobId job)
{
    Order jobs = m_selected;
    if (std::erase(jobs, job) == 0)
        jobs.push_back(job);
    select(std::move(jobs));
}

} // namespace schedex
