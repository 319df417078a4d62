#include "core/algorithms/exact/relaxation/GridModel.h"

#include "core/algorithms/common/Timing.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <cmath>

namespace schedex::relaxation {
namespace {

/// A deviation x is within 2⁻⁵¹(1 + |x|) of the truth, and a weight within 2⁻⁵¹ of its size. So w·x is within
/// 2⁻⁴⁹ w(1 + |x|), and w·x² within 2⁻⁴⁸ w(1 + x²). This leaves a further factor of 8 and more.
constexpr double roundingError = 0x1.0p-44;

} // namespace

bool GridModel::fits(const Instance& instance)
{
    const Number huge = std::int64_t{1} << 40U;
    return std::ranges::all_of(instance.jobs, [&](const Job& job) {
        return abs(job.d) <= huge && job.w <= square(huge) && (job.w == 0 || job.w * square(huge) >= 1);
    });
}

GridModel::GridModel(const Instance& instance, const Number& ceiling)
    : m_instance(instance), m_jobs(instance.jobs.size()), m_totalWeight(total(instance, &Job::w).toDouble())
{
    Order ranking = sortedBy(instance, &Job::d);
    std::ranges::stable_sort(ranking, {}, [&](JobId job) -> const Number& { return instance[job].w; });
    int weightClass = 0;
    for (int rank = 0; rank < instance.size(); ++rank) {
        const Job& job = instance[ranking[rank]];
        weightClass += static_cast<int>(rank > 0 && job.w != instance[ranking[rank - 1]].w);
        const Number whole = job.d.floor();
        m_jobs[ranking[rank]] = {job.w.toDouble(), whole.toInt().value() * unit, (job.d - whole).toDouble(),
                                 weightClass, rank};
        m_horizon = std::max(m_horizon, m_jobs[ranking[rank]].integerDue);
    }
    m_horizon += (instance.size() + 1) * unit;

    // The jobs' windows together have room for at most this many jobs in a row.
    const double span = std::min(static_cast<double>(m_horizon) / unit, 5.0 * instance.size() * (instance.size() + 1));
    m_greatestMultiplier = greatestTerm(span + instance.size());
    constexpr int headroom = 32;
    const double greatestCost = headroom * (ceiling.toDouble() + m_totalWeight);
    m_magnification = std::ldexp(1.0, std::ilogb(static_cast<double>(m_greatestMultiplier) / greatestCost));
    m_margin = 1 + static_cast<Fixed>(roundingError * static_cast<double>(m_greatestMultiplier));
}

double GridModel::deviation(JobId job, Tick end) const
{
    return static_cast<double>(end - m_jobs[job].integerDue) / unit - m_jobs[job].fractionDue;
}

void GridModel::addPlacement(std::vector<Placement>& placements, JobId job, Tick end, Fixed limit) const
{
    const double off = deviation(job, end);
    const double allowance = end % unit == 0 ? 0 : halfCell() * halfCell();
    const double cost = m_jobs[job].weight * m_magnification * (off * off - allowance);
    if (cost <= static_cast<double>(limit))
        placements.push_back({end, static_cast<Fixed>(std::floor(cost)) - m_margin});
}

/// Within 2n of the due date there is a gap that the job fits into, so it never ends further away.
std::vector<Placement> GridModel::placementsOf(JobId job, Fixed limit) const
{
    const Tick allPacked = std::ssize(m_jobs) * unit;
    const Tick due = std::max(unit, m_jobs[job].integerDue);
    const Tick last = std::min(m_horizon, due + 2 * allPacked + unit);
    const Fixed roomy = limit + slack();
    std::vector<Placement> placements;
    for (Tick from = std::max(unit, due - 2 * allPacked); from <= last; from += m_cell) {
        if (from % unit == 0 && from < allPacked)
            addPlacement(placements, job, from, roomy);
        addPlacement(placements, job, from + m_cell / 2, roomy);
    }
    return placements;
}

Placements GridModel::refine(const Placements& coarse)
{
    m_cell /= refinement;
    Placements fine(coarse.size());
    for (JobId job = 0; job < std::ssize(coarse); ++job) {
        for (const Placement& placement : coarse[job]) {
            if (placement.end % unit == 0) {
                fine[job].push_back(placement);
                continue;
            }
            const Tick first = placement.end - (refinement - 1) * m_cell / 2;
            for (Tick part = 0; part < refinement; ++part)
                addPlacement(fine[job], job, first + part * m_cell, m_greatestMultiplier);
        }
    }
    return fine;
}

std::optional<TailCost> GridModel::costOfTail(const Order& tail, Tick time) const
{
    Schedule pieces = inOrder(m_instance, {tail});
    Number cost = costOf(m_instance, pieces);
    const Number latestFree = Number::ratio(time + m_cell / 2, unit);
    std::size_t pushed = 0;
    while (pushed < pieces.size() && pieces[pushed].start < latestFree + pushed)
        ++pushed;
    pieces.resize(pushed);
    return TailCost{std::move(cost), std::move(pieces)};
}

bool GridModel::mayOpenBlock(JobId job, Tick end) const
{
    return end % unit == 0 ? end == unit : deviation(job, end) <= halfCell() + roundingError;
}

bool GridModel::mayCloseBlock(JobId job, Tick end) const
{
    return deviation(job, end) >= -halfCell() - roundingError;
}

/// With M midway between their ends, the one with the greater w(M − d) goes first. M is known to half a cell.
bool GridModel::mayMeet(JobId first, JobId second, Tick time) const
{
    const GridJob& a = m_jobs[first];
    const GridJob& b = m_jobs[second];
    if (a.weightClass == b.weightClass)
        return a.rank < b.rank;
    const double pullOfFirst = a.weight * deviation(first, time + unit / 2);
    const double pullOfSecond = b.weight * deviation(second, time + unit / 2);
    const double rounding = roundingError * (a.weight + b.weight + std::abs(pullOfFirst) + std::abs(pullOfSecond));
    return pullOfFirst + std::abs(a.weight - b.weight) * halfCell() + rounding >= pullOfSecond;
}

bool GridModel::precedes(JobId first, JobId second) const
{
    return m_jobs[first].weightClass == m_jobs[second].weightClass && m_jobs[first].rank < m_jobs[second].rank;
}

Fixed GridModel::gridSlack() const
{
    return static_cast<Fixed>(m_totalWeight * m_magnification * halfCell() * halfCell());
}

Fixed GridModel::roundingSlack() const
{
    return std::ssize(m_jobs) * (3 * m_margin + 2);
}

bool GridModel::canRefine() const
{
    return m_cell >= 2 * refinement && gridSlack() > roundingSlack();
}

Number GridModel::boundOf(Fixed value) const
{
    constexpr int thousandths = 1000;
    return (Number{value} / costUnit() * thousandths).floor() / thousandths;
}

} // namespace schedex::relaxation
