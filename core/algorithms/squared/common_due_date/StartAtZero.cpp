#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/squared/common_due_date/NearestTimes.h"

namespace schedex::common_due_date {
namespace {

Status promise(const Instance& instance)
{
    return integerTimesSuffice(instance) ? Status::Optimal : Status::Feasible;
}

/// With an early due date most jobs are late and press their blocks against time 0, so integer times lose little.
Solution startAtZero(const Instance& instance, Run& run)
{
    return {nearestIntegerTimes(instance, run), promise(instance)};
}

} // namespace

Algorithm startAtZeroEntry()
{
    return {
        .id = "start-at-zero",
        .name = "Start at zero",
        .source = "Koopmans 2021, end of section 5.2.2",
        .idea = "Keeps to integer times, so that with an early due date every machine starts at 0, and gives the "
                "heaviest jobs the times nearest the due date.",
        .needs = "lengths of 1, one due date",
        .complexity = "O(n log n)",
        .guarantee = Status::Feasible,
        .guaranteeNote = "optimal under integer times, or if d ≤ 1",
        .objectives = {Objective::SquaredDeviation},
        .honours = {.machines = true, .integerTimes = true},
        .pseudocode = nearestTimesPseudocode(),
        .whyNot = [](const Instance& instance) -> WhyNot { return Needs{instance}.every(&Job::p, 1).equal(&Job::d); },
        .promise = promise,
        .solve = startAtZero};
}

} // namespace schedex::common_due_date
