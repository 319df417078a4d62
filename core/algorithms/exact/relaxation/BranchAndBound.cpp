#include "core/algorithms/exact/relaxation/BranchAndBound.h"

#include "core/algorithms/common/Parallel.h"
#include "core/algorithms/exact/relaxation/Part.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>
#include <utility>

namespace schedex::relaxation {
namespace {

constexpr std::size_t partsPerRound = 4;
/// Each half has a network, and makes another while it rules out starts.
constexpr std::size_t copiesPerPart = 4;
constexpr std::size_t splitsKept = 16;
/// The share of the time for searches of the whole, each of which is so many times wider than the last.
constexpr double wholeShare = 0.15;
constexpr double wholeGrowth = 3;
/// In about nanoseconds.
constexpr double firstWholeSearch = 5e7;
/// A half that gains nothing counts with this share of the gap, so that its twin still matters.
constexpr double leastGain = 0.002;
/// The share of the time that the local search gets beside the tree.
constexpr double searchShare = 0.25;

/// What splitting each job has gained so far, for each unit of its distance: its pseudo-cost.
class Experience
{
public:
    explicit Experience(std::size_t jobs) : m_records(jobs) {}

    void learn(const Split& split, double gain)
    {
        if (split.distance <= 0)
            return;
        for (Record* record : {&m_records[split.job], &m_overall}) {
            record->gain += gain;
            record->distance += split.distance;
            ++record->trials;
        }
    }
    /// A job that has not been tried gets the benefit of the doubt.
    double promise(const Split& split) const
    {
        const Record& record = m_records[split.job];
        if (m_overall.gain <= 0 || split.distance <= 0)
            return split.distance;
        const double distance = m_overall.distance / m_overall.trials;
        const double usual = m_overall.gain / m_overall.distance;
        return split.distance * (record.gain + 2 * usual * distance) / (record.distance + distance);
    }

private:
    struct Record {
        double gain = 0;
        double distance = 0;
        int trials = 0;
    };

    std::vector<Record> m_records;
    Record m_overall;
};

class BranchAndBound
{
public:
    BranchAndBound(Proof& proof, const TimeModel& model, Network network)
        : m_proof(proof), m_model(model), m_root(std::make_shared<const Network>(std::move(network))),
          m_experience(proof.bounds.instance().jobs.size())
    {
    }

    void solve(const LagrangianDual& dual)
    {
        const Iteration& best = dual.best();
        Part whole{std::vector<Window>(best.visits.size()), m_root, best.multipliers, best.bound};
        const double gap = static_cast<double>(limit() - best.bound) + leastGapOf(m_model);
        whole.splits = splitsFor(dual.latestPaths(), m_root->placements(best.multipliers.size()), m_model, gap);
        if (whole.splits.empty())
            search(whole, m_proof, m_model, limit(), tailsAtLeaf);
        file(whole, {});
        double nextSearch = firstWholeSearch;
        for (publishBound(); m_proof.isOpen() && !m_open.empty() && hasRoom(); publishBound()) {
            playRound();
            if (m_work >= nextSearch && !m_open.empty()) {
                nextSearch = wholeGrowth * m_work;
                searchWhole(whole);
            }
        }
    }

private:
    Fixed limit() const { return m_proof.limitIn(m_model); }

    /// How many of the first network's size fit into half the memory.
    std::size_t networksInMemory() const
    {
        return m_proof.run.memoryLimit() / 2 / (2 * sizeof(Arc) * (1 + m_root->arcCount()));
    }

    bool hasRoom() const
    {
        const std::size_t bytesPerPart =
            sizeof(Part) + splitsKept * sizeof(Split) + 24 * m_proof.bounds.instance().jobs.size();
        return m_open.size() * bytesPerPart < m_proof.run.memoryLimit() / 8 && networksInMemory() >= copiesPerPart;
    }

    /// The geometric mean of what the two halves add to the bound.
    double gainOf(std::span<const Part> halves, Fixed before) const
    {
        const double gap = static_cast<double>(std::max<Fixed>(1, limit() - before));
        double product = 1;
        for (const Part& half : halves)
            product *= half.isClosed ? gap : std::clamp(static_cast<double>(half.bound - before), leastGain * gap, gap);
        return std::sqrt(product);
    }

    void playRound()
    {
        std::vector<Part> halves;
        std::vector<std::pair<Split, Fixed>> made;
        while (made.size() < std::min(partsPerRound, networksInMemory() / copiesPerPart) && !m_open.empty()) {
            Part part = std::move(m_open.extract(m_open.begin()).mapped());
            m_arcsKept -= arcsOf(part);
            const Split split = std::ranges::max(std::exchange(part.splits, {}), {},
                                                 [&](const Split& each) { return m_experience.promise(each); });
            made.emplace_back(split, part.bound);
            halves.emplace_back(part).windows[split.job].last = split.time;
            halves.emplace_back(std::move(part)).windows[split.job].first = split.time + 1;
        }
        onTwoCores(halves.size(),
                   [&, ceiling = limit()](std::size_t index) { explore(halves[index], m_proof, m_model, ceiling); });
        double work = 0;
        for (std::size_t index = 0; index < halves.size(); ++index) {
            const auto& [split, before] = made[index / 2];
            if (index % 2 == 0)
                m_experience.learn(split, gainOf(std::span{halves}.subspan(index, 2), before));
            work += std::exchange(halves[index].work, 0) / 2;
            const PartReport report{
                .parent = halves[index].id, .job = split.job, .time = split.time, .endsLater = index % 2 == 1};
            file(std::move(halves[index]), report);
        }
        m_work += work;
        m_proof.spend(work, searchShare);
    }

    /// Where many parts are alike, a search that merges equal states can be through long before the tree.
    void searchWhole(Part whole)
    {
        const double width = wholeShare * m_work / (workPerTail * whole.multipliers.size());
        search(whole, m_proof, m_model, limit(), width);
        for (const Orders& orders : whole.orders)
            m_proof.offer(orders, Narrator::Source::Search);
        m_proof.spend(whole.work);
        if (whole.isClosed)
            m_proof.bounds.raise(m_proof.target());
    }

    std::size_t arcsOf(const Part& part) const { return part.network == m_root ? 0 : part.network->arcCount(); }

    void file(Part part, PartReport report)
    {
        for (const Orders& orders : std::exchange(part.orders, {}))
            m_proof.offer(orders, Narrator::Source::Search);
        report.id = part.id = m_parts++;
        if (!part.isClosed && part.bound <= limit())
            report.bound = part.bound;
        m_proof.narrate.bounded(report);
        if (!report.bound)
            return;
        if (part.splits.empty()) {
            m_undecided = std::min(m_undecided, part.bound);
            return;
        }
        // Beyond a share of the memory, a part finds its network again from the first.
        if ((m_arcsKept + part.network->arcCount()) * 2 * sizeof(Arc) > m_proof.run.memoryLimit() / 4)
            part.network = m_root;
        m_arcsKept += arcsOf(part);
        part.splits.resize(std::min(part.splits.size(), splitsKept));
        part.splits.shrink_to_fit();
        m_open.emplace(part.bound, std::move(part));
    }

    void publishBound()
    {
        const auto hopeless = m_open.upper_bound(limit());
        for (auto entry = hopeless; entry != m_open.end(); ++entry)
            m_arcsKept -= arcsOf(entry->second);
        m_open.erase(hopeless, m_open.end());
        m_proof.raise(std::min(m_undecided, m_open.empty() ? unreached : m_open.begin()->first), m_model);
        m_proof.narrate.branched(m_parts, m_open.size());
    }

    Proof& m_proof;
    const TimeModel& m_model;
    std::shared_ptr<const Network> m_root;
    Experience m_experience;
    std::multimap<Fixed, Part> m_open;
    /// The least bound of the parts that could be neither split nor searched through.
    Fixed m_undecided = unreached;
    std::int64_t m_parts = 0;
    double m_work = 0;
    /// In the networks of the open parts.
    std::size_t m_arcsKept = 0;
};

} // namespace

void branchAndBound(Proof& proof, const TimeModel& model, Network network, const LagrangianDual& dual)
{
    BranchAndBound{proof, model, std::move(network)}.solve(dual);
    proof.narrate.boundsMet();
}

} // namespace schedex::relaxation
