#include "core/algorithms/exact/slots/EqualSlots.h"

#include "core/algorithms/common/Assignment.h"
#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/common/Scaled.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"
#include "core/model/Text.h"

#include <algorithm>

namespace schedex {
namespace equal_slots {
namespace {

constexpr int mostJobs = 5'000;
constexpr std::size_t mostJobsShown = 200;

enum Line { SlotLine = 1, AssignLine };

/// A queue of jobs, each at the first of the times from its own on that has a machine left.
std::vector<Number> queued(std::vector<Number> times, const Number& length, int machines)
{
    std::ranges::sort(times);
    for (std::size_t i = machines; i < times.size(); ++i)
        times[i] = std::max(times[i], times[i - machines] + length);
    return times;
}

/// By rising end, and once for each machine that can be needed then. Without earliness costs no machine need be idle
/// while a job waits. With them, a job leaves its best end only where all slots on the way are taken. Then a queue
/// forwards or one backwards would take them too.
std::vector<Number> slotEnds(const Instance& instance)
{
    const Number& length = instance[0].p;
    const bool mayWait = info(instance.objective).earlinessCosts;
    std::vector<Number> best;
    for (const Job& job : instance.jobs) {
        const Number& wished = job.deadline ? std::min(job.d, *job.deadline) : job.d;
        best.push_back(mayWait ? std::max(job.r + length, wished) : job.r + length);
    }
    std::vector<Number> ends = queued(best, length, instance.machines);
    if (!mayWait)
        return ends;
    std::ranges::transform(best, best.begin(), std::negate{});
    for (const Number& mirrored : queued(best, length, instance.machines)) {
        if (-mirrored >= length)
            ends.push_back(-mirrored);
    }
    std::ranges::sort(ends);
    std::vector<Number> slots;
    for (const Number& end : ends) {
        if (std::ssize(slots) < instance.machines || slots[slots.size() - instance.machines] != end)
            slots.push_back(end);
    }
    return slots;
}

/// Each job's slot.
template <class T>
std::optional<std::vector<int>> assign(const Instance& instance, const ScaledInstance<T>& jobs,
                                       const std::vector<Number>& slots, const Run& run)
{
    std::vector<T> ends;
    for (const Number& end : slots) {
        if constexpr (std::is_same_v<T, Number>)
            ends.push_back(end * jobs.scale.time);
        else
            ends.push_back((end * jobs.scale.time).toInt().value());
    }
    std::vector<int> first;
    std::vector<int> pastLast;
    std::vector<int> valley;
    for (const Job& job : instance.jobs) {
        const auto slotFrom = [&](const Number& end) {
            return static_cast<int>(std::ranges::lower_bound(slots, end) - slots.begin());
        };
        first.push_back(slotFrom(job.r + job.p));
        pastLast.push_back(static_cast<int>(
            (job.deadline ? std::ranges::upper_bound(slots, *job.deadline) : slots.end()) - slots.begin()));
        valley.push_back(std::max(
            first.back(), info(instance.objective).earlinessCosts ? std::min(slotFrom(job.d), pastLast.back()) : 0));
    }
    const auto costOf = [&](JobId id, int slot) -> std::optional<T> {
        if (slot < first[id] || slot >= pastLast[id])
            return {};
        const ScaledJob<T>& job = jobs[id];
        const T lateness = ends[slot] - job.d;
        if (instance.objective == Objective::EarlinessTardiness)
            return lateness > 0 ? job.beta * lateness : -job.alpha * lateness;
        return lateness <= 0 ? T{0} : instance.objective == Objective::WeightedLateJobs ? job.w : job.w * lateness;
    };
    Assignment<T> assignment{[&] { return run.shouldStop(); }};
    assignment.reset(jobs.size(), static_cast<int>(ends.size()));
    // Heavy jobs first: they settle where they like, and later searches barely look past them.
    for (const JobId job : sortedByFalling(instance, info(instance.objective).earlinessCosts ? &Job::beta : &Job::w)) {
        if (assignment.add(job, costOf, [&](JobId id) { return valley[id]; }) != AssignmentOutcome::Solved)
            return {};
    }
    std::vector<int> slotOf;
    for (JobId job = 0; job < jobs.size(); ++job)
        slotOf.push_back(assignment.columnOf(job));
    return slotOf;
}

void narrate(const Instance& instance, const Schedule& slots, const Schedule& schedule, Run& run)
{
    run.usePseudocode({"cut each machine's time into slots", "assign the jobs to them at least cost"});
    if (StepWriter step = run.milestone("slots", SlotLine)) {
        step.say("All jobs take {}, and their dates lie whole lengths apart. So some optimum uses only these {}.",
                 instance[0].p, counted(slots.size(), "slot"));
        step.why({.reason =
                      "A block of jobs that cannot move earlier for free has a job on one of its dates, so all its "
                      "times lie whole lengths from that date. And a job leaves its best slot only if others fill it.",
                  .formula = "end = first release + k · p",
                  .source = "Schedex"});
        for (std::size_t i = 0; i < slots.size() && slots.size() <= mostJobsShown; ++i)
            step.put("slots", static_cast<std::int64_t>(i),
                     Span{SpanStyle::Slot, slots[i].machine, slots[i].start, slots[i].end});
    }
    if (StepWriter step = run.milestone("assign", AssignLine)) {
        step.say("What a job costs depends on its slot alone, so the cheapest assignment of jobs to slots is optimal.");
        step.why({.reason = "Each job enters along the cheapest chain of jobs that make way for it, which keeps the "
                            "assignment optimal.",
                  .formula = "minimise Σ cost(job, its slot), with at most one job in a slot",
                  .source = "The Hungarian method: Kuhn 1955"});
        if (schedule.size() <= mostJobsShown)
            step.show(schedule);
    }
}

} // namespace
} // namespace equal_slots

bool equalSlotsApply(const Instance& instance)
{
    if (instance.size() > equal_slots::mostJobs || instance.objective == Objective::SquaredDeviation ||
        !allEqual(instance, &Job::p) || !relaxationApplies(instance))
        return false;
    const auto isAligned = [&](const Number& time) {
        return ((time - earliestStart(instance, 0)) / instance[0].p).isInteger();
    };
    const bool mayWait = info(instance.objective).earlinessCosts;
    return std::ranges::all_of(allJobs(instance), [&](JobId id) {
        const Job& job = instance[id];
        return isAligned(earliestStart(instance, id)) &&
               (!mayWait || (isAligned(job.d) && (!job.deadline || isAligned(*job.deadline))));
    });
}

std::optional<Solution> solveByEqualSlots(const Instance& instance, Run& run)
{
    using namespace equal_slots;
    const Normalised table{instance};
    const std::vector<Number> ends = slotEnds(table.instance());
    const auto slotOf = withScaled(table.instance(), 8.0 * instance.size(),
                                   [&](const auto& jobs) { return assign(table.instance(), jobs, ends, run); });
    if (!slotOf)
        return {};
    Schedule slots;
    for (const Number& end : ends) {
        const int machine = !slots.empty() && slots.back().end == end ? slots.back().machine + 1 : 0;
        slots.push_back({noJob, machine, end - table.instance()[0].p, end});
    }
    slots = table.restored(std::move(slots));
    Schedule schedule;
    for (JobId job = 0; job < instance.size(); ++job)
        schedule.emplace_back(slots[(*slotOf)[job]]).job = job;
    narrate(instance, slots, schedule, run);
    return Solution{std::move(schedule), Status::Optimal};
}

} // namespace schedex
