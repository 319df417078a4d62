#include "core/algorithms/exact/relaxation/Heuristics.h"

#include "core/algorithms/Solve.h"
#include "core/model/Evaluator.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace schedex::relaxation {
namespace {

/// The iterations of whichever local search suits the instance; 0 leaves the choice to it.
struct Iterations {
    int descents = 0;
    int kicks = 0;
};

Order searched(const Instance& instance, Iterations iterations, const std::optional<Orders>& start, const Run& run)
{
    const bool neverWaits = instance.objective == Objective::WeightedTardiness && allEqual(instance, &Job::r, 0);
    Run quiet = run.quiet().startingFrom(start);
    const Options options{{"iterations", std::to_string(neverWaits ? iterations.descents : iterations.kicks)}};
    const Solution found = delegate(neverWaits ? "dynasearch" : "iterated-search", instance, quiet, options);
    return ordersOf(found.schedule, 1).front();
}

} // namespace

/// A job pays its own cost, and rent for its time: what the later jobs of its block would save by moving up.
MultiplierEstimate estimateMultipliers(const Instance& instance, const Schedule& schedule, double costUnit)
{
    const Number meanLength = total(instance, &Job::p) / instance.size();
    MultiplierEstimate estimate{std::vector<double>(schedule.size()), std::vector<double>(schedule.size())};
    double rent = 0;
    double steepness = 0;
    for (auto piece = schedule.rbegin(); piece != schedule.rend(); ++piece) {
        const Job& job = instance[piece->job];
        const auto costAt = [&](const Number& end) { return completionCost(instance.objective, job, end).toDouble(); };
        if (piece != schedule.rbegin() && std::prev(piece)->start > piece->end)
            rent = 0;
        const double slope =
            (costAt(piece->end + meanLength) - costAt(piece->end - meanLength)) / (2 * meanLength.toDouble());
        estimate.multipliers[piece->job] =
            costUnit * (costAt(piece->end) + job.p.toDouble() * std::max(0.0, rent + slope / 2));
        rent += slope;
        steepness += std::abs(slope);
    }
    const double leastSteepness = (costOf(instance, schedule) / total(instance, &Job::p)).toDouble();
    const double meanSlope = std::max(steepness, leastSteepness) / instance.size();
    // The rent may be off by what two jobs add to it.
    for (JobId job = 0; job < instance.size(); ++job)
        estimate.uncertainties[job] = 2 * costUnit * meanSlope * (instance[job].p + meanLength / 4).toDouble();
    return estimate;
}

Order repaired(const Path& path, const Schedule& schedule, double timeUnit)
{
    std::vector<double> ends(schedule.size());
    std::vector<int> visits(schedule.size());
    for (const Piece& piece : schedule)
        ends[piece.job] = piece.end.toDouble() * timeUnit;
    for (const Visit& visit : path)
        ends[visit.job] += (static_cast<double>(visit.end) - ends[visit.job]) / ++visits[visit.job];
    Order order(schedule.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](JobId job) { return ends[job]; });
    return order;
}

Order goodOrder(const Instance& instance, const Run& run)
{
    // Beyond this the proof may not come in time, and the first schedule is all the more important.
    constexpr int surelyProven = 150;
    const int count = instance.size();
    const Iterations brief{1 + count / 4, 10 * count};
    return searched(instance, count <= surelyProven ? brief : Iterations{}, {}, run);
}

Order polished(const Instance& instance, const Order& order, int effort, const Run& run)
{
    const Iterations few{2 * effort, instance.size() * effort};
    return searched(instance, few, Orders{order}, run);
}

} // namespace schedex::relaxation
