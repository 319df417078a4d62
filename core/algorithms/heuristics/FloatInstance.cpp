#include "core/algorithms/heuristics/FloatInstance.h"

#include "core/algorithms/common/Timing.h"
#include "core/algorithms/heuristics/dispatching/DispatchRule.h"
#include "core/model/Errors.h"

#include <cmath>

namespace schedex {
namespace {

constexpr double largestExact = 0x1.0p52;

std::optional<Scale> scaleIfAny(const Instance& instance)
{
    try {
        return scaleOf(instance);
    } catch (const NoSchedule&) {
        return {};
    }
}

Instance countedFrom(Instance instance, const Number& origin)
{
    for (Job& job : instance.jobs) {
        job.r -= origin;
        job.d -= origin;
        if (job.deadline)
            job.deadline = *job.deadline - origin;
    }
    for (std::vector<Number>& slots : instance.slots) {
        for (Number& slot : slots)
            slot -= origin;
    }
    return instance;
}

} // namespace

FloatInstance::FloatInstance(const Instance& instance) : precedence(instance)
{
    const std::optional<Scale> scale = scaleIfAny(instance);
    // Dates so far out would swallow the lengths. A first set-up counts from time 0, so it keeps them there.
    const bool isFar = scale && scale->horizon >= largestExact && !hasSetups(instance);
    if (const Number origin = isFar ? least(instance, &Job::r).floor() : 0; origin > 0) {
        *this = FloatInstance{countedFrom(instance, origin)};
        for (ScaledJob<double>& job : jobs)
            job.d -= info(instance.objective).readsDue ? 0 : (origin * timeFactor).toDouble();
        return;
    }
    const bool scalesTimes = scale && scale->horizon < largestExact && !instance.integerTimes;
    if (scalesTimes)
        timeFactor = scale->time;
    else
        resolution = least(instance, &Job::p).toDouble() / 1024;
    const Number weightFactor = scale && scale->costCeiling < largestExact ? scale->weight : 1;
    costFactor = instance.objective == Objective::WeightedLateJobs ? weightFactor : weightFactor * timeFactor;
    if (instance.objective == Objective::SquaredDeviation)
        costFactor *= timeFactor;

    const auto time = [&](const Number& value) { return (value * timeFactor).toDouble(); };
    const auto weight = [&](const Number& value) { return (value * weightFactor).toDouble(); };
    const ObjectiveInfo& objective = info(instance.objective);
    jobs.reserve(instance.jobs.size());
    for (JobId id = 0; id < instance.size(); ++id) {
        const Job& job = instance[id];
        const double late = objective.weights == Weights::None ? 1 : weight(dispatching::lateWeight(instance, id));
        const double early = objective.weights == Weights::EarlyAndLate ? weight(job.alpha) : late;
        jobs.push_back({time(job.p), time(earliestStart(instance, id)), objective.readsDue ? time(job.d) : 0, late,
                        objective.earlinessCosts ? early : 0, late});
    }
    // Where times are rounded, a deadline that is met exactly must not seem missed.
    const double leeway = scalesTimes || instance.integerTimes ? 1 : 1 + 0x1.0p-45;
    deadlines.resize(hasDeadlines(instance) ? jobs.size() : 0, HUGE_VAL);
    for (JobId id = 0; id < std::ssize(deadlines); ++id) {
        if (const auto& deadline = instance[id].deadline)
            deadlines[id] = leeway * time(instance.integerTimes ? deadline->floor() : *deadline);
    }
    setups = SetupMatrix{instance, timeFactor};
    slots.resize(instance.slots.size());
    for (int machine = 0; machine < std::ssize(slots); ++machine) {
        for (const Number& slot : usableSlots(instance, machine))
            slots[machine].push_back(time(slot));
    }
}

} // namespace schedex
