#include "core/algorithms/exact/Traits.h"

#include "core/algorithms/common/Grain.h"
#include "core/algorithms/common/Scaled.h"
#include "core/algorithms/exact/relaxation/Relaxation.h"

#include <algorithm>
#include <utility>

namespace schedex::exact {

bool isConstrained(const Instance& instance)
{
    return hasPrecedence(instance) || hasDeadlines(instance);
}

bool hasPrecedenceAcrossMachines(const Instance& instance)
{
    return instance.machines > 1 && hasPrecedence(instance);
}

Instance withoutConstraints(Instance instance)
{
    for (Job& job : instance.jobs) {
        job.deadline.reset();
        job.after.reset();
    }
    return instance;
}

Instance partOf(const Instance& instance, const Order& jobs)
{
    Instance part{.objective = instance.objective,
                  .machines = instance.machines,
                  .integerTimes = instance.integerTimes,
                  .slots = instance.slots};
    part.jobs.reserve(jobs.size());
    for (const JobId job : jobs)
        part.jobs.push_back(instance[job]);
    dropMissingPredecessors(part);
    return part;
}

Order jobsByStart(Schedule schedule)
{
    std::ranges::stable_sort(schedule, {}, &Piece::start);
    Order order(schedule.size());
    std::ranges::transform(schedule, order.begin(), &Piece::job);
    return order;
}

bool isQuicklyRelaxed(const Instance& instance)
{
    return instance.size() <= (allEqual(instance, &Job::r, 0) ? 100 : 40) && suitsRelaxation(instance);
}

bool isRegular(const Instance& instance)
{
    return offersPreemption(instance.objective) && instance.slots.empty();
}

Number timeGrain(const Instance& instance)
{
    Number grain = 0;
    for (JobId job = 0; job < instance.size(); ++job)
        grain = commonGrain(commonGrain(std::move(grain), instance[job].p), earliestStart(instance, job));
    return grain;
}

Number dueDateOf(const Instance& instance, const Job& job)
{
    return info(instance.objective).readsDue ? job.d : 0;
}

Number bottleneckGrain(const Instance& instance)
{
    return isRegular(instance) && !info(instance.objective).readsDue ? timeGrain(instance) : 1 / scaleOf(instance).time;
}

Number limitFor(const Instance& instance, const Job& job, const Number& target)
{
    const Number limit = dueDateOf(instance, job) + target;
    return job.deadline ? std::min(limit, *job.deadline) : limit;
}

} // namespace schedex::exact
