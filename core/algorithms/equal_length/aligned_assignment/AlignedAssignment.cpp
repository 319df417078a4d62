#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Assignment.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/aligned_assignment/AlignedAssignmentNarrator.h"

namespace schedex::equal_length::aligned_assignment {
namespace {

constexpr int mostJobs = 2'000;

/// How far the job's release lies behind a multiple of the length.
Number remainderOf(const Instance& instance, JobId job)
{
    const Number release = earliestStart(instance, job);
    return release - (release / instance[job].p).floor() * instance[job].p;
}

/// Rounding changes nothing if it moves all jobs alike.
Status optimalIfAligned(const Instance& instance)
{
    const Number first = remainderOf(instance, 0);
    const bool aligned =
        std::ranges::all_of(allJobs(instance), [&](JobId job) { return remainderOf(instance, job) == first; });
    return aligned ? Status::Optimal : Status::Feasible;
}

Instance roundedDown(const Instance& instance)
{
    Instance rounded = instance;
    for (JobId job = 0; job < instance.size(); ++job) {
        const Number remainder = remainderOf(instance, job);
        rounded.jobs[job].r = earliestStart(instance, job) - remainder;
        rounded.jobs[job].d -= remainder;
    }
    return rounded;
}

/// The order of the cheapest assignment of the rounded jobs to the slots; empty if the run is stopped.
template <class T>
std::optional<Order> assignToSlots(const ScaledInstance<T>& jobs, const std::vector<Number>& starts, Run& run,
                                   AlignedAssignmentNarrator& narrate)
{
    std::vector<T> slots;
    for (const Number& start : starts)
        slots.push_back(scaledTime(jobs, start));
    const auto costOf = [&](JobId job, int slot) { return costInSlot(jobs[job], slots[slot]); };
    const auto firstSlot = [&](JobId job) {
        return static_cast<int>(std::ranges::lower_bound(slots, jobs[job].r) - slots.begin());
    };
    Assignment<T> assignment{[&] { return run.shouldStop(); }};
    assignment.reset(jobs.size(), jobs.size());
    for (JobId job = 0; job < jobs.size(); ++job) {
        if (assignment.add(job, costOf, firstSlot) != AssignmentOutcome::Solved)
            return {};
        narrate.assigned(assignment.path(), jobs.cost(assignment.total()));
        run.progress(static_cast<double>(job + 1) / jobs.size());
    }
    Order order;
    for (int slot = 0; slot < jobs.size(); ++slot)
        order.push_back(assignment.rowOf(slot));
    return order;
}

Solution alignedAssignment(const Instance& instance, Run& run)
{
    const Instance rounded = roundedDown(instance);
    const bool exact = optimalIfAligned(instance) == Status::Optimal;
    std::vector<Number> starts;
    for (const Piece& piece : leftShifted(rounded, {sortedBy(rounded, &Job::r)}))
        starts.push_back(piece.start);
    AlignedAssignmentNarrator narrate{instance, rounded, starts, run};
    narrate.prepared(exact);

    const std::optional<Order> order = withScaled(
        rounded, 4.0 * rounded.size(), [&](const auto& jobs) { return assignToSlots(jobs, starts, run, narrate); });
    if (!order)
        return giveUp(instance, run);
    narrate.retimed(*order, exact);
    Solution solution = exact ? provenOptimal(instance, *order) : unproven(instance, *order);
    solution.details.push_back({"rounded_cost", "Optimum of the rounded data", costOfOrder(rounded, *order)});
    return solution;
}

} // namespace

Algorithm alignedAssignmentEntry()
{
    return {
        .id = "aligned-assignment",
        .name = "Round and assign",
        .source = "Gafarov and Werner 2018, §1 and §3.2",
        .idea = "Rounds the release dates down to multiples of the length, assigns the jobs to slots, and times that "
                "order on the true data.",
        .needs = "equal lengths; at most 2,000 jobs",
        .complexity = "O(n³)",
        .guaranteeNote = "optimal if the release dates lie whole lengths apart",
        .objectives = {Objective::WeightedTardiness},
        .honours = releasesAndIntegerTimes,
        .pseudocode = {"round each r down to a multiple of p,", "  and move its d by as much",
                       "slots = the starts in order of release", "assign the jobs to them at least cost",
                       "time that order on the true data"},
        .preference = 50,
        .whyNot = whyNotEqualLengths<mostJobs>,
        .promise = optimalIfAligned,
        .solve = alignedAssignment,
    };
}

} // namespace schedex::equal_length::aligned_assignment
