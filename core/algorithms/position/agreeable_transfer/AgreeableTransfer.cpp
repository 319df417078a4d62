#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/position/SplitLayout.h"
#include "core/algorithms/position/agreeable_transfer/AgreeableTransferNarrator.h"

#include <algorithm>
#include <tuple>

namespace schedex::agreeable_transfer {
namespace {

/// By rising α, and then by falling β.
Order agreeableOrder(const Instance& instance)
{
    Order order = allJobs(instance);
    std::sort(order.begin(), order.end(), [&](JobId a, JobId b) {
        return std::tie(instance[a].alpha, instance[b].beta, a) < std::tie(instance[b].alpha, instance[a].beta, b);
    });
    return order;
}

void dealBetasAgreeably(Instance& instance)
{
    const Instance before = instance;
    const Order takers = agreeableOrder(before);
    const Order givers = sortedByFalling(before, &Job::beta);
    for (std::size_t i = 0; i < takers.size(); ++i)
        instance.jobs[takers[i]].beta = before[givers[i]].beta;
}

WhyNot whyNotAgreeable(const Instance& instance)
{
    const Order order = agreeableOrder(instance);
    const auto flatter =
        std::ranges::adjacent_find(order, [&](JobId a, JobId b) { return instance[a].beta < instance[b].beta; });
    if (flatter == order.end())
        return {};
    return Obstacle{fmt::format("needs β to fall as α rises, but {} has both a greater α and a greater β than {}",
                                instance[flatter[1]].name, instance[flatter[0]].name),
                    Remedy{"Deal out the β values against the order of α", dealBetasAgreeably}};
}

/// The transfer algorithm where no job can overtake another, so that all run unbroken. Optimal; O(n log n).
Solution agreeableTransfer(const Instance& instance, Run& run)
{
    const Order order = agreeableOrder(instance);
    Number room = instance[0].d;
    Number least = 0;
    for (const Job& job : instance.jobs)
        least -= job.beta * job.p;
    AgreeableTransferNarrator narrate{instance, order, run};
    narrate.started();
    for (auto job = order.begin(); least < 0 && room > 0; ++job) {
        const transfer::Transfer transfer = transfer::unrivalledTransfer(instance, *job, instance[*job].p, room, least);
        least += transfer::transferRate(instance[*job]) * transfer.amount;
        room -= transfer.amount;
        narrate.moved(transfer);
    }
    return {unbrokenFrom(instance, order, room), Status::Optimal};
}

} // namespace

Algorithm agreeableTransferEntry()
{
    return {
        .id = "agreeable-transfer",
        .name = "Agreeable transfer",
        .source = "Sourd 2006, end of section 3.2",
        .idea = "Runs the jobs unbroken by rising α, and slides them earlier until the two sides of the due date "
                "balance.",
        .needs = "one machine, one due date of at least 0, β falling as α rises, no release dates",
        .complexity = "O(n log n)",
        .guarantee = Status::Optimal,
        .objectives = {Objective::PositionEarlinessTardiness},
        .pseudocode = AgreeableTransferNarrator::pseudocode(),
        .preference = 75,
        .whyNot = [](const Instance& instance) -> WhyNot {
            return Needs{instance}.also(whyNotOneDueDate).also(whyNotAgreeable);
        },
        .solve = agreeableTransfer,
    };
}

} // namespace schedex::agreeable_transfer
