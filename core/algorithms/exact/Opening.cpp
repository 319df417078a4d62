#include "core/algorithms/exact/Opening.h"

#include "core/algorithms/common/Deadlines.h"
#include "core/algorithms/common/Timing.h"
#include "core/algorithms/common/WeightPerLength.h"
#include "core/algorithms/exact/OpeningNarrator.h"
#include "core/algorithms/exact/Starts.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/deadlines/Conflicts.h"
#include "core/algorithms/exact/list_search/ListRule.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace schedex::exact {
namespace {

using Origin = OpeningNarrator::Origin;

/// Each round sorts the jobs a few times.
constexpr int mostJobsBisected = 20'000;
constexpr int mostBisections = 24;
/// About two seconds of the list search, before a local search has its turn.
constexpr double firstSearchWork = 3e8;
/// In about nanoseconds, and the jobs for which that gives a bound.
constexpr double briefRelaxation = 2e8;
constexpr int mostJobsRelaxed = 2'000;

class Opening
{
public:
    Opening(const Instance& instance, Incumbent& best, Run& run, GapPicture& gap)
        : m_instance(instance), m_best(best), m_run(run), m_precedence(instance), m_windows(instance, m_precedence),
          m_narrate(instance, m_precedence, best, run, gap)
    {
    }

    void open(bool thorough)
    {
        if (hasDeadlines(m_instance))
            refuse(evidentConflict(m_instance));
        const ConstraintBound bound = constraintBound(m_instance, m_precedence);
        m_best.tighten(bound.value);
        const Orders priorities = prioritiesFor(bound.value);
        if (m_run.known())
            m_best.offer(*m_run.known());
        for (const Order& priority : priorities) {
            if (!m_best.cost() || (!m_best.isProven() && !m_run.shouldStop()))
                offer(list_search::listSchedule(m_instance, m_precedence, priority));
        }
        m_narrate.started(m_best.cost() ? Origin::Rule : keepDeadlines(priorities.front()));
        m_narrate.windows(m_windows);
        m_narrate.bounded(bound);
        if (thorough && info(m_instance.objective).bottleneck)
            bisectTarget();
        else if (thorough && !m_best.isProven())
            solveWithoutConstraints();
        if (thorough && !m_best.isProven() && !m_run.shouldStop())
            m_narrate.searchedLocally(improveByLocalSearch(m_instance, m_best, m_run));
    }

private:
    Orders prioritiesFor(const Number& bound) const
    {
        const ObjectiveInfo& objective = info(m_instance.objective);
        Orders priorities;
        if (objective.bottleneck)
            priorities.push_back(list_search::byUrgency(m_instance, m_precedence, bound));
        if (objective.readsDue || objective.bottleneck)
            priorities.push_back(list_search::byLatestEnd(dueWindows(m_instance, m_precedence), allJobs(m_instance)));
        if (objective.weights == Weights::Single)
            priorities.push_back(sortedByWeightPerLength(m_instance));
        if (hasDeadlines(m_instance))
            priorities.push_back(list_search::byLatestEnd(m_windows, priorities.front()));
        return priorities;
    }

    /// Takes a schedule that keeps to all but perhaps the deadlines and slots.
    bool offer(Schedule schedule)
    {
        const auto isLate = [&](const Piece& piece) {
            return m_instance[piece.job].deadline && piece.end > *m_instance[piece.job].deadline;
        };
        if (isRegular(m_instance))
            return std::ranges::none_of(schedule, isLate) && m_best.offer(std::move(schedule));
        std::optional<Schedule> timed = quickTiming(m_instance, ordersOf(std::move(schedule), m_instance.machines));
        return timed && m_best.offer(std::move(*timed));
    }

    void refuse(const std::optional<Conflict>& conflict) const
    {
        if (!conflict)
            return;
        const Conflict small = deadlines::shrunk(m_instance, *conflict, m_run);
        throwNoneExists(m_instance, small.jobs, small.evidence);
    }

    /// Only jobs with a latest end matter here: the others can always wait.
    Origin keepDeadlines(const Order& priority)
    {
        const Order limited = m_windows.limitedJobs();
        deadlines::Answer answer = deadlines::decide(m_instance, limited, 0, m_run);
        const Origin origin = answer.schedule ? Origin::DeadlinesFirst : Origin::Search;
        if (!answer.schedule) {
            refuse(deadlines::conflictAround(m_instance, answer.late, m_run));
            answer = deadlines::decide(m_instance, limited, firstSearchWork, m_run);
        }
        if (!answer.schedule && !answer.conflict && !m_run.shouldStop()) {
            if (improveByLocalSearch(m_instance, m_best, m_run))
                return Origin::LocalSearch;
            answer = deadlines::decide(m_instance, limited, HUGE_VAL, m_run);
        }
        refuse(answer.conflict);
        if (!answer.schedule)
            throwNoneFound("the search was stopped, or reached its time limit");
        offer(list_search::listSchedule(m_instance, m_precedence, priority, std::move(*answer.schedule)));
        return origin;
    }

    /// A bottleneck cost is one more deadline for every job. If those conflict, the optimum is higher; if they do not
    /// evidently, they make a priority for the list rule.
    void bisectTarget()
    {
        if (!m_best.cost() || m_best.isProven() || m_instance.size() > mostJobsBisected)
            return;
        const Number grain = bottleneckGrain(m_instance);
        const Number costBefore = *m_best.cost();
        Instance hurried = m_instance;
        std::optional<std::pair<Number, Conflict>> ruledOut;
        Number high = costBefore;
        for (int round = 0; round < mostBisections && *m_best.bound() < high && !m_run.shouldStop(); ++round) {
            const Number target = ((*m_best.bound() + high) / (2 * grain) - Number::ratio(1, 2)).floor() * grain;
            for (JobId job = 0; job < m_instance.size(); ++job)
                hurried.jobs[job].deadline = limitFor(m_instance, m_instance[job], target);
            if (std::optional<Conflict> conflict = evidentConflict(hurried)) {
                m_best.tighten(target + grain);
                ruledOut.emplace(target, std::move(*conflict));
            } else {
                offer(list_search::listSchedule(m_instance, m_precedence,
                                                list_search::byUrgency(m_instance, m_precedence, target)));
                high = std::min(target, *m_best.cost());
            }
        }
        if (*m_best.cost() < costBefore)
            m_narrate.reprioritised();
        if (ruledOut)
            m_narrate.ruledOut(ruledOut->first, ruledOut->second);
    }

    /// Constraints only take schedules away, so the optimum without them is a bound.
    void solveWithoutConstraints()
    {
        if (m_run.shouldStop() || m_instance.size() > mostJobsRelaxed)
            return;
        Instance relaxed = releasedAtHeads(m_instance, m_precedence);
        if (Instance plain = withoutConstraints(m_instance); !isQuicklyRelaxed(relaxed) && isQuicklyRelaxed(plain))
            relaxed = std::move(plain);
        if (!relaxationApplies(relaxed))
            return;
        Run quiet = m_run.quiet();
        const Solution solution =
            solveByRelaxation(relaxed, quiet, {.mostWork = isQuicklyRelaxed(relaxed) ? HUGE_VAL : briefRelaxation});
        const Order order = jobsByStart(solution.schedule);
        const bool improved =
            offer(m_instance.machines == 1 ? leftShifted(m_instance, {m_precedence.repaired(order)})
                                           : list_search::listSchedule(m_instance, m_precedence, order));
        m_best.tighten(*solution.bound);
        m_narrate.relaxed(*solution.bound, improved);
    }

    const Instance& m_instance;
    Incumbent& m_best;
    Run& m_run;
    Precedence m_precedence;
    TimeWindows m_windows;
    OpeningNarrator m_narrate;
};

} // namespace

void open(const Instance& instance, Incumbent& best, Run& run, GapPicture& gap, bool thorough)
{
    Opening{instance, best, run, gap}.open(thorough);
}

} // namespace schedex::exact
