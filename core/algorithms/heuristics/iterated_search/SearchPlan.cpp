#include "core/algorithms/heuristics/iterated_search/SearchPlan.h"

#include <algorithm>

namespace schedex::iterated_search {
namespace {

constexpr double longestUncut = 300;
constexpr double shortestPart = 16;
constexpr std::int64_t cutsPerSweep = 8;

/// How many jobs a sweep may time.
double workPerSweep(const Instance& instance)
{
    double work = std::max(1.5e7, 100.0 * instance.size());
    if (!info(instance.objective).earlinessCosts && instance.size() > longestUncut)
        work *= 2;
    if (instance.machines > 1)
        work /= 2;
    if (!instance.slots.empty())
        work /= info(instance.objective).earlinessCosts ? 16 : 4;
    return work;
}

} // namespace

std::vector<SearchSweep> planSearch(const Instance& instance, std::int64_t iterations)
{
    if (instance.size() == 1 && instance.machines == 1)
        return {};
    const double count = instance.size();
    const double length = std::max(shortestPart, count / instance.machines);
    std::vector<SearchSweep> sweeps{{}};
    double allParts = 1;
    for (std::int64_t parts = cutsPerSweep;
         length > longestUncut && length >= shortestPart * static_cast<double>(parts); parts *= cutsPerSweep) {
        sweeps.push_back({parts});
        allParts += static_cast<double>(parts);
    }
    // Equal work for each sweep means equally many kicks for each part.
    const double suitable = std::min(1000 + 20 * count * count, workPerSweep(instance) / length);
    const double kicks = iterations > 0 ? static_cast<double>(iterations) / allParts : suitable;
    for (SearchSweep& sweep : sweeps)
        sweep.kicksPerPart = static_cast<std::int64_t>(std::clamp(kicks, 1.0, 1e18));
    return sweeps;
}

} // namespace schedex::iterated_search
