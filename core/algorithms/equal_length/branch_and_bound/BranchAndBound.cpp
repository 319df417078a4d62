#include "core/algorithms/Algorithm.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/WorkBudget.h"
#include "core/algorithms/equal_length/branch_and_bound/BranchAndBoundNarrator.h"

#include <numeric>
#include <tuple>

namespace schedex::equal_length::branch_and_bound {
namespace {

constexpr int mostJobs = 16;

/// Each level of the tree gives one job its start, anywhere between the jobs placed before.
template <class T>
class StartSearch
{
public:
    StartSearch(const Instance& instance, const ScaledInstance<T>& jobs, Run& run)
        : m_instance(instance), m_jobs(jobs), m_run(run), m_budget(run), m_useDominance(run.flag("dominance")),
          m_branching(run.text("branching") == "table" ? allJobs(instance) : sortedByFalling(instance, &Job::w)),
          m_starts(m_branching.size()), m_nodes(m_branching.size()), m_floors(m_branching.size()),
          m_narrate(instance, run, m_nodes)
    {
        for (int level = run.flag("look-ahead") ? jobs.size() - 1 : 0; level > 0; --level) {
            const ScaledJob<T>& job = jobs[m_branching[level]];
            m_floors[level - 1] = m_floors[level] + costFrom(job, job.r);
        }
    }

    Solution solve()
    {
        branch(0, 0);
        Solution solution = !m_bestCost          ? giveUp(m_instance, m_run)
                            : m_budget.isSpent() ? unproven(m_instance, m_best)
                                                 : provenOptimal(m_instance, m_best);
        m_narrate.finished(m_budget.isSpent());
        solution.details = {{"nodes", "Nodes", Number{std::reduce(m_nodes.begin(), m_nodes.end())}},
                            {"nodes_per_level", "Nodes per level", std::vector<Number>{m_nodes.begin(), m_nodes.end()}},
                            {"cut_by_bound", "Cut by bound", Number{m_boundCuts}},
                            {"cut_by_dominance", "Cut by dominance", Number{m_dominanceCuts}}};
        return solution;
    }

private:
    struct Placed {
        JobId job;
        T start;
    };

    void branch(int level, const T& costSoFar)
    {
        if (level == m_jobs.size())
            return keepAsBest(costSoFar);
        std::vector<T>& starts = m_starts[level];
        for (int gap = 0; gap <= level; ++gap) {
            findStarts(level, gap, starts);
            for (std::size_t i = 0; i < starts.size(); ++i) {
                if (!tryStart(level, gap, {m_branching[level], starts[i]}, costSoFar))
                    return;
                if (level == 0)
                    m_run.progress(static_cast<double>(i + 1) / static_cast<double>(starts.size()));
            }
        }
    }

    /// Returns whether later starts are worth trying: they cost no less, so a cut by the bound holds for them too.
    bool tryStart(int level, int gap, const Placed& trial, const T& costSoFar)
    {
        const T cost = costSoFar + costFrom(m_jobs[trial.job], trial.start);
        if (m_bestCost && cost + m_floors[level] >= *m_bestCost) {
            ++m_boundCuts;
            if (m_narrate.isListening())
                m_narrate.cutByBound(describe(level, trial, cost));
            return false;
        }
        if (const Placed* rival = m_useDominance ? findExchange(trial) : nullptr) {
            ++m_dominanceCuts;
            if (m_narrate.isListening())
                m_narrate.cutByDominance(describe(level, trial, cost), rival->job);
            return true;
        }
        ++m_nodes[level];
        if (m_narrate.isListening())
            m_narrate.placed(describe(level, trial, cost));
        m_placed.insert(m_placed.begin() + gap, trial);
        branch(level + 1, cost);
        m_placed.erase(m_placed.begin() + gap);
        return m_budget.spend(m_branching.size());
    }

    /// The starts, ascending, that the level's job can have behind `gap` placed jobs if nothing waits without need:
    /// its release, or whole lengths behind the placed job before it or behind an unplaced job's release.
    void findStarts(int level, int gap, std::vector<T>& starts) const
    {
        starts.clear();
        const Placed* before = gap == 0 ? nullptr : &m_placed[gap - 1];
        const Placed* after = gap == level ? nullptr : &m_placed[gap];
        const ScaledJob<T>& job = m_jobs[m_branching[level]];
        const T from = before ? std::max(job.r, before->start + job.p) : job.r;
        if (after && from + job.p > after->start)
            return;
        const auto addMultiples = [&](T start, int count) {
            for (; count > 0 && (!after || start + job.p <= after->start); --count, start += job.p) {
                if (start >= from)
                    starts.push_back(start);
            }
        };
        const int unplaced = m_jobs.size() - level - 1;
        addMultiples(job.r, 1);
        if (before)
            addMultiples(before->start + job.p, unplaced + 1);
        for (int later = level + 1; later < m_jobs.size(); ++later) {
            const T& release = m_jobs[m_branching[later]].r;
            if (!before || release > before->start + job.p)
                addMultiples(release + job.p, unplaced);
        }
        std::ranges::sort(starts);
        starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    }

    /// A placed job with which the trial should exchange starts; null if there is none.
    const Placed* findExchange(const Placed& trial) const
    {
        const auto found = std::ranges::find_if(m_placed, [&](const Placed& other) {
            return other.start < trial.start ? exchangePays(other, trial) : exchangePays(trial, other);
        });
        return found == m_placed.end() ? nullptr : &*found;
    }

    /// Ties go by one fixed order of the jobs, since rules that disagree on a tie could cut every optimum.
    bool exchangePays(const Placed& first, const Placed& second) const
    {
        const ScaledJob<T>& x = m_jobs[first.job];
        const ScaledJob<T>& y = m_jobs[second.job];
        if (y.r > first.start)
            return false;
        const T kept = costFrom(x, first.start) + costFrom(y, second.start);
        const T exchanged = costFrom(y, first.start) + costFrom(x, second.start);
        return std::tie(exchanged, y.d, x.w, second.job) < std::tie(kept, x.d, y.w, first.job);
    }

    void keepAsBest(const T& cost)
    {
        m_bestCost = cost;
        m_best.clear();
        Schedule schedule;
        for (const Placed& placed : m_placed) {
            m_best.push_back(placed.job);
            schedule.push_back({placed.job, 0, m_jobs.time(placed.start), m_jobs.time(placed.start + m_jobs[0].p)});
        }
        m_run.improved(m_jobs.cost(cost), schedule);
        m_narrate.newBest(schedule, m_jobs.cost(cost));
    }

    BranchTrial describe(int level, const Placed& placed, const T& cost) const
    {
        BranchTrial trial{level, placed.job, m_jobs.time(placed.start), m_jobs.cost(cost),
                          m_jobs.cost(m_floors[level])};
        std::vector<T> starts;
        for (int gap = 0; gap <= level; ++gap) {
            findStarts(level, gap, starts);
            for (const T& start : starts)
                trial.starts.push_back(m_jobs.time(start));
        }
        return trial;
    }

    const Instance& m_instance;
    const ScaledInstance<T>& m_jobs;
    Run& m_run;
    WorkBudget m_budget;
    bool m_useDominance;
    Order m_branching;
    /// By start.
    std::vector<Placed> m_placed;
    /// These go by level.
    std::vector<std::vector<T>> m_starts;
    std::vector<std::size_t> m_nodes;
    /// What the jobs of all deeper levels cost at least.
    std::vector<T> m_floors;
    std::size_t m_boundCuts = 0;
    std::size_t m_dominanceCuts = 0;
    std::optional<T> m_bestCost;
    Order m_best;
    BranchAndBoundNarrator m_narrate;
};

} // namespace

Algorithm branchAndBoundEntry()
{
    return {
        .id = "branch-and-bound",
        .name = "Branch and bound",
        .source = "Gafarov and Werner 2018, §5",
        .idea = "Tries each possible start for one job after another, and cuts a branch that costs too much or that an "
                "exchange of two jobs improves.",
        .needs = fmt::format("equal lengths; at most {} jobs", mostJobs),
        .complexity = "exponential",
        .guarantee = Status::Optimal,
        .objectives = {Objective::WeightedTardiness},
        .honours = releasesAndIntegerTimes,
        .options = {{"dominance", "Dominance rules", OptionType::Switch, "true",
                     "Cut a branch in which two jobs should exchange their starts."},
                    {"look-ahead", "Look ahead", OptionType::Switch, "true",
                     "Add to the bound what each unplaced job costs even at its release date. The paper does not."},
                    {"branching",
                     "Branch on",
                     OptionType::Choice,
                     "heaviest",
                     "The order in which jobs are placed: heaviest first, or as in the table, which the paper uses.",
                     {"heaviest", "table"}}},
        .pseudocode = {"branch(j), for the next job j:", "  if all are placed: this is the new best",
                       "  for each possible start of j, ascending:", "    if the bound reaches the best: go back",
                       "    if an exchange of starts pays: skip it", "    place j there; branch(j + 1)",
                       "the best is optimal"},
        .whyNot = whyNotEqualLengths<mostJobs>,
        .solve =
            [](const Instance& instance, Run& run) {
                // A trial's start can lie n lengths behind another trial's.
                return withScaled(instance, instance.size(), [&](const auto& jobs) {
                    return StartSearch{instance, jobs, run}.solve();
                });
            },
    };
}

} // namespace schedex::equal_length::branch_and_bound
