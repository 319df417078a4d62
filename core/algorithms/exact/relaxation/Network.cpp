#include "core/algorithms/exact/relaxation/Network.h"

#include "core/algorithms/exact/relaxation/Balance.h"

#include <algorithm>
#include <numeric>

namespace schedex::relaxation {
namespace {

/// Copies the arcs that pass the reduced-cost test.
class Sieve
{
public:
    Sieve(const Network& network, Fixed limit, const Multipliers& multipliers, const Run& run)
        : m_old(network), m_run(run), m_multipliers(multipliers), m_room(network.vertexCount(), -unreached),
          m_exits(network.vertexCount(), 0), m_renamed(network.vertexCount(), noVertex),
          m_new(network.machines(), network.work())
    {
        network.measure(multipliers, m_fromSource);
        // What the other machines leave to a path depends on where it ends, so that counts as the cost of its last arc.
        Balance balance{network, m_fromSource};
        m_room.back() = limit - multipliers.total();
        for (const Arc& arc : network.arcsInto(network.sink()))
            m_others.push_back(
                balance.least(network.machines() - 1, network.work().value_or(0) - network.time(arc.from)));
    }

    std::optional<Network> sift()
    {
        m_new.reserve(markSurvivors());
        if (m_run.wasCutShort())
            return {};
        m_renamed[0] = 0;
        for (Vertex vertex = 1; vertex < m_old.vertexCount(); ++vertex) {
            if (stopsAt(vertex))
                return {};
            if (vertex == m_old.sink() || m_exits[vertex] > soleFreeExit)
                copyVertex(vertex);
        }
        return std::move(m_new);
    }

private:
    /// An arc without a job or a delay counts this much among its tail's exits, and any other arc counts more.
    static constexpr std::uint8_t soleFreeExit = 1;
    static constexpr std::uint8_t otherExits = 2;

    static constexpr int verticesPerPoll = 1024;

    bool stopsAt(Vertex vertex) const { return vertex % verticesPerPoll == 0 && m_run.shouldStop(); }

    /// The most that a path may have cost before the arc.
    Fixed roomBefore(const Arc& arc, Vertex head) const
    {
        const Fixed room = m_room[head] - m_multipliers.weigh(arc);
        return head == m_old.sink() ? room - m_others[&arc - m_old.arcsInto(head).data()] : room;
    }

    bool survives(const Arc& arc, Vertex head) const { return m_fromSource[arc.from] <= roomBefore(arc, head); }

    std::size_t markSurvivors()
    {
        std::size_t count = 0;
        for (Vertex head = m_old.sink(); head > 0 && !stopsAt(head); --head) {
            if (m_fromSource[head] > m_room[head] && head != m_old.sink())
                continue;
            for (const Arc& arc : m_old.arcsInto(head)) {
                if (!survives(arc, head))
                    continue;
                ++count;
                m_room[arc.from] = std::max(m_room[arc.from], roomBefore(arc, head));
                const bool free = arc.job == noJob && m_old.time(arc.from) == m_old.time(head);
                m_exits[arc.from] = free && m_exits[arc.from] == 0 ? soleFreeExit : otherExits;
            }
        }
        return count;
    }

    /// A vertex with a sole free exit hands its arcs on.
    void gather(Vertex head)
    {
        for (const Arc& arc : m_old.arcsInto(head)) {
            if (!survives(arc, head))
                continue;
            if (m_renamed[arc.from] == noVertex)
                gather(arc.from);
            else
                m_gathered.push_back({arc.cost, m_renamed[arc.from], arc.job});
        }
    }

    void copyVertex(Vertex vertex)
    {
        m_gathered.clear();
        gather(vertex);
        if (m_gathered.size() == 1 && m_gathered[0].job == noJob && vertex != m_old.sink()) {
            m_renamed[vertex] = m_gathered[0].from;
            return;
        }
        for (const Arc& arc : m_gathered)
            m_new.add(arc.from, arc.job, arc.cost);
        m_renamed[vertex] = m_new.close(m_old.time(vertex));
    }

    const Network& m_old;
    const Run& m_run;
    const Multipliers& m_multipliers;
    Distances m_fromSource;
    /// The most that a path may have cost on reaching the vertex.
    Distances m_room;
    /// For each arc into the sink, the least that the other machines cost.
    std::vector<Fixed> m_others;
    std::vector<std::uint8_t> m_exits;
    std::vector<Vertex> m_renamed;
    std::vector<Arc> m_gathered;
    Network m_new;
};

} // namespace

Fixed Multipliers::total() const
{
    return std::accumulate(m_values.begin(), m_values.end(), Fixed{0});
}

Vertex Network::close(Tick time)
{
    if (m_arcs.size() == m_firstArc.back())
        return noVertex;
    m_arcs.back().last = true;
    m_firstArc.push_back(static_cast<std::uint32_t>(m_arcs.size()));
    m_times.push_back(time);
    return sink();
}

void Network::measure(const Multipliers& multipliers, Distances& fromSource) const
{
    fromSource.resize(m_times.size());
    Fixed* const distances = fromSource.data();
    distances[0] = 0;
    Fixed* head = distances + 1;
    Fixed least = unreached;
    for (const Arc& arc : m_arcs) {
        least = std::min(least, distances[arc.from] + multipliers.weigh(arc));
        *head = least;
        const auto last = static_cast<Fixed>(arc.last);
        head += last;
        // Distances stay below a quarter of `unreached`, so this lifts `least` above them all.
        least += last * unreached;
    }
}

Distances Network::distancesToSink(const Multipliers& multipliers) const
{
    Distances toSink(m_times.size(), unreached);
    toSink.back() = 0;
    for (Vertex head = sink(); head > 0; --head) {
        if (toSink[head] == unreached)
            continue;
        for (const Arc& arc : arcsInto(head))
            toSink[arc.from] = std::min(toSink[arc.from], toSink[head] + multipliers.weigh(arc));
    }
    return toSink;
}

Path Network::cheapestPath(const Multipliers& multipliers, const Distances& fromSource, Vertex end) const
{
    Path path;
    for (Vertex head = end; head > 0;) {
        const Arc& arc = *std::ranges::find_if(arcsInto(head), [&](const Arc& way) {
            return fromSource[way.from] + multipliers.weigh(way) == fromSource[head];
        });
        if (arc.job != noJob)
            path.push_back({arc.job, time(head), arc.cost});
        head = arc.from;
    }
    std::ranges::reverse(path);
    return path;
}

std::optional<Network> Network::within(Fixed limit, const Multipliers& multipliers, const Run& run) const
{
    if (isEmpty())
        return Network{};
    return Sieve{*this, limit, multipliers, run}.sift();
}

Network Network::within(std::span<const Window> windows) const
{
    Network kept{m_machines, m_work};
    kept.reserve(arcCount());
    std::vector<Vertex> renamed(m_times.size());
    for (Vertex head = 1; head < vertexCount(); ++head) {
        for (const Arc& arc : arcsInto(head)) {
            if (renamed[arc.from] != noVertex && (arc.job == noJob || windows[arc.job].holds(time(head))))
                kept.add(renamed[arc.from], arc.job, arc.cost);
        }
        renamed[head] = kept.close(time(head));
    }
    return renamed.back() == noVertex ? Network{} : kept;
}

Placements Network::placements(int jobs) const
{
    Placements placements(jobs);
    for (Vertex head = 1; head < vertexCount(); ++head) {
        for (const Arc& arc : arcsInto(head)) {
            if (arc.job != noJob && (placements[arc.job].empty() || placements[arc.job].back().end != time(head)))
                placements[arc.job].push_back({time(head), arc.cost});
        }
    }
    return placements;
}

} // namespace schedex::relaxation
