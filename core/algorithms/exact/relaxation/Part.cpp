#include "core/algorithms/exact/relaxation/Part.h"

#include "core/algorithms/exact/relaxation/ConvergenceMonitor.h"

#include <algorithm>

namespace schedex::relaxation {
namespace {

constexpr double partPatience = 1.0;
constexpr double partGain = 0.015;
constexpr double reachPerGap = 0.5;
constexpr double arcsPerTail = 6;
constexpr double fewestTails = 60;

class PartBounder
{
public:
    PartBounder(Part& part, const Proof& proof, const TimeModel& model, Fixed limit)
        : m_proof(proof), m_model(model), m_limit(limit), m_part(part), m_jobs(part.multipliers.size()),
          m_network(part.network->within(part.windows)), m_dual(estimate(), model.greatestMultiplier())
    {
    }

    void bound()
    {
        m_part.isClosed = m_network.isEmpty() || !raiseBound() || !eliminate() || !findSplits();
        m_part.network = std::make_shared<const Network>(std::move(m_network));
    }

private:
    double gap() const { return static_cast<double>(std::max<Fixed>(0, m_limit - m_part.bound)) + leastGapOf(m_model); }

    MultiplierEstimate estimate() const
    {
        MultiplierEstimate estimate;
        for (JobId job = 0; job < m_jobs; ++job)
            estimate.multipliers.push_back(static_cast<double>(m_part.multipliers[job]));
        estimate.uncertainties.assign(m_jobs, reachPerGap * (gap() + static_cast<double>(m_model.grain())));
        return estimate;
    }

    /// These three return whether the part may still hold a better schedule.
    bool raiseBound()
    {
        const int window = 1 + static_cast<int>(m_proof.tuning.patience * partPatience * (10 + m_jobs));
        ConvergenceMonitor convergence{window, partGain, leastGapOf(m_model)};
        do {
            const Iteration& iteration = m_dual.iterate(m_network, m_limit + static_cast<Fixed>(gap()));
            m_part.work += m_dual.work();
            if (iteration.bound > m_limit)
                return false;
            if (iteration.isSchedule()) {
                m_part.orders.push_back(ordersAlong(iteration.paths));
                break;
            }
            convergence.record(iteration, m_dual.best(), m_limit);
            if (convergence.wantsElimination() && !eliminate())
                return false;
        } while (!convergence.hasStalled() && !m_proof.run.shouldStop());
        m_part.multipliers = m_dual.best().multipliers;
        m_part.bound = std::max(m_part.bound, m_dual.best().bound);
        return true;
    }

    bool eliminate()
    {
        m_part.work += iterationsPerElimination * m_dual.work();
        if (std::optional<Network> left = m_network.within(m_limit, m_dual.best().multipliers, m_proof.run))
            m_network = std::move(*left);
        return !m_network.isEmpty();
    }

    bool findSplits()
    {
        const Placements placements = m_network.placements(m_jobs);
        if (std::ranges::any_of(placements, &std::vector<Placement>::empty))
            return false;
        m_part.splits = splitsFor(m_dual.latestPaths(), placements, m_model, gap());
        return true;
    }

    const Proof& m_proof;
    const TimeModel& m_model;
    Fixed m_limit;
    Part& m_part;
    int m_jobs;
    Network m_network;
    LagrangianDual m_dual;
};

} // namespace

void explore(Part& part, const Proof& proof, const TimeModel& model, Fixed limit)
{
    if (proof.run.shouldStop())
        return;
    PartBounder{part, proof, model, limit}.bound();
    const double fairShare =
        fewestTails + static_cast<double>(part.network->arcCount()) / (arcsPerTail * part.multipliers.size());
    if (!part.isClosed && !proof.run.shouldStop())
        search(part, proof, model, limit, part.splits.empty() ? tailsAtLeaf / proof.tuning.breadth : fairShare);
}

void search(Part& part, const Proof& proof, const TimeModel& model, Fixed limit, double width)
{
    const std::size_t widest = widestBeam(model, part.multipliers.size(), proof.run);
    const auto wanted = static_cast<std::size_t>(std::min(proof.tuning.breadth * width, static_cast<double>(widest)));
    BeamResult beam =
        beamSearch(*part.network, model, part.multipliers, limit, std::max<std::size_t>(1, wanted), proof.run);
    part.work += workPerTail * static_cast<double>(beam.tried);
    std::ranges::move(beam.orders, std::back_inserter(part.orders));
    part.isClosed = beam.exhaustive;
}

} // namespace schedex::relaxation
