#pragma once

#include "core/algorithms/exact/relaxation/Branching.h"
#include "core/algorithms/exact/relaxation/Proof.h"

#include <memory>

namespace schedex::relaxation {

/// The schedules in which each job ends in its window.
struct Part {
    std::vector<Window> windows;
    /// It holds those that can be better, and perhaps others.
    std::shared_ptr<const Network> network;
    Multipliers multipliers;
    Fixed bound = 0;
    /// Its number in the tree.
    std::int64_t id = 0;
    /// It holds no wanted schedule, or none better than `orders`.
    bool isClosed = false;
    /// The most promising first. Empty if every job has one start left, or the run has stopped.
    std::vector<Split> splits;
    /// Schedules that were found in it and have not been offered yet.
    std::vector<Orders> orders;
    /// What bounding and searching it took, in about nanoseconds.
    double work = 0;
};

/// How widely a part is searched once no job has two starts left.
inline constexpr double tailsAtLeaf = 20'000;

// These two change nothing but the part, so several can work at once.

/// Gives the part its own multipliers, rules out starts by them, finds its splits, and searches it briefly.
void explore(Part& part, const Proof& proof, const TimeModel& model, Fixed limit);
/// A beam search through the starts that are left.
void search(Part& part, const Proof& proof, const TimeModel& model, Fixed limit, double width);

} // namespace schedex::relaxation
