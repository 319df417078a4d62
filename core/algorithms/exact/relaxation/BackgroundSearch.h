#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/Bounds.h"
#include "core/model/Random.h"

#include <future>

namespace schedex::relaxation {

/// Runs local searches of growing length on the second core, while the first works on the bound. A result is taken
/// when the first has counted as much work as the search was given, not when it happens to be ready. So every run
/// takes the same course.
class BackgroundSearch
{
public:
    BackgroundSearch(Bounds& bounds, const Run& run) : m_bounds(bounds), m_run(run), m_seeds(run.seed()) {}
    BackgroundSearch(const BackgroundSearch&) = delete;
    BackgroundSearch& operator=(const BackgroundSearch&) = delete;
    ~BackgroundSearch() { m_stop.request_stop(); }

    /// Counts about so many nanoseconds of the caller's work. Returns whether the best schedule has improved.
    bool spend(double work);
    /// Before a long stretch in which nothing can be counted: makes the next search at least that long.
    bool expect(double work);
    /// The next search begins here, and not at the best schedule.
    void suggest(Orders orders) { m_suggestion = std::move(orders); }
    /// Waits for the search in hand, and offers its result. Returns whether that was better.
    bool collect();

private:
    Bounds& m_bounds;
    const Run& m_run;
    Random m_seeds;
    std::optional<Orders> m_suggestion;
    std::stop_source m_stop;
    std::future<std::optional<Schedule>> m_search;
    double m_length = 0;
    double m_workLeft = 0;
};

} // namespace schedex::relaxation
