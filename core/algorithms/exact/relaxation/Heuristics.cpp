#include "core/algorithms/exact/relaxation/Heuristics.h"

#include "core/algorithms/exact/Starts.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace schedex::relaxation {
namespace {

/// The iterations of whichever local search suits the instance.
struct Iterations {
    int descents = 0;
    int kicks = 0;
};

/// Empty if the search keeps to no deadlines.
Orders searched(const Instance& instance, Iterations iterations, const std::optional<Orders>& start, const Run& run)
{
    const std::optional<Schedule> found = exact::searched(
        instance, exact::searchesByDescents(instance) ? iterations.descents : iterations.kicks, start, run);
    return found ? ordersOf(*found, instance.machines) : Orders{};
}

} // namespace

/// A job pays its own cost, and rent for its time: what the later jobs of its block would save by moving up.
MultiplierEstimate estimateMultipliers(const Instance& instance, const Schedule& schedule, const TimeModel& model)
{
    const double costUnit = model.costUnit().toDouble();
    const Number meanLength = total(instance, &Job::p) / instance.size();
    MultiplierEstimate estimate{std::vector<double>(schedule.size()), std::vector<double>(schedule.size())};
    double rent = 0;
    double steepness = 0;
    for (auto piece = schedule.rbegin(); piece != schedule.rend(); ++piece) {
        const Job& job = instance[piece->job];
        const auto costAt = [&](const Number& end) {
            return (completionCost(instance.objective, job, end) - model.fixedCost(piece->job)).toDouble();
        };
        if (piece != schedule.rbegin() && std::prev(piece)->start != piece->end)
            rent = 0;
        const double slope =
            (costAt(piece->end + meanLength) - costAt(piece->end - meanLength)) / (2 * meanLength.toDouble());
        estimate.multipliers[piece->job] =
            costUnit * (costAt(piece->end) + job.p.toDouble() * std::max(0.0, rent + slope / 2));
        rent += slope;
        steepness += std::abs(slope);
    }
    const double leastSteepness =
        ((costOf(instance, schedule) - model.boundOf(0)) / total(instance, &Job::p)).toDouble();
    const double meanSlope = std::max(steepness, leastSteepness) / instance.size();
    // The rent may be off by what two jobs add to it.
    for (JobId job = 0; job < instance.size(); ++job)
        estimate.uncertainties[job] = 2 * costUnit * meanSlope * (instance[job].p + meanLength / 4).toDouble();
    return estimate;
}

Orders ordersAlong(const std::vector<Path>& paths)
{
    Orders orders(paths.size());
    for (std::size_t machine = 0; machine < paths.size(); ++machine)
        std::ranges::transform(paths[machine], std::back_inserter(orders[machine]), &Visit::job);
    return orders;
}

std::vector<Wish> wishesOf(const Instance& instance, const std::deque<Path>& paths, const Schedule& schedule,
                           const TimeModel& model)
{
    const double origin = model.timeOf(0).toDouble();
    const double tick = (model.timeOf(1) - model.timeOf(0)).toDouble();
    const bool mayDrop = instance.objective == Objective::WeightedLateJobs;
    std::vector<Wish> wishes(schedule.size());
    std::vector<int> visits(schedule.size());
    for (const Piece& piece : schedule)
        wishes[piece.job].end = piece.end.toDouble();
    for (const Path& path : paths) {
        for (const auto& [job, end, cost] : path) {
            if (!mayDrop || cost == 0)
                wishes[job].end += (origin + tick * static_cast<double>(end) - wishes[job].end) / ++visits[job];
        }
    }
    for (JobId job = 0; job < instance.size() && mayDrop; ++job)
        wishes[job].share = visits[job] * model.machines() / static_cast<double>(paths.size());
    return wishes;
}

Orders repaired(const Instance& instance, const std::vector<Wish>& wishes)
{
    // On one machine the order of the ends and that of the starts are the same once they do not overlap.
    const double toStart = instance.machines > 1 ? 1 : 0;
    std::vector<std::pair<double, JobId>> starts;
    for (JobId job = 0; job < instance.size(); ++job)
        starts.emplace_back(wishes[job].end - toStart * instance[job].p.toDouble(), job);
    std::ranges::sort(starts);

    Orders orders(instance.machines);
    std::multimap<double, int> byFreeTime;
    for (int machine = 0; machine < instance.machines; ++machine)
        byFreeTime.emplace(-HUGE_VAL, machine);
    Order late;
    for (const auto& [wished, id] : starts) {
        const Job& job = instance[id];
        const double ready = std::max(job.r.toDouble(), info(instance.objective).earlinessCosts ? wished : -HUGE_VAL);
        // Of the machines that are free by then, the last leaves the least idle time.
        auto chosen = byFreeTime.upper_bound(ready);
        chosen = chosen == byFreeTime.begin() ? chosen : std::prev(chosen);
        const double end = std::max(chosen->first, ready) + job.p.toDouble();
        if (instance.objective == Objective::WeightedLateJobs && !job.deadline &&
            (end > job.d.toDouble() || wishes[id].share < 0.5)) {
            late.push_back(id);
            continue;
        }
        const int machine = byFreeTime.extract(chosen).mapped();
        orders[machine].push_back(id);
        byFreeTime.emplace(end, machine);
    }
    for (std::size_t i = 0; i < late.size(); ++i)
        orders[i % orders.size()].push_back(late[i]);
    return orders;
}

Orders goodOrders(const Instance& instance, const Run& run)
{
    const int count = instance.size();
    return searched(instance, {1 + std::min(count / 4, 1'000'000 / count / count), std::min(10 * count, 10'000)}, {},
                    run);
}

Orders polished(const Instance& instance, const Orders& orders, int effort, const Run& run)
{
    const Iterations few{2 * effort, instance.size() * effort};
    return searched(instance, few, orders, run);
}

} // namespace schedex::relaxation
