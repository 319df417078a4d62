#pragma once

#include "core/algorithms/exact/relaxation/Network.h"

namespace schedex::relaxation {

/// What the machines' paths cost together. Each could take the cheapest. But where no machine waits, their ends add up
/// to the work of all jobs, and the cheapest paths that do so give a bound above the linear program's. Those come from
/// min-plus convolutions, if the ends are few enough for that to be quick.
class Balance
{
public:
    /// Both must outlive it.
    Balance(const Network& network, const Distances& fromSource);

    /// The least for all machines; `unreached` if no ends add up.
    Fixed total();
    /// The least for some of the machines, none of them empty, whose ends add up to `work`.
    Fixed least(int machines, Tick work);
    /// Where the paths of `total` end: one vertex for each machine, or one for all.
    std::vector<Vertex> ends();
    /// What the convolutions have taken, in about nanoseconds.
    double work() const { return m_work; }

private:
    /// The least cost for each sum of ends, in strides from the least such sum.
    struct Table {
        Tick first = 0;
        std::vector<Fixed> costs;

        Tick last() const { return first + std::ssize(costs) - 1; }
        Fixed at(Tick sum) const { return sum < first || sum > last() ? unreached : costs[sum - first]; }
    };

    const Table& tableFor(int machines);
    /// The cheapest share of a sum for the first of two groups of machines, and the cost of both.
    std::pair<Tick, Fixed> bestShare(int first, int second, Tick sum);
    void addEnds(int machines, Tick sum, std::vector<Vertex>& ends);

    const Network& m_network;
    Fixed m_cheapest;
    Tick m_earliest = 0;
    Tick m_stride = 0;
    /// Of all machines' ends, in strides beyond the earliest.
    Tick m_sum = 0;
    /// From one machine upwards. Empty if the ends are not balanced.
    std::vector<Table> m_tables;
    std::vector<Vertex> m_vertices;
    double m_work = 0;
};

} // namespace schedex::relaxation
