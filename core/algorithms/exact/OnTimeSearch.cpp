#include "core/algorithms/exact/OnTimeSearch.h"

#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/model/Random.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace schedex::exact {
namespace {

constexpr int mostMachinesRuined = 3;
constexpr int longestString = 4;
/// Of the jobs that were late already, so many are tried in a stretch, out of so many looked at.
constexpr std::size_t mostLateTried = 12;
constexpr int mostLateSeen = 48;
/// In mean weights: the first temperature, and what a job of mean length costs for its room.
constexpr double firstTemperature = 0.15;
constexpr double roomPrice = 0.3;
constexpr int iterationsPerPoll = 128;

struct WindowedJob {
    double p = 0;
    double r = 0;
    double d = 0;
    double w = 0;
};

/// One machine's on-time jobs, with the earliest end and the latest start of each.
struct Line {
    Order jobs;
    std::vector<double> ends;
    std::vector<double> latestStarts;
};

class OnTimeSearch
{
public:
    OnTimeSearch(const Instance& instance, std::uint64_t seed) : m_lines(instance.machines), m_random(seed)
    {
        const Normalised table{instance};
        for (const Job& job : table.instance().jobs)
            m_jobs.push_back({job.p.toDouble(), job.r.toDouble(), job.d.toDouble(), job.w.toDouble()});
        m_meanWeight = total(table.instance(), &Job::w).toDouble() / instance.size();
        m_meanLength = total(table.instance(), &Job::p).toDouble() / instance.size();
    }

    void startFrom(const Orders& orders)
    {
        for (std::size_t machine = 0; machine < orders.size(); ++machine) {
            double end = 0;
            for (const JobId id : orders[machine]) {
                const WindowedJob& job = m_jobs[id];
                const bool isOnTime = std::max(end, job.r) + job.p <= job.d;
                end = isOnTime ? std::max(end, job.r) + job.p : end;
                (isOnTime ? m_lines[machine].jobs : job.r + job.p <= job.d ? m_late : m_hopeless).push_back(id);
            }
            retime(m_lines[machine]);
        }
    }

    Orders search(std::int64_t iterations, const Run& run)
    {
        Orders best = orders();
        double lead = 0;
        for (std::int64_t done = 0; done < iterations && !m_late.empty(); ++done) {
            if (done % iterationsPerPoll == 0 && run.shouldStop())
                break;
            const double left = 1 - static_cast<double>(done) / static_cast<double>(iterations);
            lead += iterate(firstTemperature * m_meanWeight * left);
            if (lead > 0) {
                best = orders();
                lead = 0;
            }
        }
        return best;
    }

private:
    Orders orders() const
    {
        Orders orders;
        for (const Line& line : m_lines)
            orders.push_back(line.jobs);
        std::size_t dealt = 0;
        for (const Order* jobs : {&m_late, &m_hopeless}) {
            for (const JobId job : *jobs)
                orders[dealt++ % orders.size()].push_back(job);
        }
        return orders;
    }

    void retime(Line& line) const
    {
        const std::size_t count = line.jobs.size();
        line.ends.resize(count);
        line.latestStarts.resize(count);
        double end = 0;
        double start = HUGE_VAL;
        for (std::size_t i = 0; i < count; ++i) {
            const WindowedJob& forwards = m_jobs[line.jobs[i]];
            const WindowedJob& backwards = m_jobs[line.jobs[count - 1 - i]];
            line.ends[i] = end = std::max(end, forwards.r) + forwards.p;
            line.latestStarts[count - 1 - i] = start = std::min(start, backwards.d) - backwards.p;
        }
    }

    /// Takes a string of jobs around the time off some machines.
    void ruin(double time)
    {
        const int machines = static_cast<int>(m_lines.size());
        m_ruined.clear();
        for (int left = 1 + m_random.below(mostMachinesRuined); left > 0; --left) {
            const int machine = m_random.below(machines);
            Line& line = m_lines[machine];
            if (std::ranges::count(m_ruined, machine) == 0) {
                m_saved[m_ruined.size()] = line;
                m_ruined.push_back(machine);
            }
            const int count = static_cast<int>(line.jobs.size());
            const int length = std::min(count, 1 + m_random.below(longestString));
            const auto at = static_cast<int>(std::ranges::lower_bound(line.ends, time) - line.ends.begin());
            const auto first = line.jobs.begin() + std::clamp(at - m_random.below(length + 1), 0, count - length);
            m_candidates.insert(m_candidates.end(), first, first + length);
            line.jobs.erase(first, first + length);
            retime(line);
        }
    }

    /// At the place where it takes the least time from the others, with some noise.
    bool insert(JobId id)
    {
        const WindowedJob& job = m_jobs[id];
        Line* chosen = nullptr;
        std::ptrdiff_t chosenPlace = 0;
        double leastWaste = HUGE_VAL;
        for (const int machine : m_ruined) {
            Line& line = m_lines[machine];
            const auto count = std::ssize(line.jobs);
            auto place = std::ranges::lower_bound(line.latestStarts, job.r + job.p) - line.latestStarts.begin();
            for (; place <= count; ++place) {
                const double free = place > 0 ? line.ends[place - 1] : 0;
                const double end = std::max(free, job.r) + job.p;
                if (end > job.d)
                    break;
                if (place < count && end > line.latestStarts[place])
                    continue;
                const double hurry = place < count ? std::max(0.0, line.latestStarts[place] - job.d) : 0;
                const double waste = end - free + hurry + m_meanLength * m_random.fraction();
                if (waste < leastWaste)
                    std::tie(chosen, chosenPlace, leastWaste) = std::tuple{&line, place, waste};
            }
        }
        if (!chosen)
            return false;
        chosen->jobs.insert(chosen->jobs.begin() + chosenPlace, id);
        retime(*chosen);
        return true;
    }

    /// Moves late jobs that could run around the time to the end of their list, and returns how many.
    std::size_t gatherLateJobs(double time)
    {
        std::size_t gathered = 0;
        const double reach = longestString * m_meanLength;
        for (int seen = 0; seen < mostLateSeen && gathered < std::min(mostLateTried, m_late.size()); ++seen) {
            JobId& drawn = m_late[m_random.below(static_cast<int>(m_late.size() - gathered))];
            if (m_jobs[drawn].r < time + reach && m_jobs[drawn].d > time - reach)
                std::swap(drawn, m_late[m_late.size() - ++gathered]);
        }
        return gathered;
    }

    /// Returns the weight that has become on time.
    double iterate(double temperature)
    {
        const WindowedJob& centre = m_jobs[m_random.below(static_cast<int>(m_jobs.size()))];
        const double time = std::lerp(centre.r, centre.d, m_random.fraction());
        const auto gathered = static_cast<std::ptrdiff_t>(gatherLateJobs(time));
        m_candidates.assign(m_late.end() - gathered, m_late.end());
        ruin(time);
        WindowedJob gain;
        const auto count = [&](JobId job, double sign) {
            gain.w += sign * m_jobs[job].w;
            gain.p += sign * m_jobs[job].p;
        };
        std::for_each(m_candidates.begin() + gathered, m_candidates.end(), [&](JobId job) { count(job, -1); });

        m_keyed.clear();
        const bool byDensity = m_random.below(2) == 0;
        for (const JobId job : m_candidates)
            m_keyed.emplace_back(m_jobs[job].w / (byDensity ? m_jobs[job].p : 1) * (0.3 + m_random.fraction()), job);
        std::ranges::sort(m_keyed, std::greater{});
        m_candidates.clear();
        for (const auto& [key, job] : m_keyed)
            insert(job) ? count(job, 1) : m_candidates.push_back(job);

        const double merit = gain.w - roomPrice * temperature / firstTemperature * gain.p / m_meanLength;
        if (merit < temperature * std::log(1 - m_random.fraction())) {
            for (std::size_t i = 0; i < m_ruined.size(); ++i)
                std::swap(m_lines[m_ruined[i]], m_saved[i]);
            return 0;
        }
        m_late.erase(m_late.end() - gathered, m_late.end());
        m_late.insert(m_late.end(), m_candidates.begin(), m_candidates.end());
        return gain.w;
    }

    std::vector<WindowedJob> m_jobs;
    double m_meanWeight = 0;
    double m_meanLength = 0;
    std::vector<Line> m_lines;
    Order m_late;
    /// These are late wherever they run.
    Order m_hopeless;
    Random m_random;

    std::vector<int> m_ruined;
    std::array<Line, mostMachinesRuined> m_saved;
    Order m_candidates;
    std::vector<std::pair<double, JobId>> m_keyed;
};

} // namespace

bool suitsOnTimeSearch(const Instance& instance)
{
    return instance.objective == Objective::WeightedLateJobs && !hasDeadlines(instance) && relaxationApplies(instance);
}

Orders searchOnTimeJobs(const Instance& instance, const Orders& start, std::int64_t iterations, const Run& run)
{
    OnTimeSearch search{instance, run.seed()};
    search.startFrom(start);
    return search.search(iterations, run);
}

} // namespace schedex::exact
