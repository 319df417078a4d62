#include "core/algorithms/exact/relaxation/IntegerTimeModel.h"

#include "core/model/Errors.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace schedex::relaxation {

bool IntegerTimeModel::fits(const Instance& instance, double mostPlacements)
{
    try {
        const Scale scale = scaleOf(instance);
        constexpr double headroom = 8;
        if (!fitsMachineWords(scale, headroom))
            return false;
        const IntegerTimeModel outline{instance, scale};
        return outline.m_magnification > 0 && outline.timeCount() * instance.size() <= mostPlacements;
    } catch (const NoSchedule&) {
        return false;
    }
}

IntegerTimeModel::IntegerTimeModel(const Instance& instance, const Scale& scale)
    : m_scale(scale), m_jobs(scaled<std::int64_t>(instance, scale).jobs),
      m_step(instance.integerTimes ? scale.time.toInt().value() : 1)
{
    std::int64_t slopeGrain = 0;
    Tick timeGrain = instance.integerTimes ? m_step : 0;
    for (IntegerJob& job : m_jobs) {
        if (info(instance.objective).weights == Weights::Single) {
            job.alpha = 0;
            job.beta = job.w;
        }
        m_stride = std::gcd(m_stride, job.p);
        m_work += job.p;
        m_waits = m_waits || job.alpha > 0 || job.r > 0;
        slopeGrain = std::gcd(slopeGrain, std::gcd(job.alpha, job.beta));
        timeGrain = std::gcd(timeGrain, std::gcd(job.p, std::gcd(job.r, job.d)));
    }
    m_grain = std::max<std::int64_t>(1, slopeGrain * timeGrain);
    findProgressions();
    m_greatestMultiplier = greatestTerm(timeCount() + instance.size());
    m_magnification = static_cast<Fixed>(static_cast<double>(m_greatestMultiplier) / (2 * scale.costCeiling));
}

IntegerTimeModel::IntegerTimeModel(const Instance& instance) : IntegerTimeModel(instance, scaleOf(instance))
{
    for (const Progression& progression : m_progressions) {
        for (Tick time = progression.from; time <= progression.to; time += m_stride)
            m_times.push_back(time);
    }
    std::ranges::sort(m_times);
    rankJobs();
}

/// A block that cannot move earlier for free has a job that starts at its release or ends at its due date. Its other
/// times differ from that one by multiples of the stride.
void IntegerTimeModel::findProgressions()
{
    const bool earlinessCosts = std::ranges::any_of(m_jobs, [](const IntegerJob& job) { return job.alpha > 0; });
    std::vector<Progression> around;
    for (const IntegerJob& job : m_jobs) {
        const Tick before = earlinessCosts ? std::min(m_work, job.r / m_stride * m_stride) : 0;
        around.push_back({job.r - before, job.r + m_work});
        if (job.alpha == 0 || job.d <= 0)
            continue;
        for (const Tick due : {job.d / m_step * m_step, (job.d + m_step - 1) / m_step * m_step})
            around.push_back({std::max(due - m_work, due % m_stride), due + m_work});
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

double IntegerTimeModel::timeCount() const
{
    double count = 0;
    for (const Progression& times : m_progressions) {
        const Tick strides = (times.to - times.from) / m_stride;
        count += static_cast<double>(strides + 1);
    }
    return count;
}

void IntegerTimeModel::rankJobs()
{
    const auto count = static_cast<JobId>(m_jobs.size());
    std::vector<JobId> ranking(count);
    std::iota(ranking.begin(), ranking.end(), 0);
    std::ranges::sort(ranking, {}, [&](JobId id) {
        const IntegerJob& job = m_jobs[id];
        return std::tuple{job.d, job.p, -job.beta, job.alpha, job.r, id};
    });
    m_rank.resize(count);
    for (int place = 0; place < count; ++place)
        m_rank[ranking[place]] = place;
    for (JobId first = 0; first < count; ++first) {
        for (JobId second = 0; second < count; ++second)
            m_precedes.push_back(static_cast<char>(m_rank[first] < m_rank[second] && dominates(first, second)));
    }
}

/// Whether the two can always change places so that `first` leads, at no cost. `first` is due no later.
bool IntegerTimeModel::dominates(JobId first, JobId second) const
{
    const IntegerJob& a = m_jobs[first];
    const IntegerJob& b = m_jobs[second];
    return (m_waits ? a.p == b.p : a.p <= b.p) && a.r <= b.r && a.alpha <= b.alpha && a.beta >= b.beta;
}

std::int64_t IntegerTimeModel::costAt(const IntegerJob& job, Tick end)
{
    return std::max(job.alpha * (job.d - end), job.beta * (end - job.d));
}

std::vector<Placement> IntegerTimeModel::placementsOf(JobId job, Fixed limit) const
{
    const IntegerJob& placed = m_jobs[job];
    Tick earliest = placed.p;
    Tick latest = m_times.back();
    for (JobId other = 0; other < std::ssize(m_jobs); ++other) {
        earliest += precedes(other, job) ? length(other) : 0;
        latest -= precedes(job, other) ? length(other) : 0;
    }
    const auto first = std::ranges::lower_bound(m_times, std::max(earliest, placed.r + placed.p));
    const auto last = std::upper_bound(first, m_times.end(), latest);
    std::vector<Placement> placements;
    placements.reserve(last - first);
    for (const Tick end : std::span{first, last}) {
        if (const Fixed cost = costAt(placed, end) * m_magnification; cost <= limit)
            placements.push_back({end, cost});
    }
    return placements;
}

bool IntegerTimeModel::mayOpenBlock(JobId job, Tick end) const
{
    const IntegerJob& opening = m_jobs[job];
    return end == opening.r + opening.p || costAt(opening, end - m_step) > costAt(opening, end);
}

bool IntegerTimeModel::mayCloseBlock(JobId job, Tick end) const
{
    return m_waits ? costAt(m_jobs[job], end + m_step) >= costAt(m_jobs[job], end) : end == m_work;
}

bool IntegerTimeModel::mayMeet(JobId first, JobId second, Tick time) const
{
    const IntegerJob& a = m_jobs[first];
    const IntegerJob& b = m_jobs[second];
    const Tick start = time - a.p;
    const Tick end = time + b.p;
    const std::int64_t saving = costAt(b, start + b.p) + costAt(a, end) - costAt(a, time) - costAt(b, end);
    const bool cheaper = saving >= static_cast<std::int64_t>(m_rank[first] > m_rank[second]);
    return first != second && !precedes(second, first) && (cheaper || start < b.r);
}

Fixed IntegerTimeModel::limitBelow(const Number& cost) const
{
    const Number grains = (cost * m_scale.cost / m_grain).ceil() - 1;
    return grains.toInt().value() * m_grain * m_magnification;
}

Number IntegerTimeModel::boundOf(Fixed value) const
{
    return Number::ratio(value, Wide{m_grain} * m_magnification).ceil() * m_grain / m_scale.cost;
}

} // namespace schedex::relaxation
