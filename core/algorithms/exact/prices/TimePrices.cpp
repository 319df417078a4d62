#include "core/algorithms/exact/prices/TimePrices.h"

#include "core/algorithms/exact/prices/QuasiNewton.h"

#include <algorithm>

namespace schedex::prices {
namespace {

constexpr double cellsPerJobLength = 8;
constexpr int fewestCells = 16;
constexpr double mostCells = 4096;
/// Of jobs times cells: a twentieth of a second for an evaluation.
constexpr double mostEnds = 4e7;
/// Very many jobs make the function smooth, and its top quick to find.
constexpr int mostEvaluations = 50;
constexpr int fewestEvaluations = 16;
constexpr int jobsChosenPerRound = 100'000;
constexpr int mostRounds = 24;
/// The softness of a round, as a share of the gap for each job, is at most the first and finally below the second.
constexpr double firstSoftness = 0.3;
constexpr double lastSoftness = 0.03;
constexpr int jobsPerPoll = 256;

} // namespace

bool TimePrices::applies(const Instance& instance)
{
    const ObjectiveInfo& objective = info(instance.objective);
    if (objective.bottleneck || objective.maximised || allowsInterruptions(instance) || instance.jobs.empty())
        return false;
    // Then a product of three stays far within the range of a double, whatever unit the table is normalised to.
    constexpr std::size_t mostBits = 200;
    Number unit = 1;
    for (const Field field : fieldsRead(instance.objective)) {
        for (const Job& job : instance.jobs) {
            if (!(job.*field).isInteger())
                unit *= (job.*field * unit).denominator();
            if ((job.*field).bits() + unit.bits() > mostBits)
                return false;
        }
    }
    return std::ranges::all_of(
        instance.jobs, [&](const Job& job) { return !job.deadline || job.deadline->bits() + unit.bits() <= mostBits; });
}

TimePrices::TimePrices(const Normalised& table)
    : m_table(table), m_jobs(pricedJobsOf(table.instance())),
      m_machines(std::min(table.instance().machines, table.instance().size())),
      m_meanLength(total(table.instance(), &Job::p).toDouble() / table.instance().size())
{
    // Jobs crowd only within the length of a queue around the ends that they would choose alone.
    const double longest = greatest(table.instance(), &Job::p).toDouble();
    const double queue = m_meanLength * static_cast<double>(m_jobs.size()) / m_machines + longest;
    Range crowded{HUGE_VAL, -HUGE_VAL};
    for (const PricedJob& job : m_jobs) {
        const double release = job.earliestEnd - job.p;
        const double wished = job.early + job.squared > 0 ? job.allowed(job.d) : job.earliestEnd;
        crowded.low = std::min(crowded.low, std::max(release, wished - queue));
        crowded.high = std::max(crowded.high, std::min(job.latestEnd, wished - job.p + queue));
    }
    const double span = std::max(crowded.high - crowded.low, longest);
    const double wanted =
        std::min({cellsPerJobLength * span / m_meanLength, mostCells, mostEnds / static_cast<double>(m_jobs.size())});
    int halvings = 0;
    while (std::ldexp(wanted, -halvings) >= 2 * fewestCells)
        ++halvings;
    const int count = std::max(fewestCells, static_cast<int>(std::ldexp(wanted, -halvings)));
    m_mostCells = count << halvings;
    m_cells = {crowded.low, span / count, count};
    m_prices.resize(count);
}

void TimePrices::halveCells()
{
    std::vector<double> finer;
    for (const double price : m_prices)
        finer.insert(finer.end(), 2, price);
    m_prices = std::move(finer);
    m_cells = {m_cells.from, m_cells.width / 2, 2 * m_cells.count};
}

std::optional<double> TimePrices::evaluate(const std::vector<double>& prices, std::vector<double>& gradient,
                                           const Run& run)
{
    PriceList list{m_cells, prices};
    Evaluation now{m_cells, prices, {}, -m_machines * list.totalRent()};
    now.choices.reserve(m_jobs.size());
    double softValue = now.bound;
    double magnitude = -now.bound;
    for (const PricedJob& job : m_jobs) {
        if (now.choices.size() % jobsPerPoll == 0 && !m_best.choices.empty() && run.shouldStop())
            return {};
        const Choice& choice = now.choices.emplace_back(list.choose(job, m_softness));
        now.bound += choice.floor;
        softValue += choice.softValue;
        magnitude += std::abs(choice.floor);
    }
    now.bound -= magnitude * static_cast<double>(m_jobs.size() + 4) * 0x1.0p-52;
    if (std::isfinite(now.bound) && now.bound > m_best.bound)
        m_best = std::move(now);
    gradient = list.usage();
    for (double& excess : gradient)
        excess -= m_machines * m_cells.width;
    return softValue;
}

void TimePrices::sharpen(const Number& upper, const Run& run, const std::function<void(double)>& spend)
{
    const auto jobs = static_cast<double>(m_jobs.size());
    const double ceiling = m_table.reducedCost(upper).toDouble();
    const auto gapPerJob = [&] {
        return std::max(ceiling - std::max(0.0, m_best.bound), 1e-9 * ceiling + 1e-9) / jobs;
    };
    if (m_rounds > 0 && m_cells.count < m_mostCells)
        halveCells();
    m_softness = std::min(m_softness / 2, firstSoftness * gapPerJob());
    const auto function = [&](const Point& prices, Point& gradient) {
        if (spend)
            spend(jobs * (250 + 1.5 * m_cells.count));
        return evaluate(prices, gradient, run);
    };
    climb(function, m_prices, m_softness / (m_machines * m_cells.width * std::max(m_meanLength, m_cells.width)),
          std::clamp(jobsChosenPerRound / m_table.instance().size(), fewestEvaluations, mostEvaluations));
    m_hasConverged =
        ++m_rounds >= mostRounds || (m_cells.count == m_mostCells && m_softness < lastSoftness * gapPerJob());
}

void TimePrices::goFiner()
{
    m_mostCells *= 2;
    m_softness *= 8;
    m_rounds = 1;
    m_hasConverged = false;
}

Number TimePrices::bound() const
{
    return m_table.restoredBound(Number::fromDouble(std::max(0.0, m_best.bound)));
}

Accounts TimePrices::accounts() const
{
    const double rent = PriceList{m_best.cells, m_best.prices}.totalRent();
    return {m_table.restoredCost(Number::fromDouble(m_best.bound + m_machines * rent)), m_machines,
            Number::fromDouble(rent) * m_table.costUnit()};
}

std::vector<std::vector<Range>> TimePrices::endsWithin(const Number& upper, const Run& run) const
{
    const PriceList list{m_best.cells, m_best.prices};
    const double ceiling = m_table.reducedCost(upper).toDouble();
    const double gap = ceiling - m_best.bound + 0x1.0p-45 * (std::abs(ceiling) + std::abs(m_best.bound));
    std::vector<std::vector<Range>> ends;
    for (std::size_t job = 0; job < m_jobs.size(); ++job) {
        if (run.shouldStop())
            return {};
        ends.push_back(list.endsWithin(m_jobs[job], m_best.choices[job].floor + gap));
    }
    return ends;
}

} // namespace schedex::prices
