#include "core/algorithms/exact/Incumbent.h"

#include "core/model/Evaluator.h"

namespace schedex::exact {

Incumbent::Incumbent(const Instance& instance, Run& run, const std::optional<Solution>& known)
    : m_instance(instance), m_run(run)
{
    if (known)
        take(*known);
}

void Incumbent::take(const Solution& solution)
{
    offer(solution.schedule);
    if (solution.status == Status::Optimal || solution.bound)
        tighten(solution.status == Status::Optimal ? *m_cost : *solution.bound);
}

bool Incumbent::offer(Schedule schedule)
{
    Number cost = costOf(m_instance, schedule);
    if (m_cost && !isBetter(m_instance.objective, cost, *m_cost))
        return false;
    m_schedule = std::move(schedule);
    m_cost = std::move(cost);
    m_run.improved(*m_cost, m_schedule);
    return true;
}

void Incumbent::tighten(Number bound)
{
    if (m_cost && isBetter(m_instance.objective, *m_cost, bound))
        bound = *m_cost;
    if (m_bound && !isBetter(m_instance.objective, *m_bound, bound))
        return;
    m_bound = std::move(bound);
    m_run.bounded(*m_bound);
}

} // namespace schedex::exact
