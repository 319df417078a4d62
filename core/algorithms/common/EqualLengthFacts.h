#pragma once

#include "core/trace/Scene.h"

/// Facts about jobs of equal length on one machine, for showing beside any schedule.
namespace schedex {

/// Θ, sorted and distinct: each release date plus 0 to n − 1 lengths. No other time starts a job unless the schedule
/// waits without need. Empty unless lengths are equal on one machine, or if there would be over 20,000 values.
std::vector<Number> possibleStarts(const Instance& instance);

/// A scene with one Plot panel, "pair". Given two starts t₁ < t₂ at which both jobs are released, it shows which job
/// should take the first (Gafarov and Werner, Property 1). Empty unless the jobs differ, the objective is weighted
/// tardiness, and lengths are equal on one machine.
std::optional<Scene> pairRegions(const Instance& instance, JobId first, JobId second);

} // namespace schedex
