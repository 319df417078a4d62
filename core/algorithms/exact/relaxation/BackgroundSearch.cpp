#include "core/algorithms/exact/relaxation/BackgroundSearch.h"

#include "core/algorithms/exact/Starts.h"

#include <algorithm>
#include <utility>

namespace schedex::relaxation {
namespace {

constexpr double shortestSearch = 4e6;
constexpr double longestSearch = 4e8;
constexpr double searchGrowth = 1.3;

} // namespace

bool BackgroundSearch::collect()
{
    const std::optional<Schedule> found = m_search.valid() ? m_search.get() : std::nullopt;
    return found && m_bounds.offer(ordersOf(*found, m_bounds.instance().machines));
}

bool BackgroundSearch::expect(double work)
{
    if (work <= 2 * m_length)
        return false;
    m_length = work;
    return spend(m_workLeft);
}

bool BackgroundSearch::spend(double work)
{
    m_workLeft -= work;
    if (m_workLeft > 0)
        return false;
    const bool improved = collect();
    // A search first prices its start exactly.
    const double shortest = std::max(shortestSearch, 1e4 * m_bounds.instance().size());
    m_workLeft = m_length = std::max(shortest, std::min(longestSearch, searchGrowth * m_length));
    const auto search = [&instance = m_bounds.instance(), length = m_length](const Orders& start, const Run& run) {
        return exact::searchedFor(length, instance, start, run);
    };
    m_search = std::async(std::launch::async, search, std::exchange(m_suggestion, {}).value_or(m_bounds.orders()),
                          m_run.aside(m_seeds.next(), m_stop.get_token()));
    return improved;
}

} // namespace schedex::relaxation
