#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/relaxation/TimeModel.h"

#include <span>

namespace schedex::relaxation {

using Vertex = std::int32_t;
inline constexpr Vertex noVertex = -1;
inline constexpr Fixed unreached = Fixed{1} << 62U;

/// Runs a job so that it ends at the time of the arc's head, or runs none.
struct Arc {
    Fixed cost = 0;
    Vertex from = 0;
    std::int16_t job = noJob;
    /// No further arc has the same head. It lets the shortest path be one loop without branches.
    bool last = false;
};

/// What a path earns each time that it runs a job: the Lagrangian multipliers.
class Multipliers
{
public:
    explicit Multipliers(int jobs) : m_values(static_cast<std::size_t>(jobs) + 1) {}

    int size() const { return static_cast<int>(m_values.size()) - 1; }
    Fixed& operator[](JobId job) { return m_values[job + 1]; }
    /// 0 for noJob.
    Fixed operator[](JobId job) const { return m_values[job + 1]; }
    Fixed weigh(const Arc& arc) const { return arc.cost - (*this)[arc.job]; }
    Fixed total() const;

private:
    std::vector<Fixed> m_values;
};

struct Visit {
    JobId job = noJob;
    Tick end = 0;
    Fixed cost = 0;
};

/// A relaxed schedule, in which a job may run any number of times.
using Path = std::vector<Visit>;
/// One value for each vertex.
using Distances = std::vector<Fixed>;

/// An acyclic graph whose paths, from the first vertex to the last, are relaxed schedules of one machine. Arcs lead to
/// later vertices, and every vertex can be reached. With the source alone there is no path.
class Network
{
public:
    /// `work` is what the machines' ends add up to, if there are several and none waits. Then every arc into the sink
    /// comes straight from the end of a path.
    explicit Network(int machines = 1, std::optional<Tick> work = {}) : m_machines(machines), m_work(work) {}

    /// Adds an arc into the vertex that is closed next.
    void add(Vertex from, JobId job = noJob, Fixed cost = 0)
    {
        // Field by field: a whole arc would be written to the stack in parts and read back in one, which stalls.
        Arc& arc = m_arcs.emplace_back();
        arc.cost = cost;
        arc.from = from;
        arc.job = static_cast<std::int16_t>(job);
    }
    /// noVertex if no arc was added.
    Vertex close(Tick time);
    void reserve(std::size_t arcs) { m_arcs.reserve(arcs); }

    int machines() const { return m_machines; }
    const std::optional<Tick>& work() const { return m_work; }
    bool isEmpty() const { return m_arcs.empty(); }
    std::size_t arcCount() const { return m_arcs.size(); }
    Vertex vertexCount() const { return static_cast<Vertex>(m_times.size()); }
    Vertex sink() const { return vertexCount() - 1; }
    Tick time(Vertex vertex) const { return m_times[vertex]; }
    std::span<const Arc> arcsInto(Vertex vertex) const
    {
        return {m_arcs.data() + m_firstArc[vertex], m_arcs.data() + m_firstArc[vertex + 1]};
    }

    /// The cheapest way to each vertex. The Lagrangian bound is the sum of the multipliers and of the machines' paths.
    void measure(const Multipliers& multipliers, Distances& fromSource) const;
    /// The cheapest way on from each vertex.
    Distances distancesToSink(const Multipliers& multipliers) const;
    Path cheapestPath(const Multipliers& multipliers, const Distances& fromSource, Vertex end) const;

    /// Only the arcs on a path that keeps the bound within `limit`, and without vertices that merely pass a path on.
    /// Empty if the run stops.
    std::optional<Network> within(Fixed limit, const Multipliers& multipliers, const Run& run) const;
    /// Only the arcs that end each job in its window.
    Network within(std::span<const Window> windows) const;
    Placements placements(int jobs) const;

private:
    int m_machines;
    std::optional<Tick> m_work;
    std::vector<Arc> m_arcs;
    std::vector<std::uint32_t> m_firstArc{0, 0};
    std::vector<Tick> m_times{0};
};

} // namespace schedex::relaxation
