#include "core/algorithms/exact/relaxation/BeamSearch.h"

#include "core/algorithms/exact/relaxation/BitRows.h"
#include "core/model/Random.h"

#include <algorithm>
#include <tuple>

namespace schedex::relaxation {
namespace {

/// The last jobs of an order, and the vertex from which they run.
struct Tail {
    /// The least that a whole path with this tail costs.
    Fixed bound = 0;
    /// Of the set of jobs.
    std::uint64_t hash = 0;
    Vertex vertex = 0;
    /// In the layer before.
    std::int32_t parent = 0;
    JobId job = noJob;
};

struct Link {
    std::int32_t parent = 0;
    JobId job = noJob;
};

struct Rival {
    Tail tail;
    std::optional<TailCost> cost;
};

class BeamSearch
{
public:
    BeamSearch(const Network& network, const TimeModel& model, const Multipliers& multipliers, Fixed limit,
               std::size_t width, const Run& run)
        : m_network(network), m_model(model), m_run(run), m_multipliers(multipliers), m_jobs(multipliers.size()),
          m_slack(model.slack()), m_comparesTrueCosts(!model.canRefine()), m_limit(limit), m_width(width),
          m_behind(network.vertexCount(), m_jobs), m_successors(m_jobs, m_jobs), m_open(1, m_jobs)
    {
        network.measure(multipliers, m_fromSource);
        for (Vertex head = 1; head < network.vertexCount(); ++head) {
            for (const Arc& arc : network.arcsInto(head)) {
                BitRows::unite(m_behind[head], m_behind[arc.from]);
                if (arc.job != noJob)
                    BitRows::insert(m_behind[head], arc.job);
            }
        }
        Random random{1};
        for (JobId job = 0; job < m_jobs; ++job) {
            m_keys.push_back(random.next());
            BitRows::insert(m_open[0], job);
            for (JobId other = 0; other < m_jobs; ++other)
                BitRows::insert(m_successors[job], other, model.precedes(job, other));
        }
        m_layer.push_back({.bound = m_fromSource.back(), .vertex = network.sink()});
    }

    BeamResult search()
    {
        constexpr int tailsPerPoll = 256;
        for (int length = 0; length < m_jobs && !m_layer.empty(); ++length) {
            m_cutoff = m_limit;
            for (std::int32_t parent = 0; parent < std::ssize(m_layer); ++parent) {
                if (parent % tailsPerPoll == 0 && m_run.shouldStop())
                    return {};
                extend(parent);
                if (m_next.size() > 3 * m_width)
                    thin();
            }
            thin();
            descend();
        }
        m_result.exhaustive = !m_truncated;
        constexpr std::size_t worthTrying = 4;
        m_layer.resize(m_truncated ? std::min(m_layer.size(), worthTrying) : m_layer.size());
        for (const Link& first : std::span{m_links.back()}.first(m_layer.size()))
            m_result.orders.push_back(orderOf(first, m_links.size() - 1));
        return std::move(m_result);
    }

private:
    /// Puts each possible job in front of a tail, passing over arcs without a job.
    void extend(std::int32_t parent)
    {
        m_pending.emplace_back(m_layer[parent].vertex, m_layer[parent].bound);
        while (!m_pending.empty()) {
            const auto [head, bound] = m_pending.back();
            m_pending.pop_back();
            followArcs(parent, head, bound);
        }
    }

    void followArcs(std::int32_t parent, Vertex head, Fixed bound)
    {
        const BitRows::ConstRow open = m_open[parent];
        for (const Arc& arc : m_network.arcsInto(head)) {
            const Fixed raised = bound - m_fromSource[head] + m_fromSource[arc.from] + m_multipliers.weigh(arc);
            if (raised > m_cutoff)
                continue;
            if (arc.job == noJob)
                m_pending.emplace_back(arc.from, raised);
            else if (BitRows::has(open, arc.job) && leavesAWay(open, arc))
                m_next.push_back({raised, m_layer[parent].hash ^ m_keys[arc.job], arc.from, parent, arc.job});
        }
    }

    /// Whether every other open job may, and can still, run before the arc's.
    bool leavesAWay(BitRows::ConstRow open, const Arc& arc) const
    {
        const BitRows::ConstRow behind = m_behind[arc.from];
        const BitRows::ConstRow successors = m_successors[arc.job];
        for (std::size_t word = 0; word < open.size(); ++word) {
            BitRows::Word stranded = open[word] & (~behind[word] | successors[word]);
            if (word == static_cast<std::size_t>(arc.job / BitRows::wordBits))
                stranded &= ~(BitRows::Word{1} << arc.job % BitRows::wordBits);
            if (stranded != 0)
                return false;
        }
        return true;
    }

    bool haveSameJobs(const Tail& a, const Tail& b) const
    {
        bool same = true;
        const auto onlyFor = [&](JobId job) { return [&same, job](int member) { same = same && member == job; }; };
        BitRows::forEachBeyond(m_open[a.parent], m_open[b.parent], onlyFor(a.job));
        BitRows::forEachBeyond(m_open[b.parent], m_open[a.parent], onlyFor(b.job));
        return same && (a.job == b.job || !BitRows::has(m_open[a.parent], b.job));
    }

    bool haveSameOrder(const Tail& a, const Tail& b) const
    {
        Link first{a.parent, a.job};
        Link second{b.parent, b.job};
        for (auto layer = m_links.rbegin(); layer != m_links.rend(); ++layer) {
            if (first.job != second.job || first.parent == second.parent)
                break;
            first = (*layer)[first.parent];
            second = (*layer)[second.parent];
        }
        return first.job == second.job;
    }

    /// `better` has no higher bound, at the same vertex. Within the slack, only true costs can tell two orders apart.
    bool dominates(Rival& better, Rival& worse) const
    {
        if (worse.tail.bound - better.tail.bound >= m_slack)
            return haveSameJobs(better.tail, worse.tail);
        if (haveSameOrder(better.tail, worse.tail))
            return true;
        // True costs are slow to find, so they wait until little but ties can be left.
        return m_comparesTrueCosts && !m_run.shouldStop() && haveSameJobs(better.tail, worse.tail) &&
               trueCost(better).isNoWorseThan(trueCost(worse));
    }

    const TailCost& trueCost(Rival& rival) const
    {
        const Tail& tail = rival.tail;
        if (!rival.cost)
            rival.cost =
                m_model.costOfTail(orderOf({tail.parent, tail.job}, m_links.size()), m_network.time(tail.vertex));
        return *rival.cost;
    }

    void dropDominated()
    {
        std::ranges::sort(m_next, {}, [](const Tail& tail) {
            return std::tuple{tail.hash, tail.vertex, tail.bound, tail.parent, tail.job};
        });
        constexpr std::size_t mostRivals = 32;
        std::vector<Rival> rivals;
        auto kept = m_next.begin();
        for (const Tail& tail : m_next) {
            if (!rivals.empty() && (rivals[0].tail.hash != tail.hash || rivals[0].tail.vertex != tail.vertex))
                rivals.clear();
            Rival newcomer{tail};
            if (std::ranges::any_of(rivals, [&](Rival& rival) { return dominates(rival, newcomer); }))
                continue;
            *kept++ = tail;
            if (rivals.size() < mostRivals)
                rivals.push_back(std::move(newcomer));
        }
        m_next.erase(kept, m_next.end());
    }

    void thin()
    {
        dropDominated();
        std::ranges::sort(m_next, {}, [](const Tail& tail) {
            return std::tuple{tail.bound, tail.parent, tail.vertex, tail.job};
        });
        if (m_next.size() > m_width) {
            m_next.resize(m_width);
            m_cutoff = m_next.back().bound - 1;
            m_truncated = true;
        }
    }

    void descend()
    {
        BitRows open{m_next.size(), m_jobs};
        std::vector<Link>& links = m_links.emplace_back();
        for (const Tail& tail : m_next) {
            BitRows::unite(open[links.size()], m_open[tail.parent]);
            BitRows::erase(open[links.size()], tail.job);
            links.push_back({tail.parent, tail.job});
        }
        m_result.tried += m_next.size();
        m_open = std::move(open);
        m_layer = std::exchange(m_next, {});
    }

    Order orderOf(Link link, std::size_t jobsAfter) const
    {
        Order order{link.job};
        while (jobsAfter > 0) {
            link = m_links[--jobsAfter][link.parent];
            order.push_back(link.job);
        }
        return order;
    }

    const Network& m_network;
    const TimeModel& m_model;
    const Run& m_run;
    const Multipliers& m_multipliers;
    int m_jobs;
    Fixed m_slack;
    bool m_comparesTrueCosts;
    Fixed m_limit;
    std::size_t m_width;
    Distances m_fromSource;
    /// The jobs that a path can have run before each vertex.
    BitRows m_behind;
    BitRows m_successors;
    std::vector<std::uint64_t> m_keys;

    std::vector<Tail> m_layer;
    /// The jobs that each tail of the layer lacks.
    BitRows m_open;
    std::vector<Tail> m_next;
    std::vector<std::pair<Vertex, Fixed>> m_pending;
    std::vector<std::vector<Link>> m_links;
    Fixed m_cutoff = 0;
    bool m_truncated = false;
    BeamResult m_result;
};

} // namespace

BeamResult beamSearch(const Network& network, const TimeModel& model, const Multipliers& multipliers, Fixed limit,
                      std::size_t width, const Run& run)
{
    return BeamSearch{network, model, multipliers, limit, width, run}.search();
}

} // namespace schedex::relaxation
