#include "core/algorithms/heuristics/dispatching/Dispatcher.h"

#include "core/algorithms/heuristics/dispatching/DispatchNarrator.h"
#include "core/algorithms/heuristics/dispatching/WaitingJobs.h"

#include <queue>

namespace schedex::dispatching {

Schedule dispatchByRule(const Instance& instance, const Dispatching& how, Run& run)
{
    using FreeMachine = std::pair<Number, int>;
    std::priority_queue<FreeMachine, std::vector<FreeMachine>, std::greater<>> machines;
    for (int machine = 0; machine < instance.machines; ++machine)
        machines.emplace(0, machine);
    const Order arrivals = sortedBy(instance, &Job::r);
    const std::unique_ptr<WaitingJobs> waiting = WaitingJobs::rankedBy(instance, how);
    DispatchNarrator narrate{instance, how, *waiting, run};

    Schedule schedule;
    schedule.reserve(instance.jobs.size());
    Number workLeft = total(instance, &Job::p);
    DispatchMoment moment;
    for (int started = 0, arrived = 0; started < instance.size() && !run.shouldStop(); ++started) {
        const auto [freeAt, machine] = machines.top();
        machines.pop();
        moment.now = std::max(moment.now, freeAt);
        if (arrived == started)
            moment.now = std::max(moment.now, earliestStart(instance, arrivals[arrived]));
        moment.meanLength = workLeft.toDouble() / (instance.size() - started);
        for (; arrived < instance.size() && instance[arrivals[arrived]].r <= moment.now; ++arrived)
            waiting->add(arrivals[arrived]);
        narrate.choosing({machine, freeAt, moment, arrived - started});

        const JobId job = waiting->takeFirst(moment);
        schedule.push_back({job, machine, moment.now, moment.now + instance[job].p});
        machines.emplace(schedule.back().end, machine);
        workLeft -= instance[job].p;
        narrate.started(schedule.back());
    }
    narrate.finished();
    return schedule;
}

} // namespace schedex::dispatching
