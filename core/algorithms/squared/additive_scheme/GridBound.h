#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/squared/additive_scheme/EndGrid.h"

#include <functional>

/// A Lagrangian bound on schedules that end on the grid. Each job gets a multiplier λ, and a tick's price is the least
/// that any job costs there less its λ. No schedule costs less than Σλ plus the prices of its ends.
namespace schedex::additive_scheme {

/// The cheapest way to pick any number of ends, at least 1 apart, from any tick on.
class GridBound
{
public:
    GridBound(const EndGrid& grid, std::vector<double> multipliers);

    const std::vector<double>& multipliers() const { return m_multipliers; }
    /// Σλ.
    double base() const { return m_base; }
    double price(int tick) const { return m_prices[tick]; }
    /// Infinite if that many do not fit.
    double cheapest(int count, int from) const;
    double value() const { return m_base + cheapest(m_grid.jobs(), 0); }
    /// The n ticks that give `value`.
    std::vector<int> cheapestEnds() const;

private:
    const EndGrid& m_grid;
    std::vector<double> m_multipliers;
    double m_base;
    std::vector<double> m_prices;
    std::vector<std::vector<double>> m_cheapest;
};

/// Hears the best multipliers so far and their bound; returns whether they will do.
using MultiplierCheck = std::function<bool(const std::vector<double>& multipliers, double bound)>;

/// Climbs from `start` towards the multipliers with the highest bound, for at most `rounds` shortest paths.
std::vector<double> raisedMultipliers(const EndGrid& grid, std::vector<double> start, std::vector<double> reach,
                                      int rounds, const MultiplierCheck& willDo);

/// The jobs in the order of their cheapest assignment to the ends, which ascend; empty if there is none, or the run
/// stops. `multipliers`, if given, receives the assignment's dual values.
Order assignedOrder(const EndGrid& grid, const std::vector<int>& ends, const Run& run,
                    std::vector<double>* multipliers = nullptr);

} // namespace schedex::additive_scheme
