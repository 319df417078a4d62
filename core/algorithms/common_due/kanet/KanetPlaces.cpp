#include "core/algorithms/common_due/kanet/KanetPlaces.h"

#include <algorithm>
#include <array>

namespace schedex::kanet {
namespace {

/// Ranks count from 0, shortest job first.
bool isRankOfB(std::size_t rank, std::size_t count)
{
    return (count - rank) % 2 == 1;
}

std::size_t ranksOfB(std::size_t first, std::size_t end, std::size_t count)
{
    return (end - first + (isRankOfB(first, count) ? 1 : 0)) / 2;
}

/// Turns jobs of one length, sorted by release, into the order of their ranks: B's places run leftwards.
void assignToRanks(std::span<KanetPlace> group, std::size_t first, std::size_t count)
{
    const std::vector<KanetPlace> byRelease{group.begin(), group.end()};
    std::size_t left = ranksOfB(first, first + group.size(), count);
    std::size_t right = left;
    for (std::size_t i = 0; i < group.size(); ++i)
        group[i] = byRelease[isRankOfB(first + i, count) ? --left : right++];
}

/// The due date that jobs of one length need if `early` of them are in B and all shorter jobs, `shorter` long
/// together, are in A. Each unit of those that is in B instead raises it by one.
Number dueNeededByGroup(const std::vector<Number>& releases, const Number& length, std::size_t early,
                        const Number& shorter)
{
    Number start = -(length * early);
    std::optional<Number> needed;
    for (std::size_t i = 0; i < releases.size(); ++i, start += length) {
        if (i == early)
            start = shorter;
        if (!needed || *needed < releases[i] - start)
            needed = releases[i] - start;
    }
    return *needed;
}

} // namespace

std::vector<KanetPlace> kanetPlaces(const Instance& instance)
{
    std::vector<KanetPlace> places;
    places.reserve(instance.jobs.size());
    for (JobId job = 0; job < instance.size(); ++job)
        places.push_back({job, instance[job].p, earliestStart(instance, job)});
    std::sort(places.begin(), places.end(), [](const KanetPlace& a, const KanetPlace& b) {
        if (a.length != b.length)
            return a.length < b.length;
        return a.release != b.release ? a.release < b.release : a.job < b.job;
    });
    for (std::size_t first = 0, end = 0; first < places.size(); first = end) {
        while (end < places.size() && places[end].length == places[first].length)
            ++end;
        if (end - first > 1)
            assignToRanks(std::span{places}.subspan(first, end - first), first, places.size());
    }
    Number left = 0;
    Number right = 0;
    for (std::size_t rank = 0; rank < places.size(); ++rank) {
        KanetPlace& place = places[rank];
        place.start =
            isRankOfB(rank, places.size()) ? left -= place.length : std::exchange(right, right + place.length);
    }
    return places;
}

Number kanetDueDate(const std::vector<KanetPlace>& places)
{
    Number due = 0;
    for (const KanetPlace& place : places)
        due = std::max(due, place.neededDue());
    return due;
}

Number leastNonRestrictiveDueDate(const std::vector<KanetPlace>& places)
{
    const std::size_t count = places.size();
    // Only a pair of ranks that two lengths share offers a choice.
    const auto choicesAt = [&](std::size_t rank) {
        return rank > 0 && rank < count && !isRankOfB(rank, count) ? 2U : 1U;
    };
    Number shorter = 0;
    for (const KanetPlace& place : places)
        shorter += place.length;
    // What the longer jobs need, if the pair that they share with shorter ones keeps its sides or trades them.
    std::array<Number, 2> longerNeed;
    std::vector<Number> releases;
    for (std::size_t end = count, first = count; end > 0; end = first) {
        const Number& length = places[end - 1].length;
        for (releases.clear(); first > 0 && places[first - 1].length == length; shorter -= length)
            releases.push_back(places[--first].release);
        std::sort(releases.begin(), releases.end());
        std::array<Number, 2> need;
        for (unsigned inner = 0; inner < choicesAt(first); ++inner) {
            for (unsigned outer = 0; outer < choicesAt(end); ++outer) {
                const std::size_t early = ranksOfB(first, end, count) + inner - outer;
                const Number due =
                    std::max(dueNeededByGroup(releases, length, early, shorter), length * early + longerNeed[outer]);
                need[inner] = outer == 0 ? due : std::min(need[inner], due);
            }
        }
        longerNeed = need;
    }
    return longerNeed[0];
}

} // namespace schedex::kanet
