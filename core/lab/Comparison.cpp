#include "core/lab/Comparison.h"

#include "core/model/Errors.h"
#include "core/model/Evaluator.h"

#include <algorithm>

namespace schedex {
namespace {

using Stretches = std::vector<std::pair<Number, Number>>;

/// When each job runs. Pieces that touch are joined, even across machines.
std::vector<Stretches> runningTimes(const Instance& instance, Schedule schedule)
{
    if (std::ssize(schedule) != instance.size())
        std::ranges::sort(schedule, {}, &Piece::start);
    std::vector<Stretches> times(instance.jobs.size());
    for (const Piece& piece : schedule) {
        Stretches& stretches = times[piece.job];
        if (!stretches.empty() && stretches.back().second == piece.start)
            stretches.back().second = piece.end;
        else
            stretches.emplace_back(piece.start, piece.end);
    }
    return times;
}

} // namespace

Attempt attempt(const Instance& instance, const Contender& contender, RunSettings settings)
{
    settings.options = contender.options;
    Attempt run;
    try {
        if (!settings.stop.stop_requested())
            run = {RunEnd::Solved, solve(instance, contender.algorithm, settings), ""};
    } catch (const NotApplicable& error) {
        run = {.end = RunEnd::NotApplicable, .error = error.what(), .refusal = error};
    } catch (const std::bad_alloc&) {
        run = {.end = RunEnd::Failed, .error = "out of memory"};
    } catch (const std::exception& error) {
        run = {.end = RunEnd::Failed, .error = error.what()};
    }
    if (settings.stop.stop_requested() && run.end == RunEnd::Failed)
        run = {};
    return run;
}

std::string_view referenceId(ReferenceKind kind)
{
    switch (kind) {
    case ReferenceKind::Optimum:
        return "optimum";
    case ReferenceKind::Given:
        return "given";
    case ReferenceKind::Bound:
        return "bound";
    case ReferenceKind::BestFound:
        break;
    }
    return "best-found";
}

std::optional<Reference> referenceOf(Objective objective, std::span<const Result* const> results,
                                     const std::optional<Number>& given)
{
    if (results.empty())
        return {};
    Number best = results.front()->cost;
    std::optional<Number> bound;
    for (const Result* result : results) {
        if (isBetter(objective, result->cost, best))
            best = result->cost;
        if (result->bound && (!bound || isBetter(objective, *bound, *result->bound)))
            bound = result->bound;
    }
    if (bound == best)
        return Reference{best, ReferenceKind::Optimum};
    if (given)
        return Reference{*given, ReferenceKind::Given};
    if (bound && bound->sign() == best.sign())
        return Reference{*bound, ReferenceKind::Bound};
    return Reference{best, ReferenceKind::BestFound};
}

Gap gapOf(Objective objective, const Number& cost, const Number& reference)
{
    const Number excess = info(objective).maximised ? reference - cost : cost - reference;
    if (reference == 0)
        return {excess, excess == 0 ? std::optional{excess} : std::nullopt};
    return {excess, excess / abs(reference)};
}

std::string gapInWords(const Gap& gap)
{
    if (!gap.relative)
        return fmt::format("{}{}", gap.excess > 0 ? "+" : "", gap.excess);
    const Number percent = *gap.relative * 100;
    if (percent != 0 && abs(percent) < Number::ratio(1, 100))
        return percent > 0 ? "<0.01%" : ">-0.01%";
    return percent.toDecimal(abs(percent) < 10 ? 2 : abs(percent) < 100 ? 1 : 0) + "%";
}

std::vector<JobId> jobsPlacedDifferently(const Instance& instance, const Schedule& one, const Schedule& other)
{
    const std::vector<Stretches> first = runningTimes(instance, one);
    const std::vector<Stretches> second = runningTimes(instance, other);
    std::vector<JobId> jobs;
    for (JobId job = 0; job < instance.size(); ++job) {
        if (first[job] != second[job])
            jobs.push_back(job);
    }
    return jobs;
}

} // namespace schedex
