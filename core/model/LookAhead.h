#pragma once

#include "core/model/Schedule.h"

/// A million jobs do not fit in the cache, and a schedule visits them in no helpful order. A loop that calls
/// `lookAhead` has each job's numbers on their way some turns before it needs them. The functions must
/// be inlined, or GCC finds that they have no effect and drops the calls.
namespace schedex {

inline constexpr std::ptrdiff_t turnsAhead = 16;

[[gnu::always_inline]] inline void prefetchJob(const Instance& instance, JobId job)
{
    if (job < 0 || job >= instance.size())
        return;
    prefetch(&instance[job].p);
    prefetch(&instance[job].w);
}

/// `current` refers to an element of `jobs`.
[[gnu::always_inline]] inline void lookAhead(const Instance& instance, std::span<const JobId> jobs,
                                             const JobId& current)
{
    if (jobs.data() + jobs.size() - &current > turnsAhead)
        prefetchJob(instance, (&current)[turnsAhead]);
}

/// `current` refers to an element of `pieces`.
[[gnu::always_inline]] inline void lookAhead(const Instance& instance, std::span<const Piece> pieces,
                                             const Piece& current)
{
    if (pieces.data() + pieces.size() - &current > turnsAhead)
        prefetchJob(instance, (&current)[turnsAhead].job);
}

} // namespace schedex
