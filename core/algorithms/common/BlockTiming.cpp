#include "core/algorithms/common/BlockTiming.h"

#include "core/model/Evaluator.h"
#include "core/model/LookAhead.h"

namespace schedex {
namespace {

void appendTiming(Schedule& schedule, const Instance& instance, const Order& order, int machine)
{
    BlockStack<Number> stack{instance.integerTimes ? 1 : 0};
    NoBlockObserver nobody;
    for (int position = 0; position < std::ssize(order); ++position)
        stack.add(blockOfJob(instance, order, position), nobody);
    appendBlocks(schedule, instance, order, machine, stack);
}

} // namespace

Schedule squaredTiming(const Instance& instance, const Order& order, int machine)
{
    Schedule schedule;
    schedule.reserve(order.size());
    appendTiming(schedule, instance, order, machine);
    return schedule;
}

Schedule squaredTiming(const Instance& instance, const Orders& orders)
{
    Schedule schedule;
    schedule.reserve(instance.jobs.size());
    for (int machine = 0; machine < std::ssize(orders); ++machine)
        appendTiming(schedule, instance, orders[machine], machine);
    return schedule;
}

Number squaredCost(const Instance& instance, const Order& order)
{
    return costOf(instance, squaredTiming(instance, order));
}

Orders dealtByDueDate(const Instance& instance)
{
    Orders orders(instance.machines);
    std::size_t turn = 0;
    for (const JobId job : sortedBy(instance, &Job::d))
        orders[turn++ % orders.size()].push_back(job);
    return orders;
}

std::span<const JobId> leadingGroup(const Instance& instance, std::span<const JobId> jobs)
{
    return {jobs.begin(),
            std::ranges::find_if(jobs, [&](JobId job) { return instance[job].d != instance[jobs[0]].d; })};
}

JobBlock<Number> blockOfJob(const Instance& instance, const Order& order, int position)
{
    lookAhead(instance, order, order[position]);
    const Job& job = instance[order[position]];
    return JobBlock<Number>::ofJob(position, job.p, earliestStart(instance, order[position]), job.d, job.w);
}

void appendRun(Schedule& schedule, const Instance& instance, std::span<const JobId> jobs, int machine, Number start)
{
    for (const JobId& job : jobs) {
        lookAhead(instance, jobs, job);
        Number end = start + instance[job].p;
        schedule.push_back({job, machine, std::move(start), end});
        start = std::move(end);
    }
}

} // namespace schedex
