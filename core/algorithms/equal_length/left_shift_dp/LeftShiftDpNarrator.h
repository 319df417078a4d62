#pragma once

#include "core/algorithms/Run.h"

namespace schedex::equal_length::left_shift_dp {

/// A place for a named job.
struct Landing {
    /// How many of the jobs that are not named run before it.
    int othersBefore = 0;
    Number start;
    /// The least cost, with this landing, of all jobs behind the previous named one.
    Number costToGo;
};

/// Lifts each named job, shows where it may land, and lands it.
class LeftShiftDpNarrator
{
public:
    LeftShiftDpNarrator(const Instance& instance, Run& run, const Order& named, const Order& others)
        : m_instance(instance), m_run(run), m_named(named), m_others(others)
    {
    }

    void began();
    /// `settled` ends with the previous named job.
    void weighed(const Order& settled, JobId job, const std::vector<Landing>& landings);
    /// `settled` ends with the job that has landed.
    void landed(const Order& settled, const std::vector<Landing>& landings, const Landing& best);

private:
    Number showWithRestInPlace(StepWriter& step, Order settled, JobId lifted) const;
    void showLandings(StepWriter& step, JobId job, const std::vector<Landing>& landings, const Landing* best) const;
    std::string placeText(const Landing& landing) const;

    const Instance& m_instance;
    Run& m_run;
    const Order& m_named;
    const Order& m_others;
    /// Of the jobs up to the previous named one.
    Number m_settledCost;
    std::int64_t m_landed = 0;
};

} // namespace schedex::equal_length::left_shift_dp
