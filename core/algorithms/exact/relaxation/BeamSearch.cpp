#include "core/algorithms/exact/relaxation/BeamSearch.h"

#include "core/algorithms/exact/relaxation/Balance.h"
#include "core/algorithms/exact/relaxation/BitRows.h"
#include "core/model/Random.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace schedex::relaxation {
namespace {

/// A job in front of a tail of the layer before.
struct Link {
    std::int32_t parent = 0;
    /// From which the job runs.
    Vertex vertex = 0;
    std::int16_t job = noJob;
    /// Its machine's place among the parent's stands. The machines before it take no more jobs.
    std::int16_t place = 0;
    /// Idle time follows the job.
    bool endsBlock = false;
};

/// The last jobs of a schedule.
struct Tail : Link {
    /// The least that a whole schedule with this tail costs.
    Fixed bound = 0;
    /// Of the set of jobs and of the machines' vertices.
    std::uint64_t hash = 0;
};

/// Each machine's vertex, with its jobs from the last to the first. Latest first.
using Chains = std::vector<std::pair<Vertex, Order>>;

struct Rival {
    Tail tail;
    std::optional<Chains> chains;
    std::optional<TailCost> cost;
};

std::uint64_t keyOf(Vertex vertex)
{
    return vertex == 0 ? 0 : Random{static_cast<std::uint64_t>(vertex)}.next();
}

class BeamSearch
{
public:
    BeamSearch(const Network& network, const TimeModel& model, const Multipliers& multipliers, Fixed limit,
               std::size_t width, const Run& run)
        : m_network(network), m_model(model), m_run(run), m_multipliers(multipliers), m_jobs(multipliers.size()),
          m_machines(network.machines()), m_slack(model.slack()), m_comparesTrueCosts(!model.canRefine()),
          m_neverWaits(model.neverWaits()), m_limit(limit), m_width(width), m_behind(network.vertexCount(), m_jobs),
          m_successors(m_jobs, m_jobs), m_open(1, m_jobs), m_stands(m_machines, network.sink()), m_work(1),
          m_elsewhere(m_machines + 1, m_jobs), m_room(m_machines + 1)
    {
        network.measure(multipliers, m_fromSource);
        m_balance.emplace(network, m_fromSource);
        for (Vertex head = 1; head < network.vertexCount(); ++head) {
            for (const Arc& arc : network.arcsInto(head)) {
                BitRows::unite(m_behind[head], m_behind[arc.from]);
                if (arc.job != noJob)
                    BitRows::insert(m_behind[head], arc.job);
            }
        }
        Random random{0x5EED};
        for (JobId job = 0; job < m_jobs; ++job) {
            m_keys.push_back(random.next());
            m_lengths.push_back(model.length(job));
            m_work[0] += m_lengths.back();
            BitRows::insert(m_open[0], job);
            for (JobId other = 0; other < m_jobs && m_machines == 1; ++other)
                BitRows::insert(m_successors[job], other, model.precedes(job, other));
        }
        const Fixed bound = multipliers.total() + m_machines * m_fromSource.back();
        m_layer.push_back({{}, bound, m_machines * keyOf(network.sink())});
    }

    BeamResult search()
    {
        // One tail can lead along a great many arcs.
        constexpr std::size_t arcsPerPoll = 20'000;
        for (int length = 0; length < m_jobs && !m_layer.empty(); ++length) {
            m_cutoff = m_limit;
            for (std::int32_t parent = 0; parent < std::ssize(m_layer); ++parent) {
                if (m_arcsSincePoll >= arcsPerPoll) {
                    m_arcsSincePoll = 0;
                    if (m_run.shouldStop())
                        return {};
                }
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
        for (const Tail& tail : m_layer) {
            m_result.orders.push_back(ordersOf(tail, false));
            if (m_model.hasFreeBlocks())
                m_result.orders.push_back(m_model.dealt(ordersOf(tail, true)));
        }
        return std::move(m_result);
    }

private:
    std::span<const Vertex> standsOf(std::int32_t tail) const
    {
        return std::span{m_stands}.subspan(static_cast<std::size_t>(tail) * m_machines, m_machines);
    }

    /// Puts each possible job in front of a tail, passing over arcs without a job. If those lead to the source, the
    /// machine may be complete, and the next one takes the job.
    void extend(std::int32_t parent)
    {
        const std::span<const Vertex> stands = standsOf(parent);
        for (int place = m_machines - 1; place > 0; --place) {
            std::ranges::copy(m_elsewhere[place + 1], m_elsewhere[place].begin());
            BitRows::unite(m_elsewhere[place], m_behind[stands[place]]);
            m_room[place] = m_room[place + 1] + (stands[place] == m_network.sink() ? 0 : m_network.time(stands[place]));
        }
        m_unused = static_cast<int>(std::ranges::count(stands, m_network.sink()));
        Tail base{{parent}, m_layer[parent].bound, m_layer[parent].hash};
        if (!m_links.empty() && m_unused > 0)
            base.bound -= surcharge(m_unused, m_work[parent] - m_room[1]);
        for (; base.place < m_machines && base.bound <= m_cutoff && stands[base.place] != 0; ++base.place) {
            base.hash -= keyOf(stands[base.place]);
            m_pending.emplace_back(stands[base.place], std::exchange(base.bound, unreached));
            while (!m_pending.empty()) {
                const auto [head, bound] = m_pending.back();
                m_pending.pop_back();
                if (head == 0)
                    base.bound = std::min(base.bound, bound);
                followArcs(base, head, bound);
            }
        }
    }

    void followArcs(const Tail& base, Vertex head, Fixed bound)
    {
        const BitRows::ConstRow open = m_open[base.parent];
        m_arcsSincePoll += m_network.arcsInto(head).size();
        for (const Arc& arc : m_network.arcsInto(head)) {
            const Fixed raised = bound - m_fromSource[head] + m_fromSource[arc.from] + m_multipliers.weigh(arc);
            if (raised > m_cutoff)
                continue;
            if (arc.job == noJob)
                m_pending.emplace_back(arc.from, raised);
            else if (BitRows::has(open, arc.job))
                consider(base, arc, head, raised);
        }
    }

    void consider(const Tail& base, const Arc& arc, Vertex head, Fixed bound)
    {
        // The other open jobs must fit before the machines' vertices; exactly, if no machine waits.
        const Tick excess =
            m_work[base.parent] - m_lengths[arc.job] - m_network.time(arc.from) - m_room[base.place + 1];
        if (const int unused = m_unused - base.place - 1; unused > 0)
            bound += surcharge(unused, excess);
        else if (excess > 0 || (excess < 0 && m_neverWaits))
            return;
        if (bound > m_cutoff || !leavesAWay(base, m_open[base.parent], arc))
            return;
        const bool endsBlock = m_network.time(head) < m_network.time(standsOf(base.parent)[base.place]);
        m_next.push_back({{base.parent, arc.from, arc.job, base.place, endsBlock},
                          bound,
                          base.hash + m_keys[arc.job] + keyOf(arc.from)});
    }

    /// What machines without a job yet cost beyond the cheapest path each, if they must do so much work.
    Fixed surcharge(int machines, Tick work)
    {
        return m_balance->least(machines, work) - machines * m_fromSource.back();
    }

    /// Whether every other open job may, and can still, run before the arc's.
    bool leavesAWay(const Tail& base, BitRows::ConstRow open, const Arc& arc) const
    {
        const BitRows::ConstRow behind = m_behind[arc.from];
        const BitRows::ConstRow elsewhere = m_elsewhere[base.place + 1];
        const BitRows::ConstRow successors = m_successors[arc.job];
        for (std::size_t word = 0; word < open.size(); ++word) {
            BitRows::Word stranded = open[word] & (~(behind[word] | elsewhere[word]) | successors[word]);
            if (word == static_cast<std::size_t>(arc.job / BitRows::wordBits))
                stranded &= ~(BitRows::Word{1} << arc.job % BitRows::wordBits);
            if (stranded != 0)
                return false;
        }
        return true;
    }

    /// The vertices of a new tail, latest first.
    void appendStands(const Link& link, std::vector<Vertex>& stands) const
    {
        const std::span<const Vertex> others = standsOf(link.parent).subspan(link.place + 1);
        const auto earlier = std::ranges::lower_bound(others, link.vertex, std::greater{});
        stands.insert(stands.end(), others.begin(), earlier);
        stands.push_back(link.vertex);
        stands.insert(stands.end(), earlier, others.end());
        stands.insert(stands.end(), link.place, 0);
    }

    bool haveSameState(const Tail& a, const Tail& b)
    {
        bool same = true;
        const auto onlyFor = [&](JobId job) { return [&same, job](int member) { same = same && member == job; }; };
        BitRows::forEachBeyond(m_open[a.parent], m_open[b.parent], onlyFor(a.job));
        BitRows::forEachBeyond(m_open[b.parent], m_open[a.parent], onlyFor(b.job));
        if (!same || (a.job != b.job && BitRows::has(m_open[a.parent], b.job)))
            return false;
        m_compared.clear();
        appendStands(a, m_compared);
        appendStands(b, m_compared);
        return std::equal(m_compared.begin(), m_compared.begin() + m_machines, m_compared.begin() + m_machines);
    }

    bool haveSameOrders(Rival& a, Rival& b) const
    {
        if (m_machines > 1)
            return chainsOf(a) == chainsOf(b);
        // One order can be read off the links, up to where they meet.
        Link first = a.tail;
        Link second = b.tail;
        for (auto layer = m_links.rbegin();
             layer != m_links.rend() && first.job == second.job && first.parent != second.parent; ++layer) {
            first = (*layer)[first.parent];
            second = (*layer)[second.parent];
        }
        return first.job == second.job;
    }

    /// `better` has no higher bound, and the same hash. Within the slack, only true costs can tell two orders apart.
    bool dominates(Rival& better, Rival& worse)
    {
        if (!haveSameState(better.tail, worse.tail))
            return false;
        if (worse.tail.bound - better.tail.bound >= m_slack || haveSameOrders(better, worse))
            return true;
        // True costs are slow to find, so they wait until little but ties can be left.
        return m_comparesTrueCosts && !m_run.shouldStop() && trueCost(better) && trueCost(worse) &&
               better.cost->isNoWorseThan(*worse.cost);
    }

    const Chains& chainsOf(Rival& rival) const
    {
        if (!rival.chains) {
            rival.chains = chainsOf(rival.tail, m_links.size(), m_model.hasFreeBlocks());
            std::ranges::sort(*rival.chains, std::greater{});
        }
        return *rival.chains;
    }

    const std::optional<TailCost>& trueCost(Rival& rival) const
    {
        if (!rival.cost) {
            const Order& jobs = chainsOf(rival).front().second;
            rival.cost = m_model.costOfTail({jobs.rbegin(), jobs.rend()}, m_network.time(rival.tail.vertex));
        }
        return rival.cost;
    }

    void dropDominated()
    {
        std::ranges::sort(m_next, {}, [](const Tail& tail) {
            return std::tuple{tail.hash, tail.bound, tail.parent, tail.job, tail.place};
        });
        constexpr std::size_t mostRivals = 32;
        std::vector<Rival> rivals;
        auto kept = m_next.begin();
        for (const Tail& tail : m_next) {
            if (!rivals.empty() && rivals[0].tail.hash != tail.hash)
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
            return std::tuple{tail.bound, tail.parent, tail.vertex, tail.job, tail.place};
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
        std::vector<Vertex> stands;
        std::vector<Tick> work;
        std::vector<Link>& links = m_links.emplace_back();
        for (const Tail& tail : m_next) {
            BitRows::unite(open[links.size()], m_open[tail.parent]);
            BitRows::erase(open[links.size()], tail.job);
            appendStands(tail, stands);
            work.push_back(m_work[tail.parent] - m_lengths[tail.job]);
            links.push_back(tail);
        }
        m_result.tried += m_next.size();
        m_open = std::move(open);
        m_stands = std::move(stands);
        m_work = std::move(work);
        m_layer = std::exchange(m_next, {});
    }

    Orders ordersOf(const Tail& whole, bool byBlocks) const
    {
        Orders orders;
        for (const auto& [vertex, jobs] : chainsOf(whole, m_links.size() - 1, byBlocks))
            orders.emplace_back(jobs.rbegin(), jobs.rend());
        return orders;
    }

    /// Makes the tail's moves again, in the way of `appendStands`. By blocks, those behind a machine's first
    /// are chains of their own.
    Chains chainsOf(const Link& first, std::size_t jobsAfter, bool byBlocks) const
    {
        std::vector<Link> links{first};
        while (jobsAfter > 0)
            links.push_back(m_links[--jobsAfter][links.back().parent]);
        Chains chains(m_machines, {m_network.sink(), {}});
        Chains blocks;
        for (auto link = links.rbegin(); link != links.rend(); ++link) {
            const auto complete = std::rotate(chains.begin(), chains.begin() + link->place, chains.end());
            std::for_each(complete, chains.end(), [](auto& chain) { chain.first = 0; });
            chains.front().first = link->vertex;
            if (byBlocks && link->endsBlock)
                blocks.emplace_back(0, std::exchange(chains.front().second, {}));
            chains.front().second.push_back(link->job);
            for (auto moved = chains.begin(); moved + 1 < complete && moved[1].first > moved->first; ++moved)
                std::iter_swap(moved, moved + 1);
        }
        std::ranges::copy_if(blocks, std::back_inserter(chains),
                             [](const auto& block) { return !block.second.empty(); });
        return chains;
    }

    const Network& m_network;
    const TimeModel& m_model;
    const Run& m_run;
    const Multipliers& m_multipliers;
    int m_jobs;
    int m_machines;
    Fixed m_slack;
    bool m_comparesTrueCosts;
    bool m_neverWaits;
    Fixed m_limit;
    std::size_t m_width;
    Distances m_fromSource;
    std::optional<Balance> m_balance;
    /// The jobs that a path can have run before each vertex.
    BitRows m_behind;
    BitRows m_successors;
    std::vector<std::uint64_t> m_keys;
    std::vector<Tick> m_lengths;

    std::vector<Tail> m_layer;
    /// For each tail of the layer: the jobs that it lacks, its machines' vertices, and the length of those jobs.
    BitRows m_open;
    std::vector<Vertex> m_stands;
    std::vector<Tick> m_work;
    /// For the tail that is being extended: the jobs and the time that its machines from each place on can still take.
    BitRows m_elsewhere;
    std::vector<Tick> m_room;
    /// Its machines that still stand at the sink, and are left out of the room.
    int m_unused = 0;
    std::vector<Tail> m_next;
    std::vector<std::pair<Vertex, Fixed>> m_pending;
    std::vector<Vertex> m_compared;
    std::vector<std::vector<Link>> m_links;
    Fixed m_cutoff = 0;
    std::size_t m_arcsSincePoll = 0;
    bool m_truncated = false;
    BeamResult m_result;
};

} // namespace

std::size_t widestBeam(const TimeModel& model, int jobs, const Run& run)
{
    const std::size_t bytesPerTail = 512 + 32 * static_cast<std::size_t>(jobs + model.machines());
    return std::clamp<std::size_t>(run.memoryLimit() / 2 / bytesPerTail, 1, std::size_t{1} << 17U);
}

BeamResult beamSearch(const Network& network, const TimeModel& model, const Multipliers& multipliers, Fixed limit,
                      std::size_t width, const Run& run)
{
    return BeamSearch{network, model, multipliers, limit, width, run}.search();
}

} // namespace schedex::relaxation
