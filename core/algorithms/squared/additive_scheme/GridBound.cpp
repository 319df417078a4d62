#include "core/algorithms/squared/additive_scheme/GridBound.h"

#include "core/algorithms/Run.h"
#include "core/algorithms/common/Assignment.h"
#include "core/algorithms/common/SubgradientAscent.h"

#include <cmath>
#include <numeric>

namespace schedex::additive_scheme {
namespace {

/// The bound with any number of ends, which is a shortest path and n times quicker to find than with exactly n.
class FreeBound
{
public:
    explicit FreeBound(const EndGrid& grid) : m_grid(grid), m_cheapest(grid.ticks() + grid.unit()) {}

    double evaluate(const std::vector<double>& multipliers)
    {
        m_grid.price(multipliers, 0, m_prices);
        for (int tick = m_grid.ticks() - 1; tick >= 0; --tick)
            m_cheapest[tick] = std::min(m_cheapest[tick + 1], m_prices[tick] + m_cheapest[tick + m_grid.unit()]);
        m_slope.assign(multipliers.size(), 1);
        for (int tick = 0; tick < m_grid.ticks();) {
            const bool taken = m_cheapest[tick] < m_cheapest[tick + 1];
            if (taken)
                --m_slope[m_grid.cheapestAt(tick, multipliers)];
            tick += taken ? m_grid.unit() : 1;
        }
        return std::accumulate(multipliers.begin(), multipliers.end(), m_cheapest[0]);
    }

    /// For each job, 1 less the number of times that the path runs it.
    const std::vector<int>& slope() const { return m_slope; }

private:
    const EndGrid& m_grid;
    std::vector<double> m_prices;
    std::vector<double> m_cheapest;
    std::vector<int> m_slope;
};

} // namespace

GridBound::GridBound(const EndGrid& grid, std::vector<double> multipliers)
    : m_grid(grid), m_multipliers(std::move(multipliers)),
      m_base(std::accumulate(m_multipliers.begin(), m_multipliers.end(), 0.0))
{
    grid.price(m_multipliers, HUGE_VAL, m_prices);
    for (int count = 1; count <= grid.jobs(); ++count) {
        std::vector<double> row(grid.ticks());
        double best = HUGE_VAL;
        for (int tick = grid.ticks() - 1; tick >= 0; --tick)
            row[tick] = best = std::min(best, m_prices[tick] + cheapest(count - 1, tick + grid.unit()));
        m_cheapest.push_back(std::move(row));
    }
}

double GridBound::cheapest(int count, int from) const
{
    if (count == 0)
        return 0;
    return from < m_grid.ticks() ? m_cheapest[count - 1][from] : HUGE_VAL;
}

std::vector<int> GridBound::cheapestEnds() const
{
    std::vector<int> ends;
    for (int count = m_grid.jobs(), tick = 0; count > 0 && tick < m_grid.ticks();) {
        const bool taken = cheapest(count, tick) < cheapest(count, tick + 1);
        if (taken) {
            ends.push_back(tick);
            --count;
        }
        tick += taken ? m_grid.unit() : 1;
    }
    return ends;
}

std::vector<double> raisedMultipliers(const EndGrid& grid, std::vector<double> start, std::vector<double> reach,
                                      int rounds, const MultiplierCheck& willDo)
{
    FreeBound bound{grid};
    std::vector<double> best = start;
    double highest = -HUGE_VAL;
    relaxation::SubgradientAscent ascent{std::move(start), std::move(reach)};
    for (int round = 0; round < rounds; ++round) {
        if (const double value = bound.evaluate(ascent.point()); value > highest) {
            highest = value;
            best = ascent.point();
        }
        const bool isSchedule = std::ranges::count(bound.slope(), 0) == grid.jobs();
        if (isSchedule || willDo(best, highest))
            break;
        ascent.advance(bound.slope());
    }
    return best;
}

Order assignedOrder(const EndGrid& grid, const std::vector<int>& ends, const Run& run, std::vector<double>* multipliers)
{
    Assignment<double> assignment{[&run] { return run.shouldStop(); }};
    const auto costOf = [&](JobId job, int end) { return grid.cost(job, ends[end]); };
    if (assignment.solve(grid.jobs(), static_cast<int>(ends.size()), costOf) != AssignmentOutcome::Solved)
        return {};
    Order order;
    for (int end = 0; end < std::ssize(ends); ++end) {
        if (assignment.rowOf(end) != Assignment<double>::none)
            order.push_back(assignment.rowOf(end));
    }
    for (JobId job = 0; multipliers && job < grid.jobs(); ++job)
        multipliers->push_back(assignment.value(job));
    return order;
}

} // namespace schedex::additive_scheme
