#include "core/algorithms/preemptive/priority_lists/ListSearch.h"

#include "core/algorithms/Registry.h"
#include "core/algorithms/Solve.h"
#include "core/algorithms/common/Deadlines.h"
#include "core/algorithms/common/WeightPerLength.h"
#include "core/algorithms/preemptive/priority_lists/DeadlineWindows.h"
#include "core/algorithms/preemptive/priority_lists/ListRun.h"
#include "core/algorithms/preemptive/priority_lists/TrialNarrator.h"
#include "core/algorithms/preemptive/priority_lists/WindowFlow.h"
#include "core/model/Errors.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <optional>

namespace schedex::priority_lists {
namespace {

Order startOrder(const Instance& instance, const Schedule& unbroken)
{
    std::vector<Number> starts(instance.jobs.size());
    for (const Piece& piece : unbroken)
        starts[piece.job] = piece.start;
    return jobsByKey(starts);
}

/// What solves a table without interruptions in about the time of the rules; null if nothing does.
const Algorithm* quickSolverFor(const Instance& unbroken)
{
    constexpr int mostJobsExact = 10;
    constexpr int mostJobsSearched = 100;
    constexpr int sortingPreference = 80;
    const Algorithm* best = bestAlgorithm(unbroken);
    if (best && (unbroken.size() <= mostJobsExact || best->preference >= sortingPreference))
        return best;
    const Algorithm& search = algorithmById("iterated-search");
    return unbroken.size() <= mostJobsSearched && !whyNot(search, unbroken) ? &search : nullptr;
}

/// As McNaughton showed.
bool areInterruptionsUseless(const Instance& instance)
{
    return allEqual(instance, &Job::r) &&
           (instance.machines == 1 || (instance.objective == Objective::WeightedCompletion &&
                                       !hasPrecedence(instance) && !hasDeadlines(instance)));
}

class ListSearch
{
public:
    ListSearch(const Instance& instance, Run& run)
        : m_instance(instance), m_run(run), m_precedence(instance), m_windows(dueWindows(instance, m_precedence)),
          m_due(latestEnds(instance, m_windows)),
          m_deadlines(latestEnds(instance, deadlineWindows(instance, m_precedence))),
          m_hasDeadlines(hasDeadlines(instance)), m_narrate(instance, m_precedence, run)
    {
    }

    Solution solve()
    {
        if (m_hasDeadlines)
            refuseCrowdedWindows(m_instance, m_run);
        const LowerBound bound = lowerBound(m_instance, m_windows, m_run);
        m_bound = bound.value;
        m_run.bounded(m_bound);
        m_narrate.bounded(bound);
        try {
            for (const auto stage : {&ListSearch::tryOwnLists, &ListSearch::tryDeadlineLists, &ListSearch::tryRules,
                                     &ListSearch::tryBlends, &ListSearch::tryUnbroken, &ListSearch::tryFlows}) {
                if (!isDone())
                    (this->*stage)();
            }
        } catch (const NoSchedule&) {
            if (!m_run.wasCutShort() || (!m_best && !m_hasDeadlines))
                throw;
        }
        if (!m_best)
            throwNoneFound(m_run.wasCutShort() ? "the run was stopped"
                                               : "every priority list that was tried misses one");
        m_narrate.chosen(*m_best);
        return {std::move(m_best->schedule), Status::Feasible, m_bound, {{"rule", "Best list", m_best->source.name}}};
    }

private:
    bool isDone() const { return m_best && m_best->cost == m_bound; }

    Trial priced(ListSource source, Order list, Schedule schedule) const
    {
        normalise(schedule);
        Number cost = costOf(m_instance, schedule);
        const bool inTime = !m_hasDeadlines || std::ranges::none_of(schedule, [&](const Piece& piece) {
            return m_instance[piece.job].deadline && piece.end > *m_instance[piece.job].deadline;
        });
        return {std::move(source), std::move(list), std::move(schedule), std::move(cost), inTime};
    }

    Trial trialOf(ListSource source, Order list) const
    {
        Schedule schedule = runList(m_instance, m_precedence, list, m_run);
        return priced(std::move(source), std::move(list), std::move(schedule));
    }

    void offer(Trial trial)
    {
        m_narrate.tried(trial, m_best ? std::optional{m_best->cost} : std::nullopt);
        std::optional<Trial>& rival = trial.meetsDeadlines ? m_best : m_bestTooLate;
        if (rival && rival->cost <= trial.cost)
            return;
        if (trial.meetsDeadlines)
            m_run.improved(trial.cost, trial.schedule);
        rival = std::move(trial);
    }

    /// Skips a list that has been tried under another name.
    void tryList(ListSource source, Order list)
    {
        if (isDone() || std::ranges::find(m_lists, list) != m_lists.end())
            return;
        m_lists.push_back(list);
        offer(trialOf(std::move(source), std::move(list)));
    }

    void tryOwnLists()
    {
        const ObjectiveInfo& objective = info(m_instance.objective);
        if (m_instance.objective == Objective::Makespan) {
            std::vector<Number> latestStarts = m_due;
            for (JobId job = 0; job < m_instance.size(); ++job)
                latestStarts[job] -= m_instance[job].p;
            tryList({"Longest chain", "by the longest chain of work that each begins"}, jobsByKey(latestStarts));
        }
        if (objective.readsDue) {
            tryList(
                {"Due date", m_precedence.arcs() > 0 ? "by due date, brought forward for successors" : "by due date"},
                jobsByKey(m_due));
        }
        if (objective.bottleneck)
            return;
        if (m_instance.objective == Objective::WeightedLateJobs) {
            const std::vector<Number> givenUp = workGivenUp(m_instance, m_windows);
            Order list = jobsByKey(m_due);
            std::stable_partition(list.begin(), list.end(), [&](JobId job) { return givenUp[job] == 0; });
            tryList({"Late jobs last", "by due date, but those that the bound gives up come last"}, std::move(list));
        }
        tryList({"Weight per length", "by falling weight per length"}, sortedByWeightPerLength(m_instance));
        tryList({"Least work left", "in the order in which least work left first ends them on one fast machine"},
                jobsByKey(fastSrptEnds(m_instance, m_windows, m_run)));
    }

    /// On one machine the first of these meets the deadlines if any schedule does.
    void tryDeadlineLists()
    {
        if (!m_hasDeadlines)
            return;
        std::vector<Number> dates = m_deadlines;
        tryList({"Deadline", "by deadline"}, jobsByKey(dates));
        for (JobId job = 0; job < m_instance.size(); ++job)
            dates[job] -= m_instance[job].p;
        tryList({"Latest start", "by the latest start that meets the deadlines"}, jobsByKey(dates));
    }

    void tryOrderOf(const Algorithm& algorithm, const Schedule& unbroken)
    {
        tryList({algorithm.name.substr(0, algorithm.name.find(" (")),
                 fmt::format("as “{}” starts them without interruptions", algorithm.name)},
                startOrder(m_instance, unbroken));
    }

    void tryRules()
    {
        std::optional<Instance> relaxed;
        if (m_hasDeadlines) {
            for (Job& job : relaxed.emplace(m_instance).jobs)
                job.deadline.reset();
        }
        const Instance& table = relaxed ? *relaxed : m_instance;
        Run quiet = m_run.quiet();
        for (const char* id : {"edd", "wspt", "spt", "lpt", "hu", "mdd", "min-slack", "fcfs", "list-scheduling", "atc",
                               "critical-ratio"}) {
            if (const Algorithm& rule = algorithmById(id); !isDone() && !whyNot(rule, table))
                tryOrderOf(rule, delegate(id, table, quiet).schedule);
        }
    }

    void tryUnbroken()
    {
        Instance unbroken = m_instance;
        unbroken.preemptive = false;
        const Algorithm* solver = quickSolverFor(unbroken);
        if (!solver)
            return;
        Run quiet = m_run.quiet();
        Solution solution;
        try {
            solution = delegate(solver->id, unbroken, quiet);
        } catch (const NoSchedule&) {
            return; // The deadlines may need interruptions.
        }
        const auto bound = solution.status == Status::Optimal ? costOf(unbroken, solution.schedule) : solution.bound;
        if (bound && *bound > m_bound && areInterruptionsUseless(m_instance)) {
            m_bound = *bound;
            m_run.bounded(m_bound);
            m_narrate.boundedWithoutInterruptions(m_bound);
        }
        tryOrderOf(*solver, solution.schedule);
    }

    /// Each job's deadline, or `delay` after its target if that is earlier.
    std::vector<Number> datesUpTo(const std::vector<Number>& targets, const Number& delay) const
    {
        std::vector<Number> dates = m_deadlines;
        for (JobId job = 0; job < m_instance.size(); ++job) {
            const Number target = targets[job] + delay;
            dates[job] = std::min(dates[job], m_instance.integerTimes ? target.floor() : target);
        }
        return dates;
    }

    /// From none, by doubling, up to one that leaves only the deadlines.
    std::vector<Number> delays() const
    {
        constexpr int finestShare = 1'000;
        const Number longest = greatest(m_instance, &Job::r) + total(m_instance, &Job::p) + 1;
        std::vector<Number> all{0, least(m_instance, &Job::p)};
        while (all.back() * finestShare < longest)
            all.back() *= 2;
        while (all.back() < longest)
            all.push_back(2 * all.back());
        return all;
    }

    /// Between the cheapest list that misses a deadline and the list by deadline.
    void tryBlends()
    {
        if (!m_bestTooLate || (m_best && m_best->cost <= m_bestTooLate->cost))
            return;
        const std::vector<Number> targets = lastEnds(m_instance, m_bestTooLate->schedule);
        const ListSource source{"Deadlines moved up", fmt::format("as “{}” ends them, but with near deadlines moved up",
                                                                  m_bestTooLate->source.name)};
        std::optional<Trial> best;
        for (const Number& delay : delays()) {
            Trial trial = trialOf(source, jobsByKey(datesUpTo(targets, delay)));
            if (trial.meetsDeadlines && (!best || trial.cost < best->cost))
                best = std::move(trial);
        }
        if (best)
            offer(std::move(*best));
    }

    /// Whether the flow gave a schedule that also keeps to the precedence.
    bool tryFlow(const std::vector<Number>& dates, const char* aim)
    {
        Schedule schedule = fitIntoWindows(m_instance, m_windows, dates, m_run).schedule;
        normalise(schedule);
        if (schedule.empty() || whyInfeasible(m_instance, schedule))
            return false;
        offer(priced({"Maximum flow", aim}, {}, std::move(schedule)));
        return true;
    }

    /// On several machines the jobs may have to take turns, which no fixed list makes them do.
    void tryFlows()
    {
        if (m_instance.machines == 1 || m_instance.size() > mostJobsInFlow)
            return;
        if (info(m_instance.objective).bottleneck)
            tryFlow(datesUpTo(m_due, m_bound), "so that no job passes the bound");
        if (m_best)
            return;
        const std::vector<Number> targets = lastEnds(m_instance, m_bestTooLate->schedule);
        for (const Number& delay : delays()) {
            if (tryFlow(datesUpTo(targets, delay), "so that every job meets its deadline"))
                return;
        }
    }

    const Instance& m_instance;
    Run& m_run;
    Precedence m_precedence;
    TimeWindows m_windows;
    /// Both are brought forward for successors.
    std::vector<Number> m_due;
    std::vector<Number> m_deadlines;
    bool m_hasDeadlines;
    TrialNarrator m_narrate;
    Number m_bound;
    std::vector<Order> m_lists;
    std::optional<Trial> m_best;
    std::optional<Trial> m_bestTooLate;
};

} // namespace

Solution bestPriorityList(const Instance& instance, Run& run)
{
    return ListSearch{instance, run}.solve();
}

} // namespace schedex::priority_lists
