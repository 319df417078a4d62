#include "core/algorithms/Algorithm.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/WorkBudget.h"
#include "core/algorithms/equal_length/shift_search/ShiftSearchNarrator.h"

namespace schedex::equal_length::shift_search {
namespace {

constexpr int mostJobs = 2'000;

/// An order with the end and cost of each of its beginnings, so that a move is priced from where it changes anything.
template <class T>
class PricedOrder
{
public:
    PricedOrder(const ScaledInstance<T>& jobs, Order order) : m_jobs(jobs) { assign(std::move(order)); }

    const Order& order() const { return m_order; }
    const T& cost() const { return m_prefixes.back().cost; }

    void assign(Order order)
    {
        m_order = std::move(order);
        m_prefixes.assign(1, {});
        for (const JobId job : m_order)
            m_prefixes.push_back(extended(m_prefixes.back(), job));
    }

    /// The cost after the move; anything from `limit` up stands for too much.
    T costAfter(const ShiftMove& move, const T& limit) const
    {
        Prefix prefix = m_prefixes[move.first()];
        for (int position = move.first(); position < m_jobs.size() && prefix.cost < limit; ++position) {
            if (position > move.last() && prefix.end == m_prefixes[position].end)
                return prefix.cost + cost() - m_prefixes[position].cost;
            prefix = extended(prefix, m_order[move.source(position)]);
        }
        return prefix.cost;
    }

private:
    struct Prefix {
        T end = 0;
        T cost = 0;
    };

    Prefix extended(const Prefix& prefix, JobId job) const
    {
        const T& start = std::max(prefix.end, m_jobs[job].r);
        return {start + m_jobs[job].p, prefix.cost + costFrom(m_jobs[job], start)};
    }

    const ScaledInstance<T>& m_jobs;
    Order m_order;
    std::vector<Prefix> m_prefixes;
};

/// The moves that the options allow for the job at one position.
std::vector<ShiftMove> movesFrom(int from, int size, const Run& run)
{
    const bool left = run.flag("left-shift");
    const bool right = run.flag("right-shift");
    const bool interchange = run.flag("interchange");
    std::vector<ShiftMove> moves;
    for (int to = 0; to < size; ++to) {
        const bool shifts = to < from ? left : to > from && right;
        if (shifts)
            moves.push_back({from, to});
        // Between neighbours, an interchange is the same as a shift.
        if (interchange && std::abs(to - from) > (shifts ? 1 : 0))
            moves.push_back({from, to, true});
    }
    return moves;
}

template <class T>
std::optional<ShiftMove> bestImprovement(const PricedOrder<T>& current, std::span<const ShiftMove> moves,
                                         WorkBudget& budget)
{
    std::optional<ShiftMove> best;
    T bestCost = current.cost();
    for (const ShiftMove& move : moves) {
        if (!budget.spend(current.order().size()))
            break;
        if (T cost = current.costAfter(move, bestCost); cost < bestCost) {
            bestCost = std::move(cost);
            best = move;
        }
    }
    return best;
}

template <class T>
Solution shiftSearch(const Instance& instance, const ScaledInstance<T>& jobs, Run& run)
{
    ShiftSearchNarrator narrate{instance, run};
    WorkBudget budget{run};
    PricedOrder<T> current{jobs, run.start() ? run.start()->front() : allJobs(instance)};
    run.improved(jobs.cost(current.cost()), leftShifted(instance, {current.order()}));
    narrate.began(current.order());
    int made = 0;
    int stayed = 0;
    for (int position = 0; stayed < jobs.size(); position = (position + 1) % jobs.size()) {
        const std::vector<ShiftMove> moves = movesFrom(position, jobs.size(), run);
        const std::optional<ShiftMove> move = bestImprovement(current, moves, budget);
        if (budget.isSpent())
            break;
        narrate.examined(current.order(), position, moves, move);
        stayed = move ? 0 : stayed + 1;
        if (move) {
            const Order before = current.order();
            current.assign(move->appliedTo(before));
            run.improved(jobs.cost(current.cost()), leftShifted(instance, {current.order()}));
            narrate.moved(before, *move, ++made);
        }
    }
    if (!budget.isSpent())
        narrate.settled(current.order());
    Solution solution = unproven(instance, current.order());
    solution.details.push_back({"moves", "Moves", Number{made}});
    return solution;
}

} // namespace

Algorithm shiftSearchEntry()
{
    return {
        .id = "shift-search",
        .name = "Shift search",
        .source = "Gafarov and Werner 2018, §3.1",
        .idea = "From the table's order, shifts or interchanges jobs for as long as a single move lowers the cost.",
        .needs = "equal lengths; at most 2,000 jobs",
        .complexity = "O(n³) a round",
        .guaranteeNote = "no single move improves it",
        .objectives = {Objective::WeightedTardiness},
        .honours = releasesAndIntegerTimes,
        .options = {{"left-shift", "Left shifts", OptionType::Switch, "true", "Move a job to any earlier position."},
                    {"right-shift", "Right shifts", OptionType::Switch, "true", "Move a job to any later position."},
                    {"interchange", "Interchanges", OptionType::Switch, "true", "Let any two jobs change places."}},
        .pseudocode = {"begin with the table's order",
                       "for each position, round and round:", "  price every move of its job",
                       "  make the best, if it lowers the cost", "until no job has such a move"},
        .continuesFromStart = true,
        .whyNot = whyNotEqualLengths<mostJobs>,
        .solve =
            [](const Instance& instance, Run& run) {
                return withScaled(instance, 2, [&](const auto& jobs) { return shiftSearch(instance, jobs, run); });
            },
    };
}

} // namespace schedex::equal_length::shift_search
