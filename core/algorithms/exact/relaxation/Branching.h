#pragma once

#include "core/algorithms/exact/relaxation/Network.h"

#include <deque>

namespace schedex::relaxation {

/// Whether the gap is closed by branching. On one machine it is quicker to make paths remember jobs, unless these can
/// be late for good.
inline bool branches(const Instance& instance)
{
    return instance.machines > 1 || instance.objective == Objective::WeightedLateJobs;
}

/// In one part the job ends by `time`, and in the other later.
struct Split {
    JobId job = noJob;
    Tick time = 0;
    /// How far apart the paths have the job on the two sides.
    double distance = 0;
};

/// The splits that best part the ends that the paths give a job, one for a job and the widest first. Each leaves the
/// job a placement on either side. Empty if no job has two.
std::vector<Split> splitsFor(const std::deque<Path>& paths, const Placements& placements, const TimeModel& model,
                             double gap);

} // namespace schedex::relaxation
