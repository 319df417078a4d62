#include "core/algorithms/exact/relaxation/SuccessiveSublimation.h"

#include "core/algorithms/exact/relaxation/BeamSearch.h"
#include "core/algorithms/exact/relaxation/BranchAndBound.h"
#include "core/algorithms/exact/relaxation/Branching.h"
#include "core/algorithms/exact/relaxation/ConvergenceMonitor.h"
#include "core/algorithms/exact/relaxation/NetworkConstruction.h"
#include "core/algorithms/exact/relaxation/StateAugmentation.h"

#include <algorithm>

namespace schedex::relaxation {
namespace {

/// Multipliers are left alone once `iterationsPerJob` · n iterations have closed less than the share `gain` of the gap.
struct StallRule {
    double iterationsPerJob = 0;
    double gain = 0;
};

constexpr StallRule beforeOrdering{1.0, 0.1};
constexpr StallRule afterOrdering{1.0, 0.05};
/// Every part of a tree starts from these multipliers.
constexpr StallRule beforeBranching{1.0, 0.01};
constexpr StallRule afterTightening{0.3, 0.05};

constexpr int mostIterationsPerRepair = 50;
/// Between tightenings, the local search gets one more unit of effort for so many arcs of each job.
constexpr std::size_t arcsPerPolish = 50;
constexpr std::size_t jobsPerAugmentation = 3;
/// In about nanoseconds.
constexpr double workPerNewArc = 50;
constexpr double narrowestSearch = 30;
/// A search keeps one more partial order for so many arcs, so that its time keeps in step with the iterations'.
constexpr double arcsPerPartialOrder = 8;

class SuccessiveSublimation
{
public:
    SuccessiveSublimation(Proof& proof, TimeModel& model, const MultiplierEstimate& estimate)
        : m_proof(proof), m_model(model), m_bounds(proof.bounds), m_narrate(proof.narrate), m_run(proof.run),
          m_jobs(m_bounds.instance().size()), m_iterationsPerRepair(std::min(m_jobs, mostIterationsPerRepair)),
          m_limit(proof.limitIn(model)), m_dual(estimate, model.greatestMultiplier())
    {
    }

    void solve(bool isPriced)
    {
        if (relax(isPriced) == Neighbours::Any) {
            raiseBound(beforeOrdering);
            if (isOpen())
                orderNeighbours();
        }
        raiseBound(branches() ? beforeBranching : afterOrdering);
        while (isOpen()) {
            // The larger the network, the more a better schedule saves.
            repair(m_dual.best(), 1 + static_cast<int>(m_network.arcCount() / arcsPerPolish / m_jobs));
            search();
            if (isOpen() && wantsRefinement())
                refine();
            else if (isOpen() && branches())
                return branchAndBound(m_proof, m_model, std::move(m_network), m_dual);
            else if (isOpen())
                tighten();
            raiseBound(afterTightening);
        }
    }

private:
    bool isOpen() const { return !m_outOfRoom && m_proof.isOpen(); }
    bool branches() const { return relaxation::branches(m_bounds.instance()); }
    const Multipliers& multipliers() const { return m_dual.best().multipliers; }
    double gap() const { return static_cast<double>(m_limit - m_dual.best().bound); }

    /// While a network replaces another, each arc has a copy, a placement, and its share of the vertices' tables.
    /// The first network is never searched, and so needs no sets of jobs.
    std::size_t mostArcs(Neighbours neighbours = Neighbours::Ordered) const
    {
        return m_run.memoryLimit() / (6 * sizeof(Arc) + (neighbours == Neighbours::Any ? 0 : m_jobs / 16));
    }

    /// Paths with any neighbours bound no better than prices have done, unless the machines' ends are balanced. They
    /// take less memory, though.
    Neighbours relax(bool isPriced)
    {
        Placements placements;
        std::size_t count = 0;
        for (JobId job = 0; job < m_jobs && isOpen(); ++job) {
            count += placements.emplace_back(m_model.placementsOf(job, m_limit)).size();
            m_outOfRoom = count > mostArcs(Neighbours::Any);
        }
        m_proof.expect(workPerNewArc * static_cast<double>(count));
        m_limit = m_proof.limitIn(m_model);
        const bool isBalanced = m_model.machines() > 1 && m_model.neverWaits();
        const Neighbours neighbours =
            isPriced && !isBalanced && 4 * count < mostArcs() ? Neighbours::Ordered : Neighbours::Any;
        if (isOpen() && rebuildNetwork(placements, neighbours)) {
            m_narrate.relaxed(m_model, m_network);
            if (neighbours == Neighbours::Ordered)
                m_narrate.orderedNeighbours(m_dual.best());
        }
        return neighbours;
    }

    bool rebuildNetwork(const Placements& placements, Neighbours neighbours)
    {
        std::optional<Network> built = buildNetwork(m_model, placements, neighbours, mostArcs(neighbours), m_run);
        m_outOfRoom = !built;
        if (built)
            m_network = std::move(*built);
        spend((workPerNewArc + (neighbours == Neighbours::Any ? 0 : 2 * m_jobs)) *
              static_cast<double>(m_network.arcCount()));
        return !m_outOfRoom;
    }

    void orderNeighbours()
    {
        if (!rebuildNetwork(m_network.placements(m_jobs), Neighbours::Ordered))
            return;
        m_narrate.orderedNeighbours(m_dual.best());
        eliminate();
    }

    void eliminate()
    {
        spend(iterationsPerElimination * m_dual.work());
        std::optional<Network> left = m_network.within(m_limit, multipliers(), m_run);
        if (!left)
            return;
        m_network = std::move(*left);
        if (m_network.isEmpty())
            m_bounds.raise(m_proof.target());
        m_narrate.eliminated(m_network);
    }

    void offer(const Orders& orders, Narrator::Source source)
    {
        m_proof.offer(orders, source);
        m_limit = m_proof.limitIn(m_model);
    }

    void spend(double work)
    {
        const Number upper = m_bounds.upper();
        m_proof.spend(work);
        if (m_bounds.upper() != upper)
            m_limit = m_proof.limitIn(m_model);
    }

    /// One path says little about several machines, so there the latest ones count together.
    void repair(const Iteration& iteration, int effort = 1)
    {
        if (iteration.isSchedule())
            return offer(ordersAlong(iteration.paths), Narrator::Source::CheapestPath);
        const Instance& instance = m_bounds.instance();
        const std::deque<Path> paths = branches() ? m_dual.latestPaths() : std::deque{iteration.paths.front()};
        Orders orders = repaired(instance, wishesOf(instance, paths, m_bounds.schedule(), m_model));
        if (m_proof.wantsLocalSearch())
            orders = polished(instance, orders, effort, m_run);
        offer(orders, Narrator::Source::Repair);
        if (m_proof.background && !orders.empty())
            m_proof.background->suggest(std::move(orders));
        spend(20.0 * effort * m_jobs * m_jobs);
    }

    void publishBound() { m_proof.raise(m_dual.best().bound, m_model); }

    void raiseBound(const StallRule& patience)
    {
        if (!isOpen())
            return;
        m_dual.restart();
        const int window = 1 + static_cast<int>(m_proof.tuning.patience * (10 + patience.iterationsPerJob * m_jobs));
        ConvergenceMonitor convergence{window, patience.gain, leastGapOf(m_model)};
        do {
            const Iteration& iteration = m_dual.iterate(m_network, m_limit);
            spend(m_dual.work());
            convergence.record(iteration, m_dual.best(), m_limit);
            if (convergence.hasNews() || iteration.isSchedule() || gap() < 0) {
                publishBound();
                m_narrate.multipliersUpdated(m_dual);
            }
            if (iteration.isSchedule() || (gap() >= 0 && m_dual.iterations() % m_iterationsPerRepair == 0))
                repair(iteration);
            if (iteration.isSchedule() || gap() < 0)
                break;
            if (convergence.wantsElimination())
                eliminate();
        } while (isOpen() && !convergence.hasStalled());
        publishBound();
        if (isOpen())
            eliminate();
        m_narrate.boundsMet();
    }

    void search()
    {
        const double fairShare = static_cast<double>(m_network.arcCount()) / (arcsPerPartialOrder * m_jobs);
        const auto wanted =
            static_cast<std::size_t>(m_breadth * m_proof.tuning.breadth * (narrowestSearch + fairShare));
        const std::size_t widest = widestBeam(m_model, m_jobs, m_run);
        m_searchIsWidest = wanted >= widest;
        const std::size_t width = std::max<std::size_t>(1, std::min(wanted, widest));
        const BeamResult beam = beamSearch(m_network, m_model, multipliers(), m_limit, width, m_run);
        spend(workPerTail * static_cast<double>(beam.tried));
        for (const Orders& orders : beam.orders) {
            if (m_run.shouldStop())
                return;
            offer(orders, Narrator::Source::Search);
        }
        if (beam.exhaustive)
            m_bounds.raise(m_proof.target());
        m_narrate.searched(beam);
    }

    /// A branch and bound cannot refine later, when its gaps are small.
    bool wantsRefinement() const
    {
        const double shareOfGap = branches() ? 0.02 : 0.25;
        return m_model.canRefine() && static_cast<double>(m_model.slack()) > shareOfGap * gap();
    }

    void refine()
    {
        if (rebuildNetwork(m_model.refine(m_network.placements(m_jobs)), Neighbours::Ordered))
            m_narrate.refined(m_network);
        m_limit = m_proof.limitIn(m_model);
    }

    void tighten()
    {
        if (!augment()) {
            m_outOfRoom = m_searchIsWidest;
            m_breadth *= 4;
        }
    }

    /// Takes jobs that the cheapest path gets wrong. Those with few placements make few copies.
    bool augment()
    {
        const std::vector<int>& visits = m_dual.best().visits;
        const Placements placements = m_network.placements(m_jobs);
        Order jobs = allJobs(m_bounds.instance());
        std::erase_if(jobs, [&](JobId job) { return visits[job] == 1; });
        std::ranges::stable_sort(jobs, {}, [&](JobId job) {
            return std::pair{visits[job] > 0, placements[job].size()};
        });
        for (jobs.resize(std::min(jobs.size(), jobsPerAugmentation)); !jobs.empty(); jobs.pop_back()) {
            if (auto copied = augmentStates(m_network, jobs, m_model, multipliers(), m_limit, mostArcs(), m_run)) {
                m_network = std::move(*copied);
                spend(workPerNewArc * static_cast<double>(m_network.arcCount()));
                m_narrate.augmented(jobs, m_dual.best());
                eliminate();
                return true;
            }
        }
        return false;
    }

    Proof& m_proof;
    TimeModel& m_model;
    Bounds& m_bounds;
    Narrator& m_narrate;
    const Run& m_run;
    int m_jobs;
    int m_iterationsPerRepair;
    /// The most that the path of a better schedule can cost. If there is one, the network holds an optimum.
    Fixed m_limit;
    LagrangianDual m_dual;
    Network m_network;
    double m_breadth = 1;
    bool m_searchIsWidest = false;
    bool m_outOfRoom = false;
};

} // namespace

void searchLocally(Proof& proof)
{
    if (proof.wantsLocalSearch() && proof.isOpen())
        proof.offer(goodOrders(proof.bounds.instance(), proof.run), Narrator::Source::LocalSearch);
}

void closeGap(Proof& proof, TimeModel& model, const std::optional<MultiplierEstimate>& estimate)
{
    const Bounds& bounds = proof.bounds;
    if (proof.isOpen())
        SuccessiveSublimation{proof, model,
                              estimate ? *estimate : estimateMultipliers(bounds.instance(), bounds.schedule(), model)}
            .solve(estimate.has_value());
}

} // namespace schedex::relaxation
