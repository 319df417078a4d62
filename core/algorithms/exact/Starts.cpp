#include "core/algorithms/exact/Starts.h"

#include "core/algorithms/Registry.h"
#include "core/algorithms/Solve.h"
#include "core/algorithms/common/Timing.h"
#include "core/algorithms/exact/OnTimeSearch.h"
#include "core/algorithms/exact/Traits.h"

#include <algorithm>
#include <queue>

namespace schedex::exact {
namespace {

/// Beyond this, a single descent takes a good part of a second.
constexpr int mostJobsDescending = 500;

/// In about nanoseconds: a search prices its start and its results exactly.
constexpr double workPerJobToBegin = 1e4;

bool applies(std::string_view id, const Instance& instance)
{
    return !whyNot(algorithmById(id), instance);
}

bool offerResultOf(std::string_view id, const Instance& instance, Incumbent& best, const Run& run)
{
    if (!applies(id, instance) || run.shouldStop())
        return false;
    Run quiet = run.quiet();
    std::optional<Solution> found = attempt(id, instance, quiet);
    return found && best.offer(std::move(found->schedule));
}

/// Never waits while a job is ready, so it is active. Of the ready jobs it takes the greatest by `field`.
Orders greatestFirstOnOneMachine(const Instance& instance, Field field)
{
    const Order byRelease = sortedBy(instance, &Job::r);
    std::priority_queue<std::pair<Number, JobId>> ready;
    Orders orders(static_cast<std::size_t>(instance.machines));
    Number time = 0;
    for (auto next = byRelease.begin(); next != byRelease.end() || !ready.empty(); ready.pop()) {
        if (ready.empty())
            time = std::max(time, earliestStart(instance, *next));
        for (; next != byRelease.end() && instance[*next].r <= time; ++next)
            ready.emplace(instance[*next].*field, *next);
        orders[0].push_back(ready.top().second);
        time += instance[ready.top().second].p;
    }
    return orders;
}

std::string_view localSearchFor(const Instance& instance)
{
    return searchesByDescents(instance) ? "dynasearch" : "iterated-search";
}

/// In nanoseconds, roughly.
double workPerIteration(const Instance& instance)
{
    const double jobs = instance.size();
    if (searchesByDescents(instance))
        return 2000 + 20 * jobs * jobs;
    if (suitsOnTimeSearch(instance))
        return 2200 + 25 * jobs / instance.machines;
    const double perJob = info(instance.objective).earlinessCosts ? 60 : 20;
    // An iteration that moves blocks descends to a local optimum.
    if (hasSetups(instance) && isRegular(instance) && !isConstrained(instance))
        return 4000 * jobs;
    if (hasSetups(instance) || isConstrained(instance))
        return 4 * perJob * jobs;
    return (instance.slots.empty() ? 1 : 8) *
           (200 + perJob * std::min(300.0, jobs / std::max(1.0, instance.machines / 2.0)));
}

} // namespace

Orders dealtInTurn(const Instance& instance, Field field)
{
    Orders orders(static_cast<std::size_t>(instance.machines));
    std::size_t dealt = 0;
    for (const JobId job : sortedBy(instance, field))
        orders[dealt++ % orders.size()].push_back(job);
    return orders;
}

bool searchesByDescents(const Instance& instance)
{
    return instance.size() <= mostJobsDescending && applies("dynasearch", instance);
}

std::optional<Schedule> searchedFor(double work, const Instance& instance, const std::optional<Orders>& start,
                                    const Run& run)
{
    return searched(instance,
                    static_cast<std::int64_t>(1 + std::max(work / 4, work - workPerJobToBegin * instance.size()) /
                                                      workPerIteration(instance)),
                    start, run);
}

std::optional<Schedule> searched(const Instance& instance, std::int64_t iterations, const std::optional<Orders>& start,
                                 const Run& run)
{
    if (start && suitsOnTimeSearch(instance))
        return leftShifted(instance, searchOnTimeJobs(instance, *start, iterations, run));
    Run quiet = run.quiet().startingFrom(start);
    std::optional<Solution> found =
        attempt(localSearchFor(instance), instance, quiet, {{"iterations", std::to_string(iterations)}});
    return found ? std::optional{std::move(found->schedule)} : std::nullopt;
}

void startFromRules(const Instance& instance, Incumbent& best, const Run& run)
{
    const ObjectiveInfo& objective = info(instance.objective);
    if (run.known()) {
        best.offer(*run.known());
    } else if (!objective.maximised) {
        if (objective.readsDue)
            offerResultOf("edd", instance, best, run);
        if (!objective.bottleneck)
            offerResultOf("wspt", instance, best, run);
    }
    if (best.cost())
        return;
    const Orders orders = objective.maximised
                              ? greatestFirstOnOneMachine(instance, objective.readsDue ? &Job::d : &Job::p)
                              : dealtInTurn(instance, &Job::r);
    if (std::optional<Schedule> schedule = quickTiming(instance, orders))
        best.offer(std::move(*schedule));
}

bool improveByLocalSearch(const Instance& instance, Incumbent& best, const Run& run)
{
    // Its own starts may all miss a deadline.
    const std::optional<Orders> start =
        best.cost() && hasDeadlines(instance) ? ordersOf(best.schedule(), instance.machines) : run.start();
    return offerResultOf(localSearchFor(instance), instance, best, run.startingFrom(start));
}

} // namespace schedex::exact
