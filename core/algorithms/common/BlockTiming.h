#pragma once

#include "core/algorithms/common/BlockStack.h"
#include "core/model/Schedule.h"

/// The cheapest timing of given orders under squared deviation, in O(n) and without narration. Lengths, release
/// dates, integer times and zero weights are honoured; slots are not looked at.
namespace schedex {

/// The pieces of one machine, in the order given, which need not hold all jobs.
Schedule squaredTiming(const Instance& instance, const Order& order, int machine = 0);
/// The pieces of all machines, normalised.
Schedule squaredTiming(const Instance& instance, const Orders& orders);

/// The cost of one machine's order.
Number squaredCost(const Instance& instance, const Order& order);

/// The jobs by due date, dealt to the machines in turn.
Orders dealtByDueDate(const Instance& instance);
/// The first jobs, as far as they share a due date.
std::span<const JobId> leadingGroup(const Instance& instance, std::span<const JobId> jobs);

/// The job at a position of an order, as a block of its own.
JobBlock<Number> blockOfJob(const Instance& instance, const Order& order, int position);
/// Appends the pieces of jobs that run without a break from `start`.
void appendRun(Schedule& schedule, const Instance& instance, std::span<const JobId> jobs, int machine, Number start);

template <class T>
std::span<const JobId> jobsOf(const JobBlock<T>& block, const Order& order)
{
    return std::span{order}.subspan(block.first, block.count);
}

/// Appends the pieces of a timed order whose times were multiplied by `timeScale`.
template <class T>
void appendBlocks(Schedule& schedule, const Instance& instance, const Order& order, int machine,
                  const BlockStack<T>& stack, const Number& timeScale = 1)
{
    for (const auto& placed : stack.placed()) {
        appendRun(schedule, instance, jobsOf(placed.block, order), machine,
                  Number{placed.start.top} / (timeScale * placed.start.bottom));
    }
}

} // namespace schedex
