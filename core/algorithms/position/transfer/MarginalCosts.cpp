#include "core/algorithms/position/transfer/MarginalCosts.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <tuple>

namespace schedex::transfer {
namespace {

std::size_t lowestBit(std::size_t value)
{
    return value & (~value + 1);
}

/// Equal values share a rank.
std::vector<int> ranksOf(const Instance& instance, Field field)
{
    const Order order = sortedBy(instance, field);
    std::vector<int> ranks(order.size());
    for (std::size_t i = 1; i < order.size(); ++i)
        ranks[order[i]] = ranks[order[i - 1]] + (instance[order[i]].*field == instance[order[i - 1]].*field ? 0 : 1);
    return ranks;
}

} // namespace

CappedSlopeSum::CappedSlopeSum(const Instance& instance, Field slope)
    : m_instance(instance), m_slope(slope), m_place(instance.jobs.size()), m_tree(instance.jobs.size() + 1)
{
    std::size_t place = 0;
    for (const JobId job : sortedBy(instance, slope))
        m_place[job] = ++place;
}

void CappedSlopeSum::add(JobId job, const Number& amount)
{
    const Number weighted = m_instance[job].*m_slope * amount;
    for (std::size_t node = m_place[job]; node < m_tree.size(); node += lowestBit(node)) {
        m_tree[node].amount += amount;
        m_tree[node].weighted += weighted;
    }
    m_total += amount;
}

Number CappedSlopeSum::at(JobId job) const
{
    Sums flatter;
    for (std::size_t node = m_place[job]; node > 0; node -= lowestBit(node)) {
        flatter.amount += m_tree[node].amount;
        flatter.weighted += m_tree[node].weighted;
    }
    return flatter.weighted + m_instance[job].*m_slope * (m_total - flatter.amount);
}

MarginalCosts::MarginalCosts(const Instance& instance)
    : m_instance(instance), m_early(instance, &Job::alpha), m_late(instance, &Job::beta),
      m_steepest(std::max(greatest(instance, &Job::alpha), greatest(instance, &Job::beta))),
      m_length(total(instance, &Job::p))
{
    if (m_steepest == 0)
        m_steepest = 1;
    for (JobId job = 0; job < instance.size(); ++job)
        m_late.add(job, instance[job].p);

    const std::vector<int> alphaRanks = ranksOf(instance, &Job::alpha);
    const std::vector<int> betaRanks = ranksOf(instance, &Job::beta);
    for (JobId job = 0; job < instance.size(); ++job) {
        m_waiting.push_back({(instance[job].alpha / m_steepest).toDouble(),
                             (instance[job].beta / m_steepest).toDouble(), -estimated(m_late.at(job)), job,
                             betaRanks[job]});
    }
    std::ranges::sort(m_waiting, {}, [&](const Estimate& estimate) {
        return std::tuple{alphaRanks[estimate.job], -estimate.betaRank, estimate.job};
    });
    findFront();
}

void MarginalCosts::findFront()
{
    m_front.clear();
    int highest = -1;
    for (std::size_t i = 0; i < m_waiting.size(); ++i) {
        if (m_waiting[i].betaRank > highest) {
            highest = m_waiting[i].betaRank;
            m_front.push_back(i);
        }
    }
}

bool MarginalCosts::mayFallTo(const Estimate& job, double amount, double level) const
{
    // A cost never exceeds α + β in size, and it is rounded once in each of at most 2n moves.
    constexpr double underflow = 1e-290;
    const double rate = job.alpha + job.beta;
    const double margin = 4 * (m_instance.size() + 16) * std::numeric_limits<double>::epsilon() * rate + underflow;
    return job.cost + rate * amount - margin <= level;
}

JobId MarginalCosts::cheapest(const Number& least) const
{
    const double level = estimated(least);
    for (const std::size_t i : m_front) {
        if (mayFallTo(m_waiting[i], 0, level) && exactCost(m_waiting[i].job) == least)
            return m_waiting[i].job;
    }
    throw std::logic_error{"no job has the least marginal cost"};
}

std::optional<Overtaking> MarginalCosts::firstOvertaking(JobId moving, const Number& least, const Number& limit) const
{
    const auto own = std::ranges::find(m_front, moving, [&](std::size_t i) { return m_waiting[i].job; });
    if (own == m_front.begin())
        return {};
    const auto rateOf = [&](JobId job) { return m_instance[job].alpha + m_instance[job].beta; };
    const Number rate = rateOf(moving);

    Overtaking first{noJob, limit};
    double amount = 0;
    double level = 0;
    const auto estimateFirst = [&] {
        amount = (first.amount / m_length).toDouble();
        level = estimated(least + rate * first.amount);
    };
    const auto tryRival = [&](std::size_t i) {
        const Estimate& rival = m_waiting[i];
        if (rival.job == first.rival || !mayFallTo(rival, amount, level))
            return;
        Number needed = (exactCost(rival.job) - least) / (rate - rateOf(rival.job));
        if (needed < first.amount) {
            first = {rival.job, std::move(needed)};
            estimateFirst();
        }
    };

    // The likeliest rival goes first, so that its amount rules out the others.
    const Estimate& mover = m_waiting[*own];
    estimateFirst();
    tryRival(*std::ranges::min_element(m_front.begin(), own, {}, [&](std::size_t i) {
        const double closing = mover.alpha + mover.beta - m_waiting[i].alpha - m_waiting[i].beta;
        return closing > 0 ? (m_waiting[i].cost - mover.cost) / closing : HUGE_VAL;
    }));
    std::for_each(m_front.begin(), own, tryRival);
    return first.rival == noJob ? std::nullopt : std::optional{first};
}

void MarginalCosts::move(JobId job, const Number& amount)
{
    m_early.add(job, amount);
    m_late.add(job, -amount);
    const double alpha = (m_instance[job].alpha / m_steepest).toDouble();
    const double beta = (m_instance[job].beta / m_steepest).toDouble();
    const double moved = (amount / m_length).toDouble();
    for (Estimate& other : m_waiting)
        other.cost += (std::min(other.alpha, alpha) + std::min(other.beta, beta)) * moved;
}

void MarginalCosts::retire(JobId job)
{
    m_waiting.erase(std::ranges::find(m_waiting, job, &Estimate::job));
    findFront();
}

} // namespace schedex::transfer
