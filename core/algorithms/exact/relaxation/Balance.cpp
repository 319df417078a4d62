#include "core/algorithms/exact/relaxation/Balance.h"

#include <algorithm>
#include <numeric>

namespace schedex::relaxation {
namespace {

/// The convolutions may take so many steps for each arc of the network, and this many more.
constexpr double stepsPerArc = 8;
constexpr double freeSteps = 2e4;

} // namespace

Balance::Balance(const Network& network, const Distances& fromSource)
    : m_network(network), m_cheapest(fromSource.back())
{
    if (!network.work())
        return;
    Tick latest = 0;
    Tick grain = *network.work();
    m_earliest = *network.work();
    for (const Arc& arc : network.arcsInto(network.sink())) {
        if (const Tick end = network.time(arc.from); end > 0) {
            m_earliest = std::min(m_earliest, end);
            latest = std::max(latest, end);
            grain = grain == 1 ? 1 : std::gcd(grain, end);
        }
    }
    const Tick width = std::max(Tick{0}, latest - m_earliest) / grain + 1;
    const double machines = network.machines();
    const double steps = static_cast<double>(width) * (1 + static_cast<double>(width) * (machines - 2) * machines / 8);
    if (steps > freeSteps + stepsPerArc * static_cast<double>(network.arcCount()))
        return;
    m_stride = grain;
    m_sum = (*network.work() - network.machines() * m_earliest) / m_stride;
    m_tables.reserve(network.machines());
    m_tables.push_back({0, std::vector<Fixed>(width, unreached)});
    m_vertices.resize(width);
    for (const Arc& arc : network.arcsInto(network.sink())) {
        const Tick place = (network.time(arc.from) - m_earliest) / m_stride;
        if (network.time(arc.from) > 0 && fromSource[arc.from] < m_tables[0].costs[place]) {
            m_tables[0].costs[place] = fromSource[arc.from];
            m_vertices[place] = arc.from;
        }
    }
}

const Balance::Table& Balance::tableFor(int machines)
{
    while (std::ssize(m_tables) < machines) {
        const Table& one = m_tables.front();
        const Table& fewer = m_tables.back();
        // The other machines must be able to take the rest.
        const Tick others = m_network.machines() - std::ssize(m_tables) - 1;
        Table more{std::max(fewer.first, m_sum - others * one.last())};
        more.costs.assign(std::max(Tick{0}, std::min(m_sum, fewer.last() + one.last()) - more.first + 1), unreached);
        for (Tick end = 0; end <= one.last(); ++end) {
            const Fixed cost = one.costs[end];
            // Two machines need only be tried in one order.
            const Tick first = std::max({more.first, fewer.first + end, m_tables.size() == 1 ? 2 * end : 0});
            const Tick count = std::min(more.last(), fewer.last() + end) - first + 1;
            if (cost == unreached || count <= 0)
                continue;
            Fixed* sums = &more.costs[first - more.first];
            const Fixed* rest = &fewer.costs[first - end - fewer.first];
            for (Tick i = 0; i < count; ++i)
                sums[i] = std::min(sums[i], rest[i] + cost);
            m_work += static_cast<double>(count) / 2;
        }
        // Distances stay below a quarter of `unreached`, so only a sum with that is so high.
        std::ranges::replace_if(
            more.costs, [](Fixed cost) { return cost > unreached / 2; }, unreached);
        m_tables.push_back(std::move(more));
    }
    return m_tables[machines - 1];
}

std::pair<Tick, Fixed> Balance::bestShare(int first, int second, Tick sum)
{
    const Table& these = tableFor(first);
    const Table& those = tableFor(second);
    std::pair<Tick, Fixed> best{0, unreached};
    for (Tick share = std::max(these.first, sum - those.last()); share <= std::min(these.last(), sum - those.first);
         ++share) {
        const Fixed one = these.at(share);
        const Fixed other = those.at(sum - share);
        if (one != unreached && other != unreached && one + other < best.second)
            best = {share, one + other};
    }
    return best;
}

Fixed Balance::total()
{
    const int machines = m_network.machines();
    return m_tables.empty() ? machines * m_cheapest : bestShare(machines / 2, machines - machines / 2, m_sum).second;
}

Fixed Balance::least(int machines, Tick work)
{
    if (m_tables.empty() || machines == 0)
        return machines * m_cheapest;
    const Tick beyond = work - machines * m_earliest;
    return beyond % m_stride == 0 ? tableFor(machines).at(beyond / m_stride) : unreached;
}

void Balance::addEnds(int machines, Tick sum, std::vector<Vertex>& ends)
{
    if (machines == 1)
        return ends.push_back(m_vertices[sum]);
    const Tick share = bestShare(machines / 2, machines - machines / 2, sum).first;
    addEnds(machines / 2, share, ends);
    addEnds(machines - machines / 2, sum - share, ends);
}

std::vector<Vertex> Balance::ends()
{
    std::vector<Vertex> ends;
    if (m_tables.empty() || total() == unreached)
        ends.push_back(m_network.sink());
    else
        addEnds(m_network.machines(), m_sum, ends);
    return ends;
}

} // namespace schedex::relaxation
