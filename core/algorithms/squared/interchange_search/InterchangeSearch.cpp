#include "core/algorithms/squared/interchange_search/InterchangeSearch.h"

#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/interchange_search/InterchangeSearchNarrator.h"

#include <array>

namespace schedex::interchange_search {
namespace {

class Search
{
public:
    Search(const Instance& instance, Orders orders, Run& run)
        : m_jobs(instance), m_machines(priced(m_jobs, std::move(orders))), m_run(run),
          m_narrate(instance, m_machines, run)
    {
    }

    Orders descend()
    {
        while (sweep()) {
            m_run.improved(totalCost(m_machines));
            m_narrate.swept();
        }
        if (!m_run.wasCutShort())
            m_narrate.stuck();
        return ordersOf(m_machines);
    }

private:
    static std::vector<PricedOrder> priced(const FloatJobs& jobs, Orders orders)
    {
        std::vector<PricedOrder> machines;
        for (Order& order : orders)
            machines.emplace_back(jobs, std::move(order));
        return machines;
    }

    /// Tries every neighbour once, taking each gain as it is found.
    bool sweep()
    {
        const std::size_t before = m_moves;
        for (int machine = 0; machine < std::ssize(m_machines); ++machine) {
            for (int position = 0; position < m_machines[machine].size() && !m_run.shouldStop(); ++position) {
                trySwaps(machine, position);
                tryOtherMachines(machine, position);
            }
        }
        return m_moves > before;
    }

    void trySwaps(int machine, int first)
    {
        const Order& order = m_machines[machine].order();
        Order swapped;
        for (int second = first + 1; second < std::ssize(order) && !m_run.shouldStop(); ++second) {
            if (areInterchangeable(m_jobs.instance()[order[first]], m_jobs.instance()[order[second]]))
                continue;
            swapped.assign(order.begin() + first, order.begin() + second + 1);
            std::swap(swapped.front(), swapped.back());
            const std::array<OrderChange, 1> move{{{machine, {first, second + 1, swapped}}}};
            takeIfBetter(move);
        }
    }

    void tryOtherMachines(int machine, int position)
    {
        const JobId job = m_machines[machine].order()[position];
        for (int other = 0; other < std::ssize(m_machines); ++other) {
            for (int place = 0; other != machine && place <= m_machines[other].size(); ++place) {
                const std::array<OrderChange, 2> move{
                    {{machine, {position, position + 1, {}}}, {other, {place, place, {&job, 1}}}}};
                if (m_run.shouldStop() || takeIfBetter(move))
                    return;
            }
        }
    }

    bool takeIfBetter(InterchangeMove move)
    {
        const bool better = isBetter(move);
        m_narrate.tried(move, better);
        if (!better)
            return false;
        for (const OrderChange& change : move)
            m_machines[change.machine].apply(change.splice);
        ++m_moves;
        m_narrate.accepted();
        return true;
    }

    bool isBetter(InterchangeMove move) const
    {
        double before = 0;
        double after = 0;
        for (const OrderChange& change : move) {
            before += m_machines[change.machine].estimate();
            after += m_machines[change.machine].estimateWith(change.splice);
        }
        if (m_jobs.isClearlyBelow(before, after))
            return false;
        return m_jobs.isClearlyBelow(after, before) || costChange(m_machines, move) < 0;
    }

    FloatJobs m_jobs;
    std::vector<PricedOrder> m_machines;
    Run& m_run;
    InterchangeSearchNarrator m_narrate;
    std::size_t m_moves = 0;
};

Solution interchangeSearch(const Instance& instance, Run& run)
{
    Orders start = run.start()              ? *run.start()
                   : run.flag("from-table") ? tableOrders(instance)
                                            : dealtByDueDate(instance);
    return {squaredTiming(instance, improvedByInterchanges(instance, std::move(start), run))};
}

} // namespace

Orders improvedByInterchanges(const Instance& instance, Orders orders, Run& run)
{
    return Search{instance, std::move(orders), run}.descend();
}

Algorithm interchangeSearchEntry()
{
    return {.id = "interchange-search",
            .name = "Interchange search",
            .source = "Koopmans 2021, sections 6.1 and 7, Algorithm 4",
            .idea = "Swaps two jobs, or moves one to another machine, for as long as block merging finds a lower cost.",
            .needs = "nothing more",
            .complexity = "O(n³) a sweep",
            .guarantee = Status::Feasible,
            .objectives = {Objective::SquaredDeviation},
            .honours = {.machines = true, .releases = true, .integerTimes = true},
            .options = {{"from-table", "Start from the table's order", OptionType::Switch, "false",
                         "Otherwise the search starts from the due-date order, dealt to the machines in turn."}},
            .pseudocode = {"time the first order by block merging", "repeat", "  for each swap, or change of machine",
                           "    time the new order", "    keep it if it costs less",
                           "until a whole sweep gains nothing"},
            .continuesFromStart = true,
            .solve = interchangeSearch};
}

} // namespace schedex::interchange_search
