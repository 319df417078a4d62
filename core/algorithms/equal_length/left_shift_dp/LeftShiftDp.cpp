#include "core/algorithms/Algorithm.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/WorkBudget.h"
#include "core/algorithms/equal_length/left_shift_dp/LeftShiftDpNarrator.h"

namespace schedex::equal_length::left_shift_dp {
namespace {

constexpr int mostJobs = 500;

/// Merges two chains: the named jobs in the order given, and the others in the table's.
template <class T>
class ChainMerge
{
public:
    /// How many of each chain are placed, and when they end.
    struct State {
        int others = 0;
        int named = 0;
        T time = 0;
    };

    ChainMerge(const ScaledInstance<T>& jobs, const Order& named, const Order& others, WorkBudget& budget)
        : m_jobs(jobs), m_named(named), m_others(others), m_budget(budget),
          m_earliestRowLeft(named.size() + 1, jobs.size()), m_known((others.size() + 1) * (named.size() + 1))
    {
        for (auto placed = std::ssize(named) - 1; placed >= 0; --placed)
            m_earliestRowLeft[placed] = std::min(named[placed], m_earliestRowLeft[placed + 1]);
    }

    /// A named job only moves left, so another job may not pass one that stands above it in the table.
    bool mayPlaceOther(const State& state) const
    {
        return state.others < std::ssize(m_others) && m_others[state.others] < m_earliestRowLeft[state.named];
    }

    /// Places the next job of one chain, and returns its cost.
    T place(State& state, bool named) const
    {
        const ScaledJob<T>& job = m_jobs[named ? m_named[state.named++] : m_others[state.others++]];
        const T start = std::max(state.time, job.r);
        state.time = start + job.p;
        return costFrom(job, start);
    }

    /// The least cost of the jobs that are still to be placed.
    T costToGo(const State& state)
    {
        if (state.others + state.named == m_jobs.size() || !m_budget.spend(1))
            return 0;
        std::vector<Known>& known = m_known[state.others * (m_named.size() + 1) + state.named];
        const auto found = std::ranges::lower_bound(known, state.time, {}, &Known::time);
        if (found != known.end() && found->time == state.time)
            return found->cost;
        T cost = costVia(state, !mayPlaceOther(state));
        if (mayPlaceOther(state) && state.named < std::ssize(m_named))
            cost = std::min(cost, costVia(state, true));
        known.insert(found, {state.time, cost});
        m_budget.hold(2 * bytesPerValue(m_jobs));
        return cost;
    }

private:
    struct Known {
        T time;
        T cost;
    };

    T costVia(State state, bool named)
    {
        const T own = place(state, named);
        return own + costToGo(state);
    }

    const ScaledInstance<T>& m_jobs;
    const Order& m_named;
    const Order& m_others;
    WorkBudget& m_budget;
    /// By the number of named jobs placed.
    std::vector<JobId> m_earliestRowLeft;
    /// By the two numbers placed, then by time.
    std::vector<std::vector<Known>> m_known;
};

/// Every place for the next named job, from the latest to the earliest, so that a tie moves it least.
template <class T>
std::vector<Landing> landingsFrom(typename ChainMerge<T>::State state, ChainMerge<T>& merge,
                                  const ScaledInstance<T>& jobs)
{
    std::vector<Landing> landings;
    for (T passedCost = 0;; passedCost += merge.place(state, false)) {
        auto landed = state;
        const T ownCost = merge.place(landed, true);
        landings.push_back({state.others, jobs.time(landed.time - jobs[0].p),
                            jobs.cost(passedCost + ownCost + merge.costToGo(landed))});
        if (!merge.mayPlaceOther(state))
            return {landings.rbegin(), landings.rend()};
    }
}

template <class T>
Solution leftShiftDp(const Instance& instance, const ScaledInstance<T>& jobs, Run& run)
{
    const Order named = jobsNamed(run.text("shift"), instance);
    Order others = allJobs(instance);
    std::erase_if(others, [&](JobId job) { return std::ranges::find(named, job) != named.end(); });
    LeftShiftDpNarrator narrate{instance, run, named, others};
    narrate.began();

    WorkBudget budget{run};
    ChainMerge<T> merge{jobs, named, others, budget};
    typename ChainMerge<T>::State state;
    Order order;
    for (const JobId job : named) {
        const std::vector<Landing> landings = landingsFrom<T>(state, merge, jobs);
        if (budget.isSpent())
            return giveUp(instance, run);
        const Landing& best = *std::ranges::min_element(landings, {}, &Landing::costToGo);
        narrate.weighed(order, job, landings);
        for (; state.others < best.othersBefore; merge.place(state, false))
            order.push_back(others[state.others]);
        merge.place(state, true);
        order.push_back(job);
        narrate.landed(order, landings, best);
    }
    order.insert(order.end(), others.begin() + state.others, others.end());
    return unproven(instance, order);
}

} // namespace

Algorithm leftShiftDpEntry()
{
    return {
        .id = "left-shift-dp",
        .name = "Left-shift dynamic program",
        .source = "Gafarov and Werner 2018, Property 6",
        .idea =
            "Finds the best way to shift several chosen jobs left at once, while the others keep the table's order.",
        .needs = fmt::format("equal lengths; at most {} jobs", mostJobs),
        .complexity = "O(n⁴)",
        .guaranteeNote = "the best of all left shifts of the chosen jobs",
        .objectives = {Objective::WeightedTardiness},
        .honours = releasesAndIntegerTimes,
        .options = {{"shift", "Jobs to shift", OptionType::Jobs, "",
                     "The jobs that may move left, in the order in which they are to run."}},
        .pseudocode = {"make two chains: chosen jobs, and the rest", "F(i, j, t) = least cost of what is left",
                       "  once i and j of them have ended at t", "for each chosen job in turn:",
                       "  price each place up to its own by F", "  land it on the cheapest"},
        .whyNot = whyNotEqualLengths<mostJobs>,
        .solve =
            [](const Instance& instance, Run& run) {
                return withScaled(instance, 1, [&](const auto& jobs) { return leftShiftDp(instance, jobs, run); });
            },
    };
}

} // namespace schedex::equal_length::left_shift_dp
