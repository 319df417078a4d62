#include "core/algorithms/exact/relaxation/BranchAndBound.h"

#include "core/algorithms/common/Parallel.h"
#include "core/algorithms/exact/relaxation/Branching.h"
#include "core/algorithms/exact/relaxation/ConvergenceMonitor.h"

#include <algorithm>
#include <map>
#include <memory>

namespace schedex::relaxation {
namespace {

const std::size_t partsPerRound = knob("ROUND", 8);
const double partPatience = knob("PAT", 1.0);
const double partGain = knob("GAIN", 0.03);
const double reachPerGap = knob("REACH", 0.5);
const double arcsPerTail = knob("APT", 8);
const double fewestTails = knob("FT", 20);
constexpr std::size_t tailsAtLeaf = 20'000;
/// The share of the time that the local search gets beside the tree.
const double searchShare = knob("SHARE", 0.25);

/// The schedules in which each job ends in its window.
struct Part {
    std::vector<Window> windows;
    /// It holds those that can be better, and perhaps others.
    std::shared_ptr<const Network> network;
    Multipliers multipliers;
    Fixed bound = 0;
    PartReport report;
};

struct Outcome {
    bool isClosed = false;
    std::vector<Orders> orders;
    std::vector<Split> splits;
    double work = 0;
};

/// Raises a part's bound. It changes nothing but the part, so that several can work at once.
class PartBounder
{
public:
    PartBounder(const Proof& proof, const TimeModel& model, Fixed limit, Part& part)
        : m_proof(proof), m_run(proof.run), m_model(model), m_limit(limit), m_part(part),
          m_jobs(part.multipliers.size()), m_network(part.network->within(part.windows)),
          m_dual(estimate(), model.greatestMultiplier())
    {
    }

    Outcome bound()
    {
        m_outcome.isClosed = m_network.isEmpty() || !raiseBound() || !eliminate() || !findSplits() || search();
        m_part.network = std::make_shared<const Network>(std::move(m_network));
        return std::move(m_outcome);
    }

private:
    double gap() const { return static_cast<double>(m_limit - m_part.bound) + leastGapOf(m_model); }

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
            m_outcome.work += workOfIteration(m_network, m_jobs);
            if (iteration.bound > m_limit)
                return false;
            convergence.record(iteration, m_dual.best(), m_limit);
            if (convergence.wantsElimination() && !eliminate())
                return false;
        } while (!convergence.hasStalled() && !m_run.shouldStop());
        m_part.multipliers = m_dual.best().multipliers;
        m_part.bound = std::max(m_part.bound, m_dual.best().bound);
        return true;
    }

    bool eliminate()
    {
        m_outcome.work += 10 * workOfIteration(m_network, m_jobs);
        if (std::optional<Network> left = m_network.within(m_limit, m_dual.best().multipliers, m_run))
            m_network = std::move(*left);
        return !m_network.isEmpty();
    }

    bool findSplits()
    {
        const Placements placements = m_network.placements(m_jobs);
        if (std::ranges::any_of(placements, &std::vector<Placement>::empty))
            return false;
        m_outcome.splits = splitsFor(m_dual.latestPaths(), placements, m_model, gap());
        return true;
    }

    /// Returns whether it has seen everything.
    bool search()
    {
        const double fairShare = fewestTails + static_cast<double>(m_network.arcCount()) / (arcsPerTail * m_jobs);
        const std::size_t width =
            m_outcome.splits.empty() ? tailsAtLeaf : 1 + static_cast<std::size_t>(m_proof.tuning.breadth * fairShare);
        BeamResult beam = beamSearch(m_network, m_model, m_part.multipliers, m_limit, width, m_run);
        m_outcome.work += workOfSearch(beam);
        m_outcome.orders = std::move(beam.orders);
        return beam.exhaustive;
    }

    const Proof& m_proof;
    const Run& m_run;
    const TimeModel& m_model;
    Fixed m_limit;
    Part& m_part;
    int m_jobs;
    Network m_network;
    LagrangianDual m_dual;
    Outcome m_outcome;
};

class BranchAndBound
{
public:
    BranchAndBound(Proof& proof, const TimeModel& model, Network network)
        : m_proof(proof), m_model(model), m_root(std::make_shared<const Network>(std::move(network)))
    {
    }

    void solve(const LagrangianDual& dual)
    {
        const Iteration& best = dual.best();
        m_open.emplace(best.bound, Part{std::vector<Window>(best.visits.size()), m_root, best.multipliers, best.bound});
        double logged = 0; // KNOB
        while (m_proof.isOpen() && !m_open.empty() && hasRoom()) {
            boundRound();
            publishBound();
            m_proof.narrate.branched(m_bounded, m_open.size());
            if (m_proof.run.seconds() > logged + 0.25 || m_proof.bounds.haveMet()) {
                logged = m_proof.run.seconds();
                LOG("%.3f parts %ld open %zu bound %.2f upper %.2f work %.3f\n", logged, m_parts, m_open.size(),
                    m_open.empty() ? 0 : m_open.begin()->first / m_model.costUnit().toDouble(),
                    m_proof.bounds.upper().toDouble(), m_work / 1e9);
            } // KNOB
        }
    }

private:
    Fixed limit() const { return m_proof.limitIn(m_model); }

    std::size_t bytesOfParts() const
    {
        return m_open.size() * (sizeof(Part) + 32 * m_proof.bounds.instance().jobs.size());
    }
    bool hasRoom() const { return bytesOfParts() < m_proof.run.memoryLimit() / 4; }

    void boundRound()
    {
        std::vector<Part> parts;
        while (parts.size() < partsPerRound && !m_open.empty())
            parts.push_back(std::move(m_open.extract(m_open.begin()).mapped()));
        std::vector<Outcome> outcomes(parts.size());
        onTwoCores(parts.size(), [&, ceiling = limit()](std::size_t index) {
            outcomes[index] = PartBounder{m_proof, m_model, ceiling, parts[index]}.bound();
        });
        double work = 0;
        for (std::size_t index = 0; index < parts.size(); ++index) {
            const Outcome& outcome = outcomes[index];
            work += outcome.work;
            for (const Orders& orders : outcome.orders)
                m_proof.offer(orders, Narrator::Source::Search);
            Part& part = parts[index];
            if (!outcome.isClosed && part.bound <= limit())
                part.report.bound = part.bound;
            m_proof.narrate.bounded(part.report);
            if (part.report.bound)
                divide(std::move(part), outcome.splits);
        }
        m_bounded += parts.size();
        m_work += work; // KNOB
        m_proof.spend(work / 2, searchShare);
        m_open.erase(m_open.upper_bound(limit()), m_open.end());
    }

    void divide(Part part, const std::vector<Split>& splits)
    {
        if (splits.empty()) {
            m_undecided = std::min(m_undecided, part.bound);
            return;
        }
        // Beyond a share of the memory, a part finds its network again from the first.
        m_arcsKept += part.network->arcCount();
        if (m_arcsKept / static_cast<std::size_t>(m_parts + 1) * m_open.size() * sizeof(Arc) >
            m_proof.run.memoryLimit() / 4)
            part.network = m_root;
        const auto& [job, time, distance] = splits.front();
        part.report = {.parent = part.report.id, .job = job, .time = time};
        Part later = part;
        part.windows[job].last = time;
        later.windows[job].first = time + 1;
        later.report.endsLater = true;
        for (Part* half : {&part, &later}) {
            half->report.id = ++m_parts;
            m_open.emplace(half->bound, std::move(*half));
        }
    }

    void publishBound()
    {
        const Fixed least = std::min(m_undecided, m_open.empty() ? unreached : m_open.begin()->first);
        m_proof.raise(least, m_model);
    }

    Proof& m_proof;
    const TimeModel& m_model;
    std::shared_ptr<const Network> m_root;
    std::multimap<Fixed, Part> m_open;
    /// The least bound of the parts that could be neither split nor searched through.
    Fixed m_undecided = unreached;
    std::int64_t m_parts = 0;
    std::size_t m_bounded = 0;
    std::size_t m_arcsKept = 0;
    double m_work = 0; // KNOB
};

} // namespace

void branchAndBound(Proof& proof, const TimeModel& model, Network network, const LagrangianDual& dual)
{
    BranchAndBound{proof, model, std::move(network)}.solve(dual);
    proof.narrate.boundsMet();
}

} // namespace schedex::relaxation
