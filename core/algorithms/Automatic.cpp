#include "core/algorithms/Automatic.h"

#include "core/algorithms/QuickRules.h"
#include "core/algorithms/Registry.h"
#include "core/algorithms/Solve.h"
#include "core/algorithms/common/Normalised.h"
#include "core/model/Errors.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <future>

namespace schedex {
namespace {

/// Up to here any algorithm is instant, and its steps are the lesson.
constexpr int fewJobs = 12;
/// Algorithms of this preference take about as long as sorting.
constexpr int instantPreference = 70;
constexpr std::int64_t pollsOfSlowPolynomial = 200;

/// How good an algorithm is on a table: a promise counts first, then speed.
std::pair<bool, int> meritOf(const Algorithm& algorithm, const Instance& instance)
{
    const bool promises = promiseOf(algorithm, instance) == Status::Optimal;
    return {promises, promises ? algorithm.preference : 0};
}

/// Its steps would be in other units than the table's, so they are told as one.
Solution solvedAsNormalised(const Normalised& table, const Algorithm& algorithm, Run& run)
{
    run.usePseudocode({"shift the times to begin at 0", "divide times and weights by their units",
                       "solve that table, and map it back"});
    Run quiet = run.quiet();
    const Solution reduced = delegate(algorithm.id, table.instance(), quiet);
    Solution solution{table.restored(reduced.schedule),
                      reduced.status == Status::Optimal ? Status::Optimal : Status::Feasible};
    if (reduced.bound)
        solution.bound = table.restoredCost(*reduced.bound);
    solution.details = {{"time_origin", "Times counted from", table.origin()},
                        {"time_unit", "in units of", table.timeUnit()}};
    if (StepWriter step = run.milestone("normalise", 3)) {
        step.say("Counted from {} and in units of {}, this is a table for “{}”. Its schedule is mapped back.",
                 table.origin(), table.timeUnit(), algorithm.name);
        step.why({.reason = "Moving all times alike, or changing the unit of time or of the weights, changes every "
                            "schedule's cost in the same way. So the best stays the best.",
                  .formula = fmt::format("time = {} + {} · normalised time", table.origin(), table.timeUnit()),
                  .source = "Schedex"});
    }
    return solution;
}

/// A polynomial of high degree gets a brief turn, and else the exact search.
const Algorithm& withoutSlowPolynomial(const Instance& instance, const Algorithm& chosen, const Run& run)
{
    const Algorithm& exact = algorithmById("exact");
    const bool isDoubtful = chosen.preference > 0 && chosen.preference < quickPreference &&
                            !allowsInterruptions(instance) && !whyNot(exact, instance);
    if (!isDoubtful || provesWithin(pollsOfSlowPolynomial, chosen, instance, run))
        return chosen;
    return exact;
}

Attributed solveByChoice(const Instance& instance, const Algorithm& chosen, Run& run)
{
    if (instance.size() > fewJobs && chosen.preference < instantPreference && Normalised::isQuickFor(instance)) {
        const Normalised table{instance};
        const Algorithm* other = table.origin() != 0 || table.timeUnit() != 1 || table.weightUnit() != 1
                                     ? bestAlgorithm(table.instance())
                                     : nullptr;
        if (other && meritOf(*other, table.instance()) > meritOf(chosen, instance) &&
            &withoutSlowPolynomial(table.instance(), *other, run) == other)
            return {solvedAsNormalised(table, *other, run), other};
    }
    return {chosen.solve(instance, run), &chosen};
}

/// Runs the relaxation on the second core if a specialist takes more than a moment, in case it does not finish.
class Understudy
{
public:
    Understudy(const Instance& instance, const Run& run)
        : m_solution(std::async(std::launch::async, [&instance, stop = m_stop.get_token(),
                                                     aside = run.aside(run.seed(), m_stop.get_token())]() mutable {
              return solutionAfterAMoment(instance, aside, stop);
          }))
    {
    }
    Understudy(const Understudy&) = delete;
    Understudy& operator=(const Understudy&) = delete;
    ~Understudy() { m_stop.request_stop(); }

    std::optional<Solution> finish()
    {
        m_stop.request_stop();
        return m_solution.get();
    }

private:
    static std::optional<Solution> solutionAfterAMoment(const Instance& instance, Run& run, const std::stop_token& stop)
    {
        std::mutex mutex;
        std::unique_lock lock{mutex};
        if (std::condition_variable_any{}.wait_for(lock, stop, moment, [&] { return stop.stop_requested(); }))
            return {};
        return attempt("exact", instance, run, {{"method", "relaxation"}});
    }

    static constexpr std::chrono::milliseconds moment{250};

    std::stop_source m_stop;
    std::future<std::optional<Solution>> m_solution;
};

Attributed solveWithUnderstudy(const Instance& instance, const Algorithm& chosen, Run& run)
{
    Understudy understudy{instance, run};
    Attributed found = solveByChoice(instance, chosen, run);
    const std::optional<Solution> other =
        run.wasCutShort() && found.solution.status != Status::Optimal ? understudy.finish() : std::nullopt;
    if (!other)
        return found;
    const std::optional<Number> bound = std::max(found.solution.bound, other->bound);
    if (costOf(instance, other->schedule) < costOf(instance, found.solution.schedule)) {
        if (StepWriter step = run.milestone("fall-back", 0))
            step.say("The exact search, which ran beside it, has found a better schedule.");
        found = {*other, &algorithmById("exact")};
    }
    found.solution.bound = bound;
    return found;
}

/// The rule's schedule, with the bound of the algorithm that it has beaten.
Attributed fallenBack(const Result& ruled, const Algorithm& beaten, const std::optional<Number>& bound, Run& run)
{
    const Algorithm& rule = algorithmById(ruled.algorithm);
    if (StepWriter step = run.milestone("fall-back", 0))
        step.say("“{}” has found nothing as good as the schedule of “{}”, so that one stands.", beaten.name, rule.name);
    return {{ruled.schedule, Status::Feasible, bound ? bound : ruled.bound}, &rule};
}

} // namespace

Attributed solveAutomatically(const Instance& instance, const Algorithm& chosen, Run& run, const RunSettings& settings)
{
    const bool isInstant = instance.size() <= fewJobs || chosen.preference >= instantPreference;
    std::optional<Result> ruled = isInstant ? std::nullopt : bestOfQuickRules(instance, settings, run);
    run.reportOnlyGains(instance.objective);
    if (ruled)
        run.improved(ruled->cost, ruled->schedule);
    if (ruled && ruled->status == Status::Optimal) {
        const Algorithm& rule = algorithmById(ruled->algorithm);
        run.usePseudocode(rule.pseudocode);
        if (run.tracing() && !run.shouldStop())
            return {delegate(rule.id, instance, run), &rule};
        return {std::move(*ruled), &rule};
    }
    std::optional<Attributed> found;
    try {
        Run informed = ruled ? run.knowing(ruled->schedule) : run;
        const Algorithm& algorithm = isInstant ? chosen : withoutSlowPolynomial(instance, chosen, run);
        if (&algorithm != &chosen)
            informed = informed.withOptions(resolveOptions(algorithm.options, {}, instance));
        found = isInstant || algorithm.id == "exact" ? solveByChoice(instance, algorithm, informed)
                                                     : solveWithUnderstudy(instance, algorithm, informed);
    } catch (const NoSchedule&) {
        if (!ruled)
            throw;
        return fallenBack(*ruled, chosen, {}, run);
    }
    if (found->solution.status == Status::Optimal)
        return std::move(*found);
    if (isInstant)
        ruled = bestOfQuickRules(instance, settings, run);
    if (ruled && isBetter(instance.objective, ruled->cost, costOf(instance, found->solution.schedule)))
        return fallenBack(*ruled, *found->algorithm, found->solution.bound, run);
    return std::move(*found);
}

} // namespace schedex
