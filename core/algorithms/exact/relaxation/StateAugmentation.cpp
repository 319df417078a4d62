#include "core/algorithms/exact/relaxation/StateAugmentation.h"

#include <algorithm>

namespace schedex::relaxation {
namespace {

/// A set of the remembered jobs.
using Subset = std::uint32_t;

/// What running a job asks of the subset that has run before it, and what it adds.
struct Demand {
    Subset done = 0;
    Subset notDone = 0;
    Subset adds = 0;
};

class StateAugmenter
{
public:
    StateAugmenter(const Network& network, std::span<const JobId> jobs, const TimeModel& model,
                   const Multipliers& multipliers, Fixed limit)
        : m_old(network), m_multipliers(multipliers), m_limit(limit), m_all((Subset{1} << jobs.size()) - 1),
          m_demands(multipliers.size() + 1), m_toSink(network.distancesToSink(multipliers)),
          m_ahead(network.vertexCount()), m_buckets(m_all + 1), m_copies{{0, 0, multipliers.total()}}, m_firstCopy{0, 1}
    {
        for (std::size_t index = 0; index < jobs.size(); ++index) {
            const Subset bit = Subset{1} << index;
            for (JobId job = 0; job < multipliers.size(); ++job) {
                Demand& demand = m_demands[job + 1];
                demand.done |= model.precedes(jobs[index], job) ? bit : 0;
                demand.notDone |= job == jobs[index] || model.precedes(job, jobs[index]) ? bit : 0;
                demand.adds |= job == jobs[index] ? bit : 0;
            }
        }
        for (Vertex head = network.sink(); head > 0; --head) {
            for (const Arc& arc : network.arcsInto(head))
                m_ahead[arc.from] |= m_ahead[head] | m_demands[arc.job + 1].adds;
        }
    }

    std::optional<Network> copy(std::size_t mostArcs, const Run& run)
    {
        constexpr int verticesPerPoll = 1024;
        for (Vertex head = 1; head < m_old.vertexCount(); ++head) {
            if (m_new.arcCount() > mostArcs || (head % verticesPerPoll == 0 && run.shouldStop()))
                return {};
            for (const Arc& arc : m_old.arcsInto(head))
                follow(arc, head);
            closeCopies(head);
        }
        const bool reachesSink = m_firstCopy[m_old.sink()] < m_copies.size();
        return reachesSink ? std::move(m_new) : Network{};
    }

private:
    struct Copy {
        Subset subset = 0;
        Vertex vertex = 0;
        Fixed distance = 0;
    };

    struct Bucket {
        std::vector<Arc> arcs;
        Fixed distance = unreached;
    };

    void follow(const Arc& arc, Vertex head)
    {
        const Demand& demand = m_demands[arc.job + 1];
        for (std::size_t index = m_firstCopy[arc.from]; index < m_firstCopy[arc.from + 1]; ++index) {
            const Copy& tail = m_copies[index];
            const Subset subset = tail.subset | demand.adds;
            const Fixed distance = tail.distance + m_multipliers.weigh(arc);
            const bool allowed = (tail.subset & (demand.done | demand.notDone)) == demand.done;
            if (!allowed || (subset | m_ahead[head]) != m_all || distance + m_toSink[head] > m_limit)
                continue;
            Bucket& bucket = m_buckets[subset];
            if (bucket.arcs.empty())
                m_filled.push_back(subset);
            bucket.arcs.push_back({arc.cost, tail.vertex, arc.job});
            bucket.distance = std::min(bucket.distance, distance);
        }
    }

    void closeCopies(Vertex head)
    {
        for (const Subset subset : m_filled) {
            Bucket& bucket = m_buckets[subset];
            for (const Arc& arc : bucket.arcs)
                m_new.add(arc.from, arc.job, arc.cost);
            m_copies.push_back({subset, m_new.close(m_old.time(head)), std::exchange(bucket.distance, unreached)});
            bucket.arcs.clear();
        }
        m_filled.clear();
        m_firstCopy.push_back(static_cast<std::uint32_t>(m_copies.size()));
    }

    const Network& m_old;
    const Multipliers& m_multipliers;
    Fixed m_limit;
    Subset m_all;
    /// From noJob upwards.
    std::vector<Demand> m_demands;
    Distances m_toSink;
    /// The remembered jobs that a path can still run after each vertex.
    std::vector<Subset> m_ahead;
    std::vector<Bucket> m_buckets;
    std::vector<Subset> m_filled;
    std::vector<Copy> m_copies;
    std::vector<std::uint32_t> m_firstCopy;
    Network m_new;
};

} // namespace

std::optional<Network> augmentStates(const Network& network, std::span<const JobId> jobs, const TimeModel& model,
                                     const Multipliers& multipliers, Fixed limit, std::size_t mostArcs, const Run& run)
{
    return StateAugmenter{network, jobs, model, multipliers, limit}.copy(mostArcs, run);
}

} // namespace schedex::relaxation
