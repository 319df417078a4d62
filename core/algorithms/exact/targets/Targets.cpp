#include "core/algorithms/exact/targets/Targets.h"

#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/exact/Opening.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/list_search/DepthFirst.h"
#include "core/algorithms/exact/list_search/ListRule.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/algorithms/exact/targets/TargetNarrator.h"

#include <algorithm>

namespace schedex {
namespace targets {
namespace {

/// In about nanoseconds.
constexpr double firstWork = 3e7;
constexpr double workGrowth = 4;
/// This leaves the lists about a fifth of the time.
constexpr double workPerListStep = 8;

Instance tardinessBeyond(const Instance& instance, const Number& target)
{
    Instance tardy = instance;
    setObjective(tardy, Objective::WeightedTardiness);
    for (Job& job : tardy.jobs) {
        job.d = exact::dueDateOf(instance, job) + target;
        job.w = 1;
    }
    return tardy;
}

class Bisection
{
public:
    Bisection(const Instance& instance, exact::Incumbent& best, const Run& run, TargetNarrator& narrate)
        : m_instance(instance), m_best(best), m_run(run), m_narrate(narrate), m_grain(exact::bottleneckGrain(instance))
    {
    }

    /// A target that is not decided gets more work in the next pass. Until then the lower ones are tried, for the
    /// bound, and the highest, for the schedule.
    void closeGap(double mostWork)
    {
        for (double work = firstWork; isOpen() && work <= mostWork && m_isWorthMore; work *= workGrowth) {
            m_isWorthMore = false;
            searchLists(work);
            while (isOpen() && tryTarget(*m_best.cost() - m_grain, work) == Verdict::Met && bisect(work)) {
            }
            bisect(work);
        }
    }

private:
    bool isOpen() const { return !m_best.isProven() && !m_run.shouldStop(); }

    /// The first few jobs or the last often settle the matter, which lists see sooner than a relaxation does.
    void searchLists(double work)
    {
        if (std::pow(m_instance.size(), 2) * workPerListStep > work)
            return;
        const Number before = *m_best.cost();
        const Order priority = list_search::byUrgency(m_instance, Precedence{m_instance}, *m_best.bound());
        const list_search::SearchOutcome outcome =
            list_search::searchLists({m_instance, m_best, m_run, priority, work / workPerListStep});
        if (outcome.complete)
            m_best.tighten(*m_best.cost());
        if (outcome.complete || *m_best.cost() < before)
            m_narrate.listed(outcome.lists, *m_best.cost() < before);
    }

    /// Returns whether it has decided every target that it tried.
    bool bisect(double work)
    {
        int undecided = 0;
        for (Number high = *m_best.cost() - m_grain; isOpen() && *m_best.bound() < high && undecided < mostUndecided;) {
            const Number target = high - ((high - *m_best.bound()) / (2 * m_grain)).ceil() * m_grain;
            const Verdict verdict = tryTarget(target, work);
            undecided += verdict == Verdict::Undecided ? 1 : 0;
            high = std::min(verdict == Verdict::Undecided ? target : high, *m_best.cost() - m_grain);
        }
        return undecided == 0;
    }

    Verdict tryTarget(const Number& target, double work)
    {
        Run quiet = m_run.aside(m_run.seed() + m_trials++);
        const RelaxedSolution relaxed = decideTarget(m_instance, target, m_best.schedule(), quiet, work);
        m_best.offer(relaxed.schedule);
        const Verdict verdict = *m_best.cost() <= target ? Verdict::Met
                                : *relaxed.bound > 0     ? Verdict::Impossible
                                                         : Verdict::Undecided;
        if (verdict == Verdict::Impossible)
            m_best.tighten(target + m_grain);
        m_isWorthMore = m_isWorthMore || verdict != Verdict::Undecided || relaxed.usedUpWork;
        m_narrate.tried(target, verdict);
        return verdict;
    }

    static constexpr int mostUndecided = 2;

    const Instance& m_instance;
    exact::Incumbent& m_best;
    const Run& m_run;
    TargetNarrator& m_narrate;
    Number m_grain;
    std::uint64_t m_trials = 0;
    bool m_isWorthMore = true;
};

} // namespace
} // namespace targets

bool targetsApply(const Instance& instance)
{
    const ObjectiveInfo& objective = info(instance.objective);
    return objective.bottleneck && !objective.maximised && relaxationApplies(targets::tardinessBeyond(instance, 0));
}

RelaxedSolution decideTarget(const Instance& instance, const Number& target, const Schedule& start, Run& run,
                             double mostWork)
{
    const Instance tardy = targets::tardinessBeyond(instance, target);
    const Normalised table{tardy};
    return solveByRelaxation(tardy, run, {Solution{start}, table.costGrain() * table.costUnit(), mostWork});
}

Solution solveByTargets(const Instance& instance, Run& run, const std::optional<Solution>& known, double mostWork)
{
    using namespace targets;
    run.usePseudocode(TargetNarrator::pseudocode());
    exact::Incumbent best{instance, run, known};
    exact::GapPicture gap{instance, best};
    if (!known)
        exact::open(instance, best, run, gap, true);
    TargetNarrator narrate{instance, best, run, gap};
    Bisection{instance, best, run, narrate}.closeGap(mostWork);
    return best.solution();
}

} // namespace schedex
