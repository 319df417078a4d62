#include "core/algorithms/exact/relaxation/NetworkConstruction.h"

#include "core/algorithms/exact/relaxation/BitRows.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace schedex::relaxation {
namespace {

constexpr Tick never = std::numeric_limits<Tick>::max();

/// Sweeps through the times at which jobs end. At each it makes gates: vertices that the arriving jobs lead into and
/// the departing ones start from.
class NetworkBuilder
{
public:
    NetworkBuilder(const TimeModel& model, const Placements& placements, Neighbours neighbours)
        : m_model(model), m_neighbours(neighbours)
    {
        std::size_t count = 0;
        Tick work = 0;
        for (const std::vector<Placement>& ofJob : placements) {
            const auto job = static_cast<JobId>(m_lanes.size());
            m_lanes.push_back({job, model.length(job), ofJob, std::vector<Vertex>(ofJob.size(), noVertex)});
            count += ofJob.size();
            work += model.length(job);
        }
        m_network =
            Network{model.machines(), model.machines() > 1 && model.neverWaits() ? std::optional{work} : std::nullopt};
        m_network.reserve(count * (neighbours == Neighbours::Any ? 2 : 4));
    }

    std::optional<Network> buildNetwork(std::size_t mostArcs, const Run& run)
    {
        constexpr int timesPerPoll = 16;
        for (int done = 0; m_time != never; ++done) {
            if (m_network.arcCount() > mostArcs || (done % timesPerPoll == 0 && run.shouldStop()))
                return {};
            const Tick next = collectArrivals();
            collectDepartures();
            if (m_neighbours == Neighbours::Any)
                makeSharedGates();
            else
                makeOrderedGates();
            startAfterIdling(next);
            // No job starts after idle time here, so the end of a path is kept for the sink.
            if (m_network.work() && m_idle != noVertex)
                m_ends.push_back(std::exchange(m_idle, noVertex));
            m_time = next;
        }
        for (const Vertex end : m_network.work() ? m_ends : std::vector{m_idle})
            m_network.add(end);
        m_network.close(never);
        return std::move(m_network);
    }

private:
    struct Lane {
        JobId job = noJob;
        Tick length = 0;
        std::span<const Placement> placements;
        /// Where each placement starts from.
        std::vector<Vertex> gates;
        std::size_t arriving = 0;
        std::size_t departing = 0;

        Tick nextEnd() const { return arriving < placements.size() ? placements[arriving].end : never; }
        Tick nextStart() const { return departing < placements.size() ? placements[departing].end - length : never; }
    };

    /// Returns the next time at which a job ends.
    Tick collectArrivals()
    {
        m_arrivals.clear();
        Tick next = never;
        for (Lane& lane : m_lanes) {
            if (lane.nextEnd() == m_time) {
                if (const Vertex gate = lane.gates[lane.arriving]; gate != noVertex)
                    m_arrivals.push_back(
                        {lane.placements[lane.arriving].cost, gate, static_cast<std::int16_t>(lane.job)});
                ++lane.arriving;
            }
            next = std::min(next, lane.nextEnd());
        }
        return next;
    }

    void collectDepartures()
    {
        m_departures.clear();
        for (Lane& lane : m_lanes) {
            if (lane.nextStart() == m_time)
                m_departures.push_back(&lane);
        }
    }

    bool opensBlock(const Lane& lane) const
    {
        return m_model.mayOpenBlock(lane.job, lane.placements[lane.departing].end);
    }

    void add(const Arc& arc) { m_network.add(arc.from, arc.job, arc.cost); }

    Vertex join(Vertex first, Vertex second)
    {
        if (first == noVertex || second == noVertex)
            return std::max(first, second);
        m_network.add(first);
        m_network.add(second);
        return m_network.close(m_time);
    }

    void makeSharedGates()
    {
        const auto goesOn = std::partition(m_arrivals.begin(), m_arrivals.end(),
                                           [&](const Arc& arc) { return m_model.mayCloseBlock(arc.job, m_time); });
        std::for_each(m_arrivals.begin(), goesOn, [&](const Arc& arc) { add(arc); });
        const Vertex closing = m_network.close(m_time);
        std::for_each(goesOn, m_arrivals.end(), [&](const Arc& arc) { add(arc); });
        const Vertex busy = join(closing, m_network.close(m_time));
        const Vertex busyOrIdle = join(busy, m_idle);
        for (Lane* lane : m_departures) {
            lane->gates[lane->departing] = opensBlock(*lane) ? busyOrIdle : busy;
            ++lane->departing;
        }
        m_idle = join(closing, m_idle);
    }

    /// A row for each departure, then one for idling on, holds the arrivals that may come just before it.
    void tabulateNeighbours()
    {
        const auto idle = static_cast<unsigned>(m_arrivals.size());
        const std::size_t idling = m_departures.size();
        m_allowed.reset(idling + 2, static_cast<int>(idle) + 1);
        for (std::size_t row = 0; row < idling; ++row) {
            const Lane& lane = *m_departures[row];
            for (unsigned arrival = 0; arrival < idle; ++arrival)
                BitRows::insert(m_allowed[row], arrival, m_model.mayMeet(m_arrivals[arrival].job, lane.job, m_time));
            BitRows::insert(m_allowed[row], idle, m_idle != noVertex && opensBlock(lane));
        }
        for (unsigned arrival = 0; arrival < idle; ++arrival)
            BitRows::insert(m_allowed[idling], arrival, m_model.mayCloseBlock(m_arrivals[arrival].job, m_time));
        BitRows::insert(m_allowed[idling], idle, m_idle != noVertex);
        m_arrivals.push_back({.from = m_idle});
    }

    /// The rule for neighbours is nearly a ranking, so the rows are nearly nested. Each gate takes over the largest
    /// earlier gate that fits and adds what is missing, which needs a few arcs for each job instead of n.
    void makeOrderedGates()
    {
        tabulateNeighbours();
        const std::size_t idling = m_departures.size();
        m_bySize.clear();
        for (std::size_t row = 0; row <= idling; ++row)
            m_bySize.emplace_back(BitRows::count(m_allowed[row]), static_cast<int>(row));
        std::ranges::sort(m_bySize);

        m_gates.assign(1, {.row = idling + 1});
        for (const auto& [size, row] : m_bySize) {
            const Vertex gate = gateFor(row, size);
            if (row == std::ssize(m_departures))
                m_idle = gate;
            else
                m_departures[row]->gates[m_departures[row]->departing++] = gate;
        }
    }

    Vertex gateFor(std::size_t row, int size)
    {
        const Gate base = *std::find_if(m_gates.rbegin(), m_gates.rend(), [&](const Gate& gate) {
            return BitRows::includes(m_allowed[row], m_allowed[gate.row]);
        });
        if (base.size == size)
            return base.vertex;
        BitRows::forEachBeyond(m_allowed[row], m_allowed[base.row], [&](int arrival) { add(m_arrivals[arrival]); });
        if (base.vertex != noVertex)
            m_network.add(base.vertex);
        m_gates.push_back({row, size, m_network.close(m_time)});
        return m_gates.back().vertex;
    }

    /// No job ends where these placements start.
    void startAfterIdling(Tick next)
    {
        for (Lane& lane : m_lanes) {
            for (; lane.nextStart() < next; ++lane.departing)
                lane.gates[lane.departing] = opensBlock(lane) ? m_idle : noVertex;
        }
    }

    struct Gate {
        std::size_t row = 0;
        int size = 0;
        Vertex vertex = noVertex;
    };

    const TimeModel& m_model;
    Neighbours m_neighbours;
    std::vector<Lane> m_lanes;
    Network m_network;
    Tick m_time = 0;
    /// Where a path stands that is idle at this time.
    Vertex m_idle = 0;
    std::vector<Vertex> m_ends;

    std::vector<Arc> m_arrivals;
    std::vector<Lane*> m_departures;
    BitRows m_allowed;
    std::vector<std::pair<int, int>> m_bySize;
    std::vector<Gate> m_gates;
};

} // namespace

std::optional<Network> buildNetwork(const TimeModel& model, const Placements& placements, Neighbours neighbours,
                                    std::size_t mostArcs, const Run& run)
{
    return NetworkBuilder{model, placements, neighbours}.buildNetwork(mostArcs, run);
}

} // namespace schedex::relaxation
