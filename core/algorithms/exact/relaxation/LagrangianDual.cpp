#include "core/algorithms/exact/relaxation/LagrangianDual.h"

#include "core/algorithms/exact/relaxation/Balance.h"

#include <algorithm>

namespace schedex::relaxation {
namespace {

constexpr std::size_t iterationsKeptPerJob = 3;

} // namespace

bool Iteration::isSchedule() const
{
    return std::ranges::count(visits, 1) == std::ssize(visits);
}

LagrangianDual::LagrangianDual(const MultiplierEstimate& estimate, Fixed greatestMultiplier)
    : m_ascent(estimate.multipliers, estimate.uncertainties),
      m_greatestMultiplier(static_cast<double>(greatestMultiplier)), m_latest{proposal()}, m_best{m_latest}
{
}

Multipliers LagrangianDual::proposal() const
{
    Multipliers multipliers{static_cast<int>(m_ascent.point().size())};
    // In this order, min and max also turn a NaN into a number.
    for (JobId job = 0; job < multipliers.size(); ++job)
        multipliers[job] =
            static_cast<Fixed>(std::max(-m_greatestMultiplier, std::min(m_greatestMultiplier, m_ascent.point()[job])));
    return multipliers;
}

void LagrangianDual::restart()
{
    std::vector<double> point(m_best.multipliers.size());
    for (JobId job = 0; job < m_best.multipliers.size(); ++job)
        point[job] = static_cast<double>(m_best.multipliers[job]);
    m_ascent.resumeAt(std::move(point));
    m_best.bound = -unreached;
}

const Iteration& LagrangianDual::iterate(const Network& network, Fixed ceiling)
{
    ++m_iterations;
    m_latest.multipliers = proposal();
    network.measure(m_latest.multipliers, m_distances);
    Balance balance{network, m_distances};
    m_latest.bound = m_latest.multipliers.total() + std::min(balance.total(), unreached / 2);
    const std::vector<Vertex> ends = balance.ends();
    const int jobs = m_latest.multipliers.size();
    m_latest.paths.clear();
    m_latest.visits.assign(jobs, 0);
    for (const Vertex end : ends) {
        const Path& path = m_latest.paths.emplace_back(network.cheapestPath(m_latest.multipliers, m_distances, end));
        for (const Visit& visit : path)
            m_latest.visits[visit.job] += ends.size() == 1 ? network.machines() : 1;
        m_latestPaths.push_back(path);
    }
    while (m_latestPaths.size() > iterationsKeptPerJob * jobs * ends.size())
        m_latestPaths.pop_front();
    m_work = 1.5 * static_cast<double>(network.arcCount()) + balance.work() + 0.4 * jobs * jobs + 100 * jobs;
    if (m_latest.bound > m_best.bound || m_latest.isSchedule())
        m_best = m_latest;

    std::vector<int> shortfall(m_latest.visits.size());
    std::ranges::transform(m_latest.visits, shortfall.begin(), [](int visits) { return 1 - visits; });
    m_ascent.advance(shortfall, static_cast<double>(ceiling - m_latest.bound));
    return m_latest;
}

} // namespace schedex::relaxation
