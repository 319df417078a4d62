#include "core/algorithms/exact/relaxation/Branching.h"

#include <algorithm>
#include <cmath>

namespace schedex::relaxation {
namespace {

constexpr double timeWeight = 0.05;

/// `perTick` turns a distance in time into a cost.
Split bestSplit(std::vector<Visit>& visits, double perTick)
{
    std::ranges::sort(visits, {}, &Visit::end);
    const auto count = static_cast<double>(visits.size());
    double meanEnd = 0;
    double meanCost = 0;
    for (const Visit& visit : visits) {
        meanEnd += static_cast<double>(visit.end) / count;
        meanCost += static_cast<double>(visit.cost) / count;
    }
    Split best;
    double ends = 0;
    double costs = 0;
    for (std::size_t i = 0; i + 1 < visits.size(); ++i) {
        ends += static_cast<double>(visits[i].end) - meanEnd;
        costs += static_cast<double>(visits[i].cost) - meanCost;
        const double distance = (std::abs(costs) + perTick * std::abs(ends)) / count;
        if (visits[i].end < visits[i + 1].end && distance > best.distance)
            best = {visits[i].job, visits[i].end + (visits[i + 1].end - visits[i].end) / 2, distance};
    }
    return best;
}

} // namespace

std::vector<Split> splitsFor(const std::deque<Path>& paths, const Placements& placements, const TimeModel& model,
                             double gap)
{
    std::vector<std::vector<Visit>> visits(placements.size());
    for (const Path& path : paths) {
        for (const Visit& visit : path) {
            if (std::ranges::binary_search(placements[visit.job], visit.end, {}, &Placement::end))
                visits[visit.job].push_back(visit);
        }
    }
    double meanLength = 0;
    for (JobId job = 0; job < std::ssize(placements); ++job)
        meanLength += static_cast<double>(model.length(job)) / static_cast<double>(placements.size());
    std::vector<Split> splits;
    for (JobId job = 0; job < std::ssize(placements); ++job) {
        const std::vector<Placement>& left = placements[job];
        const double perTick = timeWeight * gap * static_cast<double>(model.length(job)) / (meanLength * meanLength);
        const Split split = bestSplit(visits[job], perTick);
        if (split.job != noJob)
            splits.push_back(split);
        else if (left.size() > 1)
            splits.push_back({job, left[left.size() / 2 - 1].end, -1 / static_cast<double>(left.size())});
    }
    std::ranges::stable_sort(splits, std::greater{}, &Split::distance);
    return splits;
}

} // namespace schedex::relaxation
