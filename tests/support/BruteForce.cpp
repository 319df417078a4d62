#include "tests/support/BruteForce.h"

#include "core/model/Evaluator.h"

#include <algorithm>

namespace schedex {
namespace {

using Cost = std::optional<Number>;

Number combined(const Instance& instance, const Cost& a, const Number& b)
{
    if (!a)
        return b;
    return info(instance.objective).bottleneck ? std::max(*a, b) : *a + b;
}

void keepBetter(const Instance& instance, Cost& best, const Cost& candidate)
{
    if (candidate && (!best || isBetter(instance.objective, *candidate, *best)))
        best = candidate;
}

/// Where a run of jobs without idle time may start in an optimum, if no neighbour holds it.
std::vector<Number> candidateStarts(const Instance& instance, std::span<const JobId> run, int machine)
{
    std::vector<Number> starts;
    Number offset = 0;
    Number weight = 0;
    Number moment = 0;
    for (const JobId id : run) {
        const Job& job = instance[id];
        starts.push_back(job.r - offset);
        offset += job.p;
        if (instance.objective == Objective::EarlinessTardiness)
            starts.push_back(job.d - offset);
        weight += job.w;
        moment += job.w * (job.d - offset);
    }
    if (instance.objective == Objective::SquaredDeviation && weight > 0)
        starts.push_back(moment / weight);
    if (!instance.slots.empty()) {
        starts.clear();
        for (const Number& slot : instance.slots[machine])
            starts.push_back(slot - offset);
    }
    if (instance.integerTimes && instance.slots.empty()) {
        for (const Number& start : std::exchange(starts, {})) {
            starts.push_back(start.floor());
            starts.push_back(start.ceil());
        }
    }
    std::sort(starts.begin(), starts.end());
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    return starts;
}

/// The cost of a run from `time`, which moves to its end; empty if it may not start there.
Cost runCost(const Instance& instance, std::span<const JobId> run, Number& time)
{
    Cost cost;
    for (const JobId id : run) {
        if (time < instance[id].r || (instance.integerTimes && !time.isInteger()))
            return {};
        time += instance[id].p;
        cost = combined(instance, cost, completionCost(instance.objective, instance[id], time));
    }
    return cost;
}

/// Tries every cut of the order into runs, and every candidate start of each.
Cost bestCut(const Instance& instance, std::span<const JobId> rest, const Number& freeAt, int machine)
{
    Cost best;
    const std::size_t longestRun = instance.slots.empty() ? rest.size() : 1;
    for (std::size_t length = 1; length <= longestRun; ++length) {
        for (Number time : candidateStarts(instance, rest.first(length), machine)) {
            const Cost head = time >= freeAt ? runCost(instance, rest.first(length), time) : Cost{};
            if (head && length == rest.size())
                keepBetter(instance, best, head);
            else if (const Cost tail = head ? bestCut(instance, rest.subspan(length), time, machine) : Cost{})
                keepBetter(instance, best, combined(instance, head, *tail));
        }
    }
    return best;
}

bool isActive(const Instance& instance, const Schedule& schedule)
{
    for (std::size_t moved = 0; moved < schedule.size(); ++moved) {
        const JobId job = schedule[moved].job;
        for (std::size_t before = 0; before < moved; ++before) {
            const Number idleFrom = before == 0 ? 0 : schedule[before - 1].end;
            if (std::max(idleFrom, earliestStart(instance, job)) + instance[job].p <= schedule[before].start)
                return false;
        }
    }
    return true;
}

Cost bestOrder(const Instance& instance, unsigned set, int machine)
{
    Order order;
    for (JobId job = 0; job < instance.size(); ++job) {
        if ((set >> job & 1U) != 0)
            order.push_back(job);
    }
    Cost best;
    do
        keepBetter(instance, best, bruteForceTiming(instance, order, machine));
    while (std::next_permutation(order.begin(), order.end()));
    return best;
}

} // namespace

std::optional<Number> bruteForceTiming(const Instance& instance, const Order& order, int machine)
{
    if (order.empty())
        return 0;
    if (info(instance.objective).earlinessCosts || !instance.slots.empty())
        return bestCut(instance, order, 0, machine);
    const Schedule schedule = leftShifted(instance, {order});
    if (info(instance.objective).maximised && !isActive(instance, schedule))
        return {};
    return costOf(instance, schedule);
}

std::optional<Number> bruteForceOptimum(const Instance& instance)
{
    const unsigned all = (1U << instance.size()) - 1;
    if (instance.machines == 1)
        return bestOrder(instance, all, 0);
    std::vector<Cost> alone(all + 1);
    std::vector<Cost> soFar(all + 1);
    for (int machine = 0; machine < instance.machines; ++machine) {
        for (unsigned set = 1; set <= all && (machine == 0 || !instance.slots.empty()); ++set)
            alone[set] = bestOrder(instance, set, machine);
        for (unsigned set = all; set > 0; --set) {
            for (unsigned here = set; here > 0; here = (here - 1) & set) {
                if (alone[here] && (here == set || soFar[set ^ here]))
                    keepBetter(instance, soFar[set], combined(instance, soFar[set ^ here], *alone[here]));
            }
        }
    }
    return soFar[all];
}

} // namespace schedex
