#include "core/algorithms/exact/relaxation/IntegerTimeModel.h"

#include "core/algorithms/common/FloorDivision.h"
#include "core/algorithms/common/Timing.h"
#include "core/model/Errors.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace schedex::relaxation {
namespace {

constexpr double costHeadroom = 16;
constexpr Tick finestSubdivision = 4096;
/// Rounded times begin with at least so many steps in a job of mean length.
constexpr Tick fewestStepsPerJob = 8;

} // namespace

bool IntegerTimeModel::fits(const Normalised& table)
{
    try {
        const Instance& instance = table.instance();
        return (!instance.integerTimes || allIntegers(instance, &Job::p)) &&
               fitsMachineWords(scaleOf(instance), costHeadroom);
    } catch (const NoSchedule&) {
        return false;
    }
}

IntegerTimeModel::IntegerTimeModel(const Normalised& table, const Number& ceiling)
    : m_table(table), m_objective(table.instance().objective),
      m_machines(std::min(table.instance().machines, table.instance().size())), m_isRounded(table.costGrain() == 0)
{
    const Scale scale = scaleOf(table.instance());
    Tick subdivision = m_isRounded ? finestSubdivision : 1;
    while (subdivision > 1 && !fitsMachineWords(scale, costHeadroom * static_cast<double>(subdivision * subdivision)))
        subdivision /= refinement;
    readJobs(scale, subdivision);
    findProgressions();
    rankJobs();
    findWindows();
    chooseMagnification(scale, subdivision, ceiling);
}

void IntegerTimeModel::readJobs(const Scale& scale, Tick subdivision)
{
    const Instance& instance = m_table.instance();
    m_ticksPerTime = scale.time * subdivision;
    m_step = instance.integerTimes ? scale.time.toInt().value() : subdivision;
    for (const ScaledJob<std::int64_t>& read : scaled<std::int64_t>(instance, scale).jobs) {
        const Boxed<Number>& deadline = instance[static_cast<JobId>(m_jobs.size())].deadline;
        IntegerJob& job = m_jobs.emplace_back(IntegerJob{read});
        for (Tick* time : {&job.p, &job.r, &job.d})
            *time *= subdivision;
        if (deadline && deadline->toDouble() * scale.time.toDouble() < scale.horizon)
            job.latestEnd = (*deadline * m_ticksPerTime).floor().toInt().value();
        if (info(m_objective).weights == Weights::Single) {
            job.alpha = m_objective == Objective::SquaredDeviation ? job.w : 0;
            job.beta = job.w;
        }
        m_stride = std::gcd(m_stride, job.p);
        m_work += job.p;
        m_waits = m_waits || job.alpha > 0 || job.r > 0;
    }
    while (canRefine() && m_work / instance.size() < fewestStepsPerJob * m_step)
        m_step /= refinement;
    if (m_objective == Objective::SquaredDeviation)
        m_stride = m_step;
}

/// Under linear costs, a block that cannot move earlier for free has a job that starts at its release, or ends at its
/// due date or its deadline. Its other times differ from that one by multiples of the stride.
void IntegerTimeModel::findProgressions()
{
    const bool earlinessCosts = std::ranges::any_of(m_jobs, [](const IntegerJob& job) { return job.alpha > 0; });
    std::vector<Progression> around;
    for (const IntegerJob& job : m_jobs) {
        const Tick before = earlinessCosts ? std::min(m_work, job.r / m_stride * m_stride) : 0;
        around.push_back({job.r - before, job.r + m_work});
        if (!earlinessCosts)
            continue;
        for (const Tick date : {job.alpha > 0 ? job.d : 0, job.latestEnd < INT64_MAX ? job.latestEnd : 0}) {
            for (const Tick due : {date / m_step * m_step, (date + m_step - 1) / m_step * m_step}) {
                if (date > 0)
                    around.push_back({std::max(due - m_work, due % m_stride), due + m_work});
            }
        }
    }
    std::ranges::sort(around, {}, [&](const Progression& times) {
        return std::pair{times.from % m_stride, times.from};
    });
    for (const Progression& times : around) {
        Progression* last = m_progressions.empty() ? nullptr : &m_progressions.back();
        if (last && (times.from - last->from) % m_stride == 0 && times.from <= last->to)
            last->to = std::max(last->to, times.to);
        else
            m_progressions.push_back(times);
    }
}

void IntegerTimeModel::rankJobs()
{
    const auto count = static_cast<JobId>(m_jobs.size());
    std::vector<JobId> ranking(count);
    std::iota(ranking.begin(), ranking.end(), 0);
    std::ranges::sort(ranking, {}, [&](JobId id) {
        const IntegerJob& job = m_jobs[id];
        return std::tuple{job.d, job.p, -job.beta, job.alpha, job.r, job.latestEnd, id};
    });
    m_rank.resize(count);
    for (int place = 0; place < count; ++place)
        m_rank[ranking[place]] = place;
    for (JobId first = 0; first < count; ++first) {
        for (JobId second = 0; second < count; ++second)
            m_leads.push_back(static_cast<char>(m_rank[first] < m_rank[second] && dominates(first, second)));
    }
}

/// Whether the two can always change places so that `first` leads, at no cost. `first` is due no later.
bool IntegerTimeModel::dominates(JobId first, JobId second) const
{
    const IntegerJob& a = m_jobs[first];
    const IntegerJob& b = m_jobs[second];
    return m_objective != Objective::WeightedLateJobs && (m_waits ? a.p == b.p : a.p <= b.p) && a.r <= b.r &&
           a.alpha <= b.alpha && a.beta >= b.beta && a.latestEnd <= b.latestEnd;
}

/// Once nothing is left to wait for, no machine stands idle while a job has yet to start.
void IntegerTimeModel::findWindows()
{
    Tick lastWait = 0;
    std::vector<Tick> lengths;
    for (const IntegerJob& job : m_jobs) {
        lastWait = std::max({lastWait, job.r, job.alpha > 0 ? job.d + m_step : 0});
        lengths.push_back(job.p);
    }
    std::ranges::sort(lengths, std::greater{});
    m_leastLoad = (m_work - std::accumulate(lengths.begin(), lengths.begin() + m_machines - 1, Tick{0})) / m_machines;

    for (JobId id = 0; id < std::ssize(m_jobs); ++id) {
        IntegerJob& job = m_jobs[id];
        Window window{job.p, lastWait + (m_work - job.p) / m_machines + job.p + (m_isRounded ? m_step : 0)};
        for (JobId other = 0; other < std::ssize(m_jobs); ++other) {
            window.first += precedes(other, id) ? length(other) : 0;
            window.last -= precedes(id, other) ? length(other) : 0;
        }
        if (m_objective == Objective::WeightedLateJobs && !m_table.instance()[id].deadline) {
            job.latestEnd = job.d;
            job.latePlace = 1;
        }
        job.windows = {{std::max(window.first, job.r + job.p), std::min(window.last, job.latestEnd)}};
        m_horizon = std::max(m_horizon, job.windows.front().last);
    }
    Tick end = m_horizon + 1;
    for (IntegerJob& job : m_jobs)
        job.latePlace = job.latePlace > 0 ? end += job.p : 0;
}

/// No placement costs more than a schedule. The multipliers get far more room, as they include rent.
void IntegerTimeModel::chooseMagnification(const Scale& scale, Tick subdivision, const Number& ceiling)
{
    const auto jobs = static_cast<double>(m_jobs.size());
    const auto shortest = static_cast<double>(std::ranges::min(m_jobs, {}, &IntegerJob::p).p);
    double times = 0;
    for (const Progression& progression : m_progressions)
        times += static_cast<double>(progression.to - progression.from + 1);
    const double longestPath = std::min(times, static_cast<double>(m_horizon) / shortest) + jobs;
    m_greatestMultiplier = greatestTerm(m_machines * longestPath + jobs);

    const Number scaledPerCost = scale.cost * (subdivision * subdivision);
    const double reach = static_cast<double>(subdivision * subdivision) * scale.costCeiling;
    double dearest = (m_table.reducedCost(ceiling) * scaledPerCost).toDouble();
    for (const IntegerJob& job : m_jobs)
        dearest += m_isRounded ? static_cast<double>(job.w * m_step * m_step) : 0;
    m_magnification =
        std::ilogb(static_cast<double>(m_greatestMultiplier) / (2 * std::min(reach, 256 * dearest + reach / 1024)));
    m_fixedPerCost = scaledPerCost * Number::fromDouble(std::ldexp(1, m_magnification));
}

void IntegerTimeModel::narrow(const std::vector<std::vector<Range>>& ends)
{
    const double ticks = m_ticksPerTime.toDouble();
    const auto tickOf = [&](double time) { return static_cast<Tick>(std::clamp(time * ticks, -1.0, 0x1.0p61)); };
    for (JobId id = 0; id < std::ssize(m_jobs); ++id) {
        // The prices let a late job go, whereas its deadline keeps it here.
        if (m_objective == Objective::WeightedLateJobs && m_jobs[id].latePlace == 0)
            continue;
        const Window whole = m_jobs[id].windows.front();
        std::vector<Window>& windows = m_jobs[id].windows = {};
        for (const Range& stretch : ends[id]) {
            const Window window{std::max(whole.first, tickOf(stretch.low * (1 - 0x1.0p-40)) - m_step),
                                std::min(whole.last, tickOf(stretch.high * (1 + 0x1.0p-40)) + m_step)};
            if (!windows.empty() && window.first <= windows.back().last)
                windows.back().last = window.last;
            else
                windows.push_back(window);
        }
    }
}

void IntegerTimeModel::forEachRun(const IntegerJob& job, const std::function<void(Tick, Tick)>& visit) const
{
    for (const Window& window : job.windows) {
        for (const auto& [from, to] : m_progressions) {
            const Tick first = from - floorQuotient(std::min(Tick{0}, from - window.first), m_stride) * m_stride;
            if (const Tick last = std::min(to, window.last); first <= last)
                visit(first, last);
        }
    }
}

double IntegerTimeModel::placementCount() const
{
    double count = 0;
    for (const IntegerJob& job : m_jobs) {
        count += job.latePlace > 0 ? 1 : 0;
        forEachRun(job, [&](Tick first, Tick last) {
            count += static_cast<double>(last - first) / static_cast<double>(m_stride) + 1;
        });
    }
    return count;
}

inline std::int64_t IntegerTimeModel::costAt(const IntegerJob& job, Tick end) const
{
    const Tick lateness = end - job.d;
    if (m_objective == Objective::SquaredDeviation)
        return job.w * lateness * lateness;
    if (m_objective == Objective::WeightedLateJobs)
        return lateness > 0 ? job.w : 0;
    return std::max(-job.alpha * lateness, job.beta * lateness);
}

Fixed IntegerTimeModel::magnified(std::int64_t cost) const
{
    if (m_magnification < 0)
        return cost >> -m_magnification;
    return cost > m_greatestMultiplier >> m_magnification ? INT64_MAX : cost << m_magnification;
}

std::vector<Placement> IntegerTimeModel::placementsOf(JobId job, Fixed limit) const
{
    const IntegerJob& placed = m_jobs[job];
    std::vector<Placement> placements;
    const auto addRun = [&](Tick first, Tick last) {
        for (Tick end = first; end <= last; end += m_stride) {
            if (const Fixed cost = magnified(costAt(placed, end)); cost <= limit)
                placements.push_back({end, cost});
        }
    };
    forEachRun(placed, addRun);
    if (placed.latePlace > 0)
        addRun(placed.latePlace, placed.latePlace);
    if (!std::ranges::is_sorted(placements, {}, &Placement::end))
        std::ranges::sort(placements, {}, &Placement::end);
    return placements;
}

Placements IntegerTimeModel::refine(const Placements& coarse)
{
    m_step /= refinement;
    Placements fine(coarse.size());
    for (std::size_t id = 0; id < coarse.size(); ++id) {
        const IntegerJob& job = m_jobs[id];
        Tick end = job.r + job.p;
        for (const Placement& placement : coarse[id]) {
            const Tick last = std::min(job.latestEnd, placement.end + refinement / 2 * m_step);
            for (end = std::max(end, placement.end - refinement / 2 * m_step); end <= last; end += m_step) {
                if (const Fixed cost = magnified(costAt(job, end)); cost <= m_greatestMultiplier)
                    fine[id].push_back({end, cost});
            }
        }
    }
    return fine;
}

Orders IntegerTimeModel::dealt(const Orders& blocks) const
{
    Instance apart = m_table.instance();
    apart.machines = static_cast<int>(blocks.size());
    Schedule pieces = inOrder(apart, blocks);
    std::ranges::stable_sort(pieces, {}, &Piece::start);
    Orders orders(m_machines);
    std::vector<Number> freeFrom(m_machines);
    for (const Piece& piece : pieces) {
        const auto first = std::ranges::min_element(freeFrom);
        orders[first - freeFrom.begin()].push_back(piece.job);
        *first = piece.end;
    }
    return orders;
}

bool IntegerTimeModel::mayOpenBlock(JobId job, Tick end) const
{
    const IntegerJob& opening = m_jobs[job];
    return end == opening.r + opening.p || end > m_horizon || costAt(opening, end - m_step) > costAt(opening, end);
}

bool IntegerTimeModel::mayCloseBlock(JobId job, Tick end) const
{
    const IntegerJob& closing = m_jobs[job];
    if (neverWaits())
        return end >= m_leastLoad;
    return end + m_step > closing.latestEnd || costAt(closing, end + m_step) >= costAt(closing, end);
}

/// With the true ends x and y away, the saving changes by a linear term in each, and by (b.w − a.w)(x² − y²).
std::int64_t IntegerTimeModel::hiddenSaving(const IntegerJob& a, const IntegerJob& b, Tick time) const
{
    const std::int64_t slopes = std::abs(b.w * (time - a.p + b.p - b.d) - a.w * (time - a.d)) +
                                std::abs(a.w * (time + b.p - a.d) - b.w * (time + b.p - b.d));
    return (slopes + std::abs(b.w - a.w) * m_step) * m_step;
}

bool IntegerTimeModel::mayMeet(JobId first, JobId second, Tick time) const
{
    const IntegerJob& a = m_jobs[first];
    const IntegerJob& b = m_jobs[second];
    const Tick start = time - a.p;
    const Tick end = time + b.p;
    if (first == second || leads(second, first))
        return end > m_horizon;
    const Tick doubt = m_isRounded ? 1 : 0;
    if (end > m_horizon || (start < b.r + doubt && a.r < b.r) ||
        (end + doubt > a.latestEnd && a.latestEnd < b.latestEnd))
        return true;
    const std::int64_t saving = costAt(b, start + b.p) + costAt(a, end) - costAt(a, time) - costAt(b, end);
    return m_isRounded ? saving + hiddenSaving(a, b, time) >= 0
                       : saving >= static_cast<std::int64_t>(m_rank[first] > m_rank[second]);
}

Fixed IntegerTimeModel::slack() const
{
    Fixed slack = m_magnification < 0 ? std::ssize(m_jobs) : 0;
    if (m_isRounded) {
        const std::int64_t weight = std::transform_reduce(m_jobs.begin(), m_jobs.end(), std::int64_t{0}, std::plus{},
                                                          [](const IntegerJob& job) { return job.w; });
        slack += magnified(weight * m_step * m_step) / 4 + 1;
    }
    return slack;
}

Fixed IntegerTimeModel::limitBelow(const Number& cost) const
{
    const Number reduced = m_table.reducedCost(cost);
    const Number& grain = m_table.costGrain();
    const Number cheaper = m_isRounded ? reduced : ((reduced / grain).ceil() - 1) * grain;
    return (cheaper * m_fixedPerCost).floor().toInt().value() + (m_isRounded ? slack() : 0);
}

Number IntegerTimeModel::boundOf(Fixed value) const
{
    return m_table.restoredBound((value - (m_isRounded ? slack() : 0)) / m_fixedPerCost);
}

} // namespace schedex::relaxation
