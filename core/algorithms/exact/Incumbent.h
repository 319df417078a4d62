#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/Solution.h"

namespace schedex::exact {

/// The best schedule and the best bound so far. It publishes each as it improves.
class Incumbent
{
public:
    /// It begins with what an earlier method found, if any.
    Incumbent(const Instance& instance, Run& run, const std::optional<Solution>& known = {});

    /// Takes a feasible schedule if it is better, and says whether it was.
    bool offer(Schedule schedule);
    /// Takes a bound that holds for all schedules better than the best, if it is tighter.
    void tighten(Number bound);
    /// Takes the schedule and the bound of another algorithm, each if it is better.
    void take(const Solution& solution);

    const Schedule& schedule() const { return m_schedule; }
    /// Empty while there is no schedule.
    const std::optional<Number>& cost() const { return m_cost; }
    const std::optional<Number>& bound() const { return m_bound; }
    bool isProven() const { return m_cost && m_cost == m_bound; }
    /// Needs a schedule.
    Solution solution() const { return {m_schedule, isProven() ? Status::Optimal : Status::Feasible, m_bound}; }

private:
    const Instance& m_instance;
    Run& m_run;
    Schedule m_schedule;
    std::optional<Number> m_cost;
    std::optional<Number> m_bound;
};

} // namespace schedex::exact
