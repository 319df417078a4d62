#pragma once

#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/common/Scaled.h"

#include <algorithm>

/// One machine, release dates, and one length p for all jobs. An order fixes its schedule: each job starts as soon as
/// it is released and the machine is free.
namespace schedex::equal_length {

/// Integer times only round the release dates up, since every start is a release date plus whole lengths.
inline constexpr Honours releasesAndIntegerTimes{.releases = true, .integerTimes = true};

template <int MostJobs>
WhyNot whyNotEqualLengths(const Instance& instance)
{
    return Needs{instance}.equal(&Job::p).atMostJobs(MostJobs);
}

/// The job's weighted tardiness if it starts at `start`.
template <class T>
T costFrom(const ScaledJob<T>& job, const T& start)
{
    const T lateness = start + job.p - job.d;
    return lateness > 0 ? job.w * lateness : T{0};
}

/// The job's cost in a slot, for an assignment; empty before its release.
template <class T>
std::optional<T> costInSlot(const ScaledJob<T>& job, const T& start)
{
    return start < job.r ? std::nullopt : std::optional{costFrom(job, start)};
}

/// The inverse of ScaledInstance::time, for a time that is whole when scaled.
template <class T>
T scaledTime(const ScaledInstance<T>& jobs, const Number& time)
{
    if constexpr (std::is_same_v<T, Number>)
        return time * jobs.scale.time;
    else
        return (time * jobs.scale.time).toInt().value();
}

/// About how much memory one scaled time or cost takes.
template <class T>
std::size_t bytesPerValue(const ScaledInstance<T>& jobs)
{
    constexpr std::size_t bigNumberOverhead = 192;
    return std::is_same_v<T, Number> ? bigNumberOverhead + jobs.scale.cost.bits() / 8 : sizeof(T);
}

/// Adds a way to run some jobs to a list in which `end` rises and `cost` falls, unless another ends no later and
/// costs no more.
template <class Way>
void keepUndominated(std::vector<Way>& ways, const Way& way)
{
    auto first = ways.begin();
    for (; first != ways.end() && first->end <= way.end; ++first) {
        if (first->cost <= way.cost)
            return;
        if (first->end == way.end)
            break;
    }
    const auto last = std::find_if(first, ways.end(), [&](const Way& other) { return other.cost < way.cost; });
    ways.insert(ways.erase(first, last), way);
}

Number costOfOrder(const Instance& instance, const Order& order);
/// A quick order for a run that is cut short: whenever the machine is free, the heaviest released job starts.
Order heaviestReleasedFirst(const Instance& instance);

Solution provenOptimal(const Instance& instance, const Order& order);
/// For a minimised objective. Its bound is the cost of starting every job at its release date.
Solution unproven(const Instance& instance, const Order& order);
/// For a run that reached a limit before it had a schedule of its own. Says so in a step.
Solution giveUp(const Instance& instance, Run& run);

} // namespace schedex::equal_length
