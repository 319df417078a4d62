#include "core/algorithms/Solve.h"

#include "core/algorithms/Automatic.h"
#include "core/algorithms/Registry.h"
#include "core/algorithms/common/Deadlines.h"
#include "core/algorithms/common/EvidentConflict.h"
#include "core/algorithms/common/Scaled.h"
#include "core/model/Errors.h"
#include "core/model/Evaluator.h"
#include "core/model/Measures.h"
#include "core/trace/Recorder.h"

#include <algorithm>
#include <array>

namespace schedex {
namespace {

void checkIntegerLengths(const Instance& instance)
{
    if (!instance.integerTimes)
        return;
    for (const Job& job : instance.jobs) {
        if (!job.p.isInteger())
            throw NoSchedule{fmt::format("no schedule has integer times, because {} has p = {}", job.name, job.p)};
    }
}

/// Sums of many unlike fractions grow so long that a single pass over them outlasts any time limit.
void checkDenominators(const Instance& instance)
{
    constexpr int harmless = 64;
    const auto isOdd = [&](const Number& value) { return !value.isInteger() && value.denominator() > harmless; };
    const auto hasOddFraction = [&](const Job& job) {
        return (job.deadline && isOdd(*job.deadline)) ||
               std::ranges::any_of(std::array{&Job::p, &Job::r, &Job::d, &Job::w, &Job::alpha, &Job::beta},
                                   [&](Field field) { return isOdd(job.*field); });
    };
    if (std::ranges::any_of(instance.jobs, hasOddFraction) || std::ranges::any_of(instance.setups.allTimes(), isOdd))
        scaleOf(instance); // It throws if their common denominator is too long.
}

const Algorithm& applicable(std::string_view id, const Instance& instance)
{
    const Algorithm& asked = algorithmById(id);
    checkIntegerLengths(instance);
    checkDenominators(instance);
    if (const Algorithm* best = id == autoId ? bestAlgorithm(instance) : nullptr)
        return *best;
    if (const WhyNot obstacle = whyNot(asked, instance))
        throw NotApplicable{asked.id, obstacle->reason};
    return asked;
}

/// Where the algorithm finds no schedule, a quick look may still prove that none exists.
Attributed explainingFailure(const Instance& instance, const std::function<Attributed()>& work)
{
    try {
        return work();
    } catch (const DeadlineConflict&) {
        throw;
    } catch (const NoSchedule&) {
        if (const std::optional<Conflict> conflict = hasDeadlines(instance) ? evidentConflict(instance) : std::nullopt)
            throwNoneExists(instance, conflict->jobs, conflict->evidence);
        throw;
    }
}

void evaluate(const Instance& instance, Result& result)
{
    normalise(result.schedule);
    if (const auto breach = whyInfeasible(instance, result.schedule))
        throw std::logic_error{fmt::format("{} made a wrong schedule: {}", result.algorithm, *breach)};
    result.cost = costOf(instance, result.schedule);
    if (result.bound && isBetter(instance.objective, result.cost, *result.bound))
        throw std::logic_error{fmt::format("{} passed its own bound {}", result.algorithm, *result.bound)};
    if (result.bound == result.cost)
        result.status = Status::Optimal;
    if (result.status == Status::Optimal)
        result.bound = result.cost;

    if (instance.objective == Objective::SquaredDeviation)
        result.details.push_back({"held_back", "Held back by time 0", isHeldBackByZero(instance, result.schedule)});
    if (allowsInterruptions(instance))
        result.details.push_back(
            {"interruptions", "Interruptions", Number{std::ssize(result.schedule) - instance.size()}});
}

void narrateResult(const Instance& instance, const Result& result, Recorder& recorder)
{
    StepWriter step = recorder.begin("result", 0, Importance::Essential);
    step.say("{} The {} is {}{}.", result.cutShort ? "Stopped early." : "Done.",
             info(instance.objective).maximised ? "value" : "cost", result.cost,
             result.status == Status::Feasible ? "" : fmt::format(", which is {}", statusInWords(result.status)));
    if (result.bound && *result.bound != 0 && result.status != Status::Optimal)
        step.say("No schedule does better than {}.", *result.bound);
    step.clearChart();
    step.show(result.schedule);
    if (!allowsInterruptions(instance))
        step.showBlocks(instance, result.schedule);
}

} // namespace

const Detail* Result::detail(std::string_view key) const
{
    const auto found = std::ranges::find(details, key, &Detail::key);
    return found == details.end() ? nullptr : &*found;
}

Result solve(const Instance& instance, std::string_view algorithmId, const RunSettings& settings)
{
    const Algorithm& algorithm = applicable(algorithmId, instance);
    Recorder recorder;
    Run run{settings, resolveOptions(algorithm.options, settings.options, instance),
            settings.trace ? &recorder : nullptr};
    run.usePseudocode(algorithm.pseudocode);

    Attributed found = explainingFailure(instance, [&] {
        return algorithmId == autoId ? solveAutomatically(instance, algorithm, run, settings)
                                     : Attributed{algorithm.solve(instance, run), &algorithm};
    });
    Result result{std::move(found.solution), found.algorithm->id};
    result.seconds = run.seconds();
    result.cutShort = run.wasCutShort();
    evaluate(instance, result);
    result.pseudocode = run.pseudocode();
    result.history = run.history();
    if (result.history.empty() || result.history.back().cost != result.cost)
        result.history.push_back({result.seconds, result.cost});
    if (settings.trace) {
        narrateResult(instance, result, recorder);
        result.trace = std::make_shared<const Trace>(recorder.finish());
    }
    return result;
}

Solution delegate(std::string_view algorithmId, const Instance& instance, Run& run, const Options& options)
{
    const Algorithm& algorithm = applicable(algorithmId, instance);
    Run inner = run.withOptions(resolveOptions(algorithm.options, options, instance));
    inner.usePseudocode(algorithm.pseudocode);
    return algorithm.solve(instance, inner);
}

std::optional<Solution> attempt(std::string_view algorithmId, const Instance& instance, Run& run,
                                const Options& options)
{
    try {
        Solution solution = delegate(algorithmId, instance, run, options);
        normalise(solution.schedule);
        return whyInfeasible(instance, solution.schedule) ? std::nullopt : std::optional{std::move(solution)};
    } catch (const NotApplicable&) {
        return {};
    } catch (const NoSchedule&) {
        return {};
    }
}

bool provesWithin(std::int64_t polls, const Algorithm& algorithm, const Instance& instance, const Run& run)
{
    Run turn = run.aside(run.seed(), {}, polls);
    const std::optional<Solution> found = turn.shouldStop() ? std::nullopt : attempt(algorithm.id, instance, turn);
    return found && found->status == Status::Optimal;
}

std::string_view statusInWords(Status status)
{
    switch (status) {
    case Status::Optimal:
        return "optimal";
    case Status::Approximate:
        return "within its guarantee";
    case Status::OptimalForOrder:
        return "optimal for this order";
    case Status::Feasible:
        break;
    }
    return "not proven optimal";
}

} // namespace schedex
