#include "core/algorithms/exact/Portfolio.h"

#include "core/algorithms/Registry.h"
#include "core/algorithms/Solve.h"
#include "core/algorithms/common/SetupMatrix.h"
#include "core/algorithms/exact/ConstraintBound.h"
#include "core/algorithms/exact/GapPicture.h"
#include "core/algorithms/exact/Starts.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/algorithms/exact/targets/Targets.h"
#include "core/model/Random.h"

#include <algorithm>
#include <future>

namespace schedex::exact {
namespace {

constexpr std::int64_t briefPolls = 60;
/// These count about nanoseconds.
constexpr double workPerPoll = 5e5;
constexpr double firstRound = 5e7;
constexpr double longestSearch = 1.5e9;

/// Local searches have a core of their own, and a user's program or formula runs only when it is asked for.
std::vector<const Algorithm*> othersFor(const Instance& instance)
{
    std::vector<const Algorithm*> others = allAlgorithms();
    std::erase_if(others, [&](const Algorithm* other) {
        return other->isPlugin() || other->continuesFromStart || other->id == autoId || other->id == "exact" ||
               other->id == priorityRuleId || whyNot(*other, instance);
    });
    return others;
}

/// A table that the relaxation takes, and whose optimum is no higher.
Instance loosened(const Instance& instance)
{
    // A set-up may run before a predecessor ends, so it cannot count as work where there is precedence.
    const bool countsSetups = hasSetups(instance) && !hasPrecedence(instance);
    Instance loose = countsSetups ? withSetupsAsWork(instance, SetupMatrix{instance}.cheapestPredecessors()) : instance;
    loose.setups = {};
    loose.slots.clear();
    if (!hasPrecedence(loose))
        return withoutConstraints(std::move(loose));
    const Precedence precedence{loose};
    Instance released = releasedAtHeads(loose, precedence);
    if (info(instance.objective).bottleneck) {
        const TimeWindows tails = dueWindows(loose, precedence);
        setObjective(released, Objective::MaximumLateness);
        for (JobId job = 0; job < instance.size(); ++job)
            released.jobs[job].d = *tails.latestEnd(job);
    }
    return released;
}

/// What one algorithm found in its turn. A relaxed table gives no schedule.
struct Find {
    std::string finder;
    Solution solution;
};

/// The work of the second core.
class Turns
{
public:
    Turns(const Instance& instance, bool isRelaxed) : m_instance(instance), m_waiting(othersFor(instance))
    {
        if (!isRelaxed && !info(instance.objective).maximised)
            m_loose = loosened(instance);
        if (m_loose && !relaxationApplies(*m_loose) && !targetsApply(*m_loose))
            m_loose.reset();
    }

    bool areOver() const { return m_waiting.empty() && !m_loose; }

    std::vector<Find> take(double work, const Run& run)
    {
        std::vector<Find> finds;
        const double share = work / static_cast<double>(m_waiting.size() + 1);
        std::erase_if(m_waiting, [&](const Algorithm* algorithm) {
            Run turn = run.aside(run.seed(), {}, briefPolls + static_cast<std::int64_t>(share / workPerPoll));
            if (turn.shouldStop())
                return false;
            if (std::optional<Solution> found = attempt(algorithm->id, m_instance, turn))
                finds.push_back({algorithm->name, std::move(*found)});
            return !turn.wasCutShort();
        });
        if (m_loose && !run.shouldStop())
            finds.push_back({"A relaxation", {.bound = relax(work, run)}});
        return finds;
    }

private:
    Number relax(double work, const Run& run)
    {
        Run quiet = run.quiet();
        bool isWorthMore = true;
        if (info(m_loose->objective).bottleneck) {
            constexpr double targetsPerTurn = 4;
            m_relaxed = solveByTargets(*m_loose, quiet, m_relaxed, work / targetsPerTurn);
        } else {
            const RelaxedSolution relaxed = solveByRelaxation(*m_loose, quiet, {.known = m_relaxed, .mostWork = work});
            isWorthMore = relaxed.usedUpWork;
            m_relaxed = relaxed;
        }
        if (!isWorthMore || m_relaxed->status == Status::Optimal)
            m_loose.reset();
        return *m_relaxed->bound;
    }

    const Instance& m_instance;
    std::vector<const Algorithm*> m_waiting;
    std::optional<Instance> m_loose;
    std::optional<Solution> m_relaxed;
};

class Portfolio
{
public:
    Portfolio(const Instance& instance, Run& run, const Solution& known, bool isRelaxed)
        : m_instance(instance), m_run(run), m_best(instance, run, known), m_gap(instance, m_best),
          m_turns(instance, isRelaxed), m_seeds(run.seed()),
          m_searches(!whyNot(algorithmById("iterated-search"), instance))
    {
    }

    Solution solve()
    {
        // A search first prices its start exactly.
        double work = std::max(firstRound, 1e4 * m_instance.size());
        for (; isOpen() && (m_searches || !m_turns.areOver()); work *= 2)
            playRound(m_turns.areOver() ? std::min(work, std::max(longestSearch, 1e5 * m_instance.size())) : work);
        return m_best.solution();
    }

private:
    bool isOpen() const { return !m_best.isProven() && !m_run.shouldStop(); }

    /// A proof on this core ends the round at once, but none on the other does, so the result is the same every time.
    void playRound(double work)
    {
        const std::optional<Orders> start = ordersOf(m_best.schedule(), m_instance.machines);
        std::stop_source stop;
        const auto beside = [&, run = m_run.aside(m_seeds.next(), stop.get_token())]() -> std::vector<Find> {
            if (!m_turns.areOver())
                return m_turns.take(work, run);
            std::optional<Schedule> found = searchedFor(work, m_instance, start, run);
            return found ? std::vector<Find>{{localSearch, {std::move(*found)}}} : std::vector<Find>{};
        };
        const double length = m_turns.areOver() ? work : std::min(work, longestSearch);
        std::future<std::vector<Find>> finds = std::async(std::launch::async, beside);
        for (double left = work; m_searches && left > 0 && isOpen(); left -= length) {
            const Orders best = ordersOf(m_best.schedule(), m_instance.machines);
            if (std::optional<Schedule> found = searchedFor(length, m_instance, best, m_run.aside(m_seeds.next())))
                take({localSearch, {std::move(*found)}});
        }
        if (m_best.isProven())
            stop.request_stop();
        for (const Find& find : finds.get())
            take(find);
    }

    void take(const Find& find)
    {
        const Number cost = *m_best.cost();
        const std::optional<Number> bound = m_best.bound();
        if (find.solution.schedule.empty())
            m_best.tighten(*find.solution.bound);
        else
            m_best.take(find.solution);
        if (cost == m_best.cost() && bound == m_best.bound())
            return;
        if (StepWriter step = m_run.milestone("carry-on", 0)) {
            if (cost != m_best.cost())
                step.say("{} improves the {} to {}.", find.finder, m_gap.noun(), *m_best.cost());
            else
                step.say("{} tightens the bound.", find.finder);
            if (m_best.isProven())
                step.say("So {} is optimal.", *m_best.cost());
            else
                m_gap.sayGap(step);
            m_gap.drawBest(step);
        }
    }

    static constexpr const char* localSearch = "A longer local search";

    const Instance& m_instance;
    Run& m_run;
    Incumbent m_best;
    GapPicture m_gap;
    Turns m_turns;
    Random m_seeds;
    bool m_searches;
};

} // namespace

const Algorithm* quickSpecialist(const Instance& instance, const Run& run)
{
    for (const Algorithm* other : othersFor(instance)) {
        if (other->guarantee != Status::Optimal && other->preference == 0)
            continue;
        if (provesWithin(briefPolls, *other, instance, run))
            return other;
    }
    return nullptr;
}

Solution carriedOn(const Instance& instance, Run& run, const Solution& known, bool isRelaxed)
{
    Solution solution = Portfolio{instance, run, known, isRelaxed}.solve();
    solution.details = known.details;
    return solution;
}

} // namespace schedex::exact
