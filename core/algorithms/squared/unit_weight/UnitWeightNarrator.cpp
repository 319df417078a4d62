#include "core/algorithms/squared/unit_weight/UnitWeightNarrator.h"

#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/Drawing.h"

namespace schedex::unit_weight {
namespace {

enum Line { SortLine = 1, DealLine };

constexpr int mostJobsQueued = 200;
constexpr std::string_view queueLayer = "queue";

bool isSmall(const Instance& instance)
{
    return instance.size() <= mostJobsQueued;
}

/// In the panel that the blocks take over.
void listGroups(StepWriter& step, const Instance& instance, const Orders& orders)
{
    step.panel("table", Table{"Jobs by due date", {"Jobs", "Due", "Machine"}});
    int rows = 0;
    for (int machine = 0; machine < std::ssize(orders); ++machine) {
        for (std::span<const JobId> rest = orders[machine]; !rest.empty() && rows++ < mostJobsQueued;) {
            const std::span<const JobId> group = leadingGroup(instance, rest);
            const bool dealt = std::ssize(orders) == instance.machines;
            step.flash("table", Row{{namesOf(instance, group), instance[group[0]].d.toBrief(),
                                     dealt ? std::to_string(machine + 1) : ""},
                                    group[0]});
            rest = rest.subspan(group.size());
        }
    }
}

} // namespace

void narrateDueDateOrder(const Instance& instance, Run& run)
{
    if (StepWriter step = run.step("sort", SortLine)) {
        step.say("The jobs queue up by due date. With equal weights, swapping two that are out of this order always "
                 "lowers the cost.");
        const Orders queue{sortedBy(instance, &Job::d)};
        if (isSmall(instance))
            drawBars(step, queueLayer, leftShifted(instance, queue), 1, true);
        listGroups(step, instance, queue);
    }
}

void narrateDealing(const Instance& instance, const Orders& orders, Run& run)
{
    if (instance.machines == 1)
        return;
    if (StepWriter step = run.step("deal", DealLine)) {
        step.say("The queue is dealt to the {} machines in turn, which spreads the jobs of every due date as evenly as "
                 "possible. Some optimum does the same.",
                 instance.machines);
        if (isSmall(instance))
            drawBars(step, queueLayer, leftShifted(instance, orders), 1, true);
        listGroups(step, instance, orders);
    }
}

void narrateGroups(const Instance& instance, const Orders& orders, Run& run)
{
    StepWriter step = run.step("group", unitWeightGroupLine);
    if (!step)
        return;
    step.say("On each machine, jobs with the same due date never have a gap between them. Each such group would like "
             "its ends centred on that date.");
    step.clear(queueLayer);
    listGroups(step, instance, orders);
    for (int machine = 0; isSmall(instance) && machine < instance.machines; ++machine) {
        std::optional<Number> busyUntil;
        for (std::span<const JobId> rest = orders[machine]; !rest.empty();) {
            const std::span<const JobId> group = leadingGroup(instance, rest);
            Schedule pieces;
            appendRun(pieces, instance, group, machine, instance[group[0]].d - Number::ratio(group.size() + 1, 2));
            const int lane = busyUntil && pieces.front().start < *busyUntil ? 1 : 0;
            if (lane == 0)
                busyUntil = pieces.back().end;
            for (const Piece& piece : pieces)
                step.flash(Bar{piece.job, machine, piece.start, piece.end, lane, true});
            rest = rest.subspan(group.size());
        }
    }
}

} // namespace schedex::unit_weight
