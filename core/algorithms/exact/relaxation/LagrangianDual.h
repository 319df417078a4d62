#pragma once

#include "core/algorithms/common/SubgradientAscent.h"
#include "core/algorithms/exact/relaxation/Heuristics.h"
#include "core/algorithms/exact/relaxation/Network.h"

#include <deque>

namespace schedex::relaxation {

/// The cheapest paths at some multipliers.
struct Iteration {
    Multipliers multipliers;
    /// One for each machine, or one that all take.
    std::vector<Path> paths;
    /// How often each job runs.
    std::vector<int> visits;
    /// No paths that run each job once cost less.
    Fixed bound = -unreached;

    const Path& pathOf(int machine) const { return paths[paths.size() == 1 ? 0 : machine]; }
    bool isSchedule() const;
};

/// Looks for the multipliers that give the highest bound, by subgradients.
class LagrangianDual
{
public:
    LagrangianDual(const MultiplierEstimate& estimate, Fixed greatestMultiplier);

    /// Goes back to the best multipliers, to try them on a new network.
    void restart();
    /// Tries the next multipliers. The network must have a path. No bound is needed above `ceiling`.
    const Iteration& iterate(const Network& network, Fixed ceiling);

    /// Since the last restart.
    const Iteration& best() const { return m_best; }
    int iterations() const { return m_iterations; }
    /// What the last iteration took, in about nanoseconds.
    double work() const { return m_work; }
    /// The latest paths. Near the top, their mean runs each job about once.
    const std::deque<Path>& latestPaths() const { return m_latestPaths; }

private:
    Multipliers proposal() const;

    SubgradientAscent m_ascent;
    double m_greatestMultiplier;
    Iteration m_latest;
    Iteration m_best;
    std::deque<Path> m_latestPaths;
    Distances m_distances;
    int m_iterations = 0;
    double m_work = 0;
};

} // namespace schedex::relaxation
