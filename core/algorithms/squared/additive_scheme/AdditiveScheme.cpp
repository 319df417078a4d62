#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/squared/additive_scheme/PatternSearch.h"
#include "core/algorithms/squared/interchange_search/InterchangeSearch.h"
#include "core/model/Errors.h"

#include <cfloat>
#include <numeric>
#include <set>

namespace schedex::additive_scheme {
namespace {

constexpr int mostJobs = 300;
constexpr double mostCells = 6e7;
/// Multipliers are found on a grid this coarse first, where a round is cheap.
constexpr int coarseUnit = 4;

int dueDateCount(const Instance& instance)
{
    std::set<Number> dates;
    for (const Job& job : instance.jobs)
        dates.insert(job.d);
    return static_cast<int>(dates.size());
}

/// Down to a decimal with two more digits than `tolerance` needs.
Number tidyBound(double bound, const Number& tolerance)
{
    Number step = 1;
    while (step * 100 > tolerance)
        step /= 10;
    return bound > 0 ? (Number::fromDouble(bound) / step).floor() * step : 0;
}

class Scheme
{
public:
    Scheme(const Instance& instance, const EndGrid& grid, const Tolerances& tolerances, Run& run)
        : m_instance(instance), m_grid(grid), m_tolerances(tolerances), m_run(run), m_best(instance, run),
          m_narrate(instance, grid, tolerances, run), m_guesses(run.flag("incumbent"))
    {
    }

    Solution solve()
    {
        std::vector<double> multipliers = findMultipliers();
        if (m_run.wasCutShort())
            return {bestSchedule()};
        const GridBound bound{m_grid, std::move(multipliers)};
        if (m_guesses && !isClosed(bound.value()))
            guess(assignedOrder(m_grid, bound.cheapestEnds(), m_run));
        if (m_guesses)
            m_narrate.guessed(m_best.order());
        m_narrate.bounded(bound);

        const double noise = noiseOf(bound);
        const bool trusted = 4 * noise < spare();
        PatternSearch search{{m_grid, bound, dueDateCount(m_instance), spare() - noise}, m_best, m_run, m_narrate};
        const double lowestCut = trusted ? search.search() : 0;
        Solution solution{bestSchedule()};

        const bool finished = trusted && !m_run.wasCutShort();
        const double onGrid = finished ? std::min(lowestCut, m_best.roughCost()) : bound.value();
        Number proven = tidyBound(onGrid - noise - m_tolerances.rounding.toDouble(), m_tolerances.guarantee);
        if (finished)
            proven = std::max(proven, m_best.cost() - m_tolerances.guarantee);
        solution.bound = proven;
        if (m_best.cost() - proven <= m_tolerances.guarantee) {
            solution.status = Status::Approximate;
            solution.details.push_back({"guarantee", "At most this above the optimum (εW)", m_tolerances.guarantee});
        } else if (!trusted) {
            solution.details.push_back(
                {"no_guarantee", "No guarantee", std::string{"εW is too small beside these costs"}});
        }
        solution.details.push_back({"grid", "Grid step", Number::ratio(1, m_grid.unit())});
        solution.details.push_back({"patterns", "Patterns assigned", Number{search.patterns()}});
        return solution;
    }

private:
    Schedule bestSchedule()
    {
        if (m_best.order().empty())
            m_best.offer(sortedBy(m_instance, &Job::d));
        return squaredTiming(m_instance, m_best.order());
    }

    /// What rounding to the grid leaves of εW.
    double spare() const { return (m_tolerances.guarantee - m_tolerances.rounding).toDouble(); }
    bool isClosed(double bound) const { return bound >= m_best.roughCost() - 0.9 * spare(); }

    /// How far floating point can put a bound or an assignment's cost off.
    double noiseOf(const GridBound& bound) const
    {
        double size = std::abs(bound.value()) + m_tolerances.guarantee.toDouble();
        for (const double multiplier : bound.multipliers())
            size += std::abs(multiplier);
        const double span = static_cast<double>(m_grid.ticks()) / m_grid.unit();
        const double pull = std::sqrt(total(m_instance, &Job::w).toDouble()) * std::sqrt(size);
        return 16 * DBL_EPSILON * m_instance.size() * (size + span * pull);
    }

    void guess(const Order& order)
    {
        if (order.empty())
            return;
        Run quiet = m_run.quiet();
        m_best.offer(interchange_search::improvedByInterchanges(m_instance, {order}, quiet).front());
    }

    /// Starts from the duals of the best schedule in integer times.
    std::vector<double> findMultipliers()
    {
        const EndGrid whole{m_instance, m_grid.windows(), 1};
        std::vector<int> ends(whole.ticks());
        std::iota(ends.begin(), ends.end(), 0);
        std::vector<double> multipliers;
        const Order order = assignedOrder(whole, ends, m_run, &multipliers);
        multipliers.resize(m_instance.jobs.size());
        if (m_run.wasCutShort())
            return multipliers;
        if (m_guesses)
            guess(order);
        if (m_grid.unit() > coarseUnit) {
            const EndGrid coarse{m_instance, m_grid.windows(), coarseUnit};
            multipliers = raisedMultipliers(coarse, multipliers, reach(1), 15 * m_instance.size(),
                                            [&](const auto&, double) { return m_run.shouldStop(); });
        }
        int round = 0;
        const int roundsPerGuess = 3 * m_instance.size();
        return raisedMultipliers(m_grid, multipliers, reach(1.0 / coarseUnit), 200 + 60 * m_instance.size(),
                                 [&](const std::vector<double>& best, double bound) {
                                     if (m_run.shouldStop())
                                         return true;
                                     if (m_guesses && round++ % roundsPerGuess == 0 && !isClosed(bound))
                                         guess(assignedOrder(m_grid, GridBound{m_grid, best}.cheapestEnds(), m_run));
                                     return isClosed(bound);
                                 });
    }

    /// How far each multiplier may be from its best value, if times are off by about `shift`.
    std::vector<double> reach(double shift) const
    {
        const double usual = total(m_instance, &Job::w).toDouble() / m_instance.size();
        return std::vector<double>(m_instance.jobs.size(), shift * usual);
    }

    const Instance& m_instance;
    const EndGrid& m_grid;
    const Tolerances& m_tolerances;
    Run& m_run;
    BestOrder m_best;
    AdditiveSchemeNarrator m_narrate;
    bool m_guesses;
};

/// Rounding an optimum to the nearest multiples of 1/Q moves each block as one from its lowest point, which costs at
/// most Σw/(4Q²). Q spends half of εW on that, and the search may miss the best schedule on the grid by the rest.
Solution additiveScheme(const Instance& instance, Run& run)
{
    const Number weight = total(instance, &Job::w);
    const Number guarantee = run.number("epsilon") * greatest(instance, &Job::w);
    const double unit = std::floor(std::sqrt((weight / (2 * guarantee)).toDouble())) + 1;
    const std::vector<DueWindow> windows = dueWindows(instance);
    const double cells = EndGrid::tickCount(windows, unit) * (instance.size() + 8);
    if (cells > mostCells || cells * sizeof(double) > static_cast<double>(run.memoryLimit()))
        throw NoSchedule{"the grid for this ε does not fit in memory; choose a larger ε"};
    const EndGrid grid{instance, windows, static_cast<int>(unit)};
    const Tolerances tolerances{guarantee, weight / (4 * square(grid.unit()))};
    return Scheme{instance, grid, tolerances, run}.solve();
}

WhyNot whyNotInFloatingPoint(const Instance& instance)
{
    constexpr double limit = 1e60;
    for (const Job& job : instance.jobs) {
        if (-job.d.toDouble() > limit || job.w.toDouble() > limit || (job.w > 0 && job.w.toDouble() < 1 / limit))
            return Obstacle{
                fmt::format("bounds in floating point, for which the numbers of {} are too extreme", job.name)};
    }
    if (greatest(instance, &Job::w) == 0)
        return Obstacle{"needs a weight above 0", settingEvery(&Job::w, 1)};
    return {};
}

} // namespace

Algorithm additiveSchemeEntry()
{
    return {.id = "additive-scheme",
            .name = "Additive scheme",
            .source = "Koopmans 2021, section 6.3",
            .idea = "Searches the patterns of blocks and idle periods on a grid, assigns the jobs to each, and cuts "
                    "patterns by a bound.",
            .needs = fmt::format("lengths of 1, at most {} jobs", mostJobs),
            .complexity = "exponential in the number of due dates",
            .guarantee = Status::Approximate,
            .guaranteeNote = "at most εW above the optimum, where W is the greatest weight",
            .objectives = {Objective::SquaredDeviation},
            .options = {{"epsilon", "Tolerance ε", OptionType::Positive, "1/10",
                         "The cost is at most ε times the greatest weight above the optimum."},
                        {"incumbent", "Guess a schedule first", OptionType::Switch, "true",
                         "A good first schedule usually cuts the whole search at once. Switch it off to watch the "
                         "search."}},
            .pseudocode = {"lay a grid fine enough for ε", "guess a schedule, if allowed",
                           "price every time on the grid",
                           "search, least bound first:", "  fix the start, or an idle period",
                           "  fix the next block's length", "  cut if the bound is near the best cost",
                           "  with n slots fixed, assign the jobs", "    and time them by block merging"},
            .whyNot = [](const Instance& instance) -> WhyNot {
                return Needs{instance}.every(&Job::p, 1).atMostJobs(mostJobs).also(whyNotInFloatingPoint);
            },
            .solve = additiveScheme};
}

} // namespace schedex::additive_scheme
