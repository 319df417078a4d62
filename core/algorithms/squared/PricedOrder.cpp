#include "core/algorithms/squared/PricedOrder.h"

#include "core/algorithms/common/BlockTiming.h"

#include <cfloat>
#include <cmath>

namespace schedex {

FloatJobs::Block FloatJobs::Block::followedBy(const Block& next) const
{
    // Updating the mean and the spread, rather than raw sums of squares, avoids cancellation.
    const double together = weight + next.weight;
    const double share = together > 0 ? next.weight / together : 0;
    const double pull = next.ideal - length - ideal;
    return {length + next.length, together, ideal + share * pull, least + next.least + weight * share * pull * pull,
            std::max(earliest, next.earliest - length)};
}

FloatJobs::FloatJobs(const Instance& instance) : m_instance(instance)
{
    double length = 0;
    double farthest = 0;
    for (JobId id = 0; id < instance.size(); ++id) {
        const Job& job = instance[id];
        const Block block{job.p.toDouble(), job.w.toDouble(), (job.d - job.p).toDouble(), 0,
                          earliestStart(instance, id).toDouble()};
        m_jobs.push_back(block);
        m_weight += block.weight;
        length += block.length;
        farthest = std::max({farthest, std::abs(block.ideal), block.earliest});
    }
    // Each of at most n merges rounds a time a few times.
    m_timeError = 4 * DBL_EPSILON * instance.size() * (farthest + length);
}

double FloatJobs::costOf(const Block& block) const
{
    // Rounding the best real starts gives the best whole ones.
    const double miss = (m_instance.integerTimes ? std::round(block.start()) : block.start()) - block.ideal;
    return block.least + block.weight * miss * miss;
}

double FloatJobs::errorOf(double cost) const
{
    // By Cauchy and Schwarz, Σw·|C − d| ≤ √(Σw · cost).
    return m_timeError * (2 * std::sqrt(m_weight * cost) + m_weight * m_timeError) +
           4 * DBL_EPSILON * static_cast<double>(m_jobs.size()) * cost;
}

PricedOrder::PricedOrder(const FloatJobs& jobs, Order order) : m_jobs(&jobs), m_order(std::move(order))
{
    retime();
}

Order PricedOrder::orderWith(const Splice& splice) const
{
    Order order(m_order.begin(), m_order.begin() + splice.from);
    order.insert(order.end(), splice.jobs.begin(), splice.jobs.end());
    order.insert(order.end(), m_order.begin() + splice.to, m_order.end());
    return order;
}

void PricedOrder::apply(const Splice& splice)
{
    m_order = orderWith(splice);
    m_cost.reset();
    retime();
}

void PricedOrder::retime()
{
    m_prefixes.assign(m_order.size() + 1, {});
    m_suffixes.assign(m_order.size() + 1, {});
    for (int position = 0; position < size(); ++position) {
        FloatJobs::Block block = (*m_jobs)[m_order[position]];
        int rest = position;
        for (; rest > 0 && m_prefixes[rest].block.overlaps(block); rest = m_prefixes[rest].rest)
            block = m_prefixes[rest].block.followedBy(block);
        m_prefixes[position + 1] = {block, rest, m_prefixes[rest].cost + m_jobs->costOf(block)};
    }
    for (int position = size() - 1; position >= 0; --position) {
        FloatJobs::Block block = (*m_jobs)[m_order[position]];
        int rest = position + 1;
        for (; rest < size() && block.overlaps(m_suffixes[rest].block); rest = m_suffixes[rest].rest)
            block = block.followedBy(m_suffixes[rest].block);
        m_suffixes[position] = {block, rest, m_suffixes[rest].cost + m_jobs->costOf(block)};
    }
}

double PricedOrder::estimateWith(const Splice& splice) const
{
    int left = splice.from;
    int right = splice.to;
    m_touched.clear();
    const auto meetsLast = [&](const FloatJobs::Block& block) {
        return m_touched.empty() ? left > 0 && m_prefixes[left].block.overlaps(block)
                                 : m_touched.back().overlaps(block);
    };
    const auto push = [&](FloatJobs::Block block) {
        while (meetsLast(block)) {
            if (m_touched.empty()) {
                block = m_prefixes[left].block.followedBy(block);
                left = m_prefixes[left].rest;
            } else {
                block = m_touched.back().followedBy(block);
                m_touched.pop_back();
            }
        }
        m_touched.push_back(block);
    };
    for (const JobId job : splice.jobs)
        push((*m_jobs)[job]);
    for (; right < size() && meetsLast(m_suffixes[right].block); right = m_suffixes[right].rest)
        push(m_suffixes[right].block);
    double cost = m_prefixes[left].cost + m_suffixes[right].cost;
    for (const FloatJobs::Block& block : m_touched)
        cost += m_jobs->costOf(block);
    return cost;
}

const Number& PricedOrder::cost() const
{
    if (!m_cost)
        m_cost = squaredCost(m_jobs->instance(), m_order);
    return *m_cost;
}

Number PricedOrder::costWith(const Splice& splice) const
{
    return squaredCost(m_jobs->instance(), orderWith(splice));
}

Orders ordersOf(const std::vector<PricedOrder>& machines)
{
    Orders orders;
    for (const PricedOrder& machine : machines)
        orders.push_back(machine.order());
    return orders;
}

Number totalCost(const std::vector<PricedOrder>& machines)
{
    Number total;
    for (const PricedOrder& machine : machines)
        total += machine.cost();
    return total;
}

Number costChange(const std::vector<PricedOrder>& machines, std::span<const OrderChange> changes)
{
    Number total;
    for (const OrderChange& change : changes)
        total += machines[change.machine].costWith(change.splice) - machines[change.machine].cost();
    return total;
}

bool areInterchangeable(const Job& a, const Job& b)
{
    return a.w == b.w && (a.d == b.d || a.w == 0) && a.p == b.p && a.r == b.r;
}

} // namespace schedex
