#pragma once

#include "core/model/Schedule.h"

namespace schedex {

class Run;

/// The cheapest start times that keep each machine's order and leave every job unbroken. Honours release dates, whole
/// times and slots, and waits where that pays. Empty if the slots or integer times allow no timing, or if the objective
/// is maximised and the order is not active. The orders may leave jobs out, unless the objective is maximised.
///
/// O(n log n), but up to O(n · slots) where earliness costs and there are slots. Only that case looks at `limits`, and
/// throws NoSchedule when they are reached.
std::optional<Schedule> bestTiming(const Instance& instance, const Orders& orders, const Run* limits = nullptr);

/// As bestTiming, but always fast: where long runs of jobs crowd into uneven slots, it may miss the cheapest choice.
std::optional<Schedule> quickTiming(const Instance& instance, const Orders& orders);

/// As bestTiming, but an order without a feasible timing is shifted left, for the evaluator to say what is wrong.
Schedule inOrder(const Instance& instance, const Orders& orders);

/// The slots of a machine at which a job may end: under integer times, only the whole ones.
std::vector<Number> usableSlots(const Instance& instance, int machine);

} // namespace schedex
