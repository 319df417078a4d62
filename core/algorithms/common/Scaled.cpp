#include "core/algorithms/common/Scaled.h"

#include "core/model/Errors.h"

#include <algorithm>
#include <cmath>

namespace schedex {
namespace {

constexpr std::size_t longestDenominatorBits = 20'000;

void include(Number& factor, const Number& value)
{
    if (value.isInteger())
        return;
    factor *= (value * factor).denominator();
    if (factor.bits() > longestDenominatorBits)
        throw NoSchedule{"the fractions in the table have a common denominator of over 6,000 digits; round them"};
}

/// The job with only the fields that the objective reads.
ScaledJob<Number> relevantPart(const Instance& instance, JobId id)
{
    const Job& job = instance[id];
    const ObjectiveInfo& objective = info(instance.objective);
    ScaledJob<Number> part{.p = job.p, .r = earliestStart(instance, id), .d = objective.readsDue ? job.d : 0};
    if (objective.weights == Weights::Single)
        part.w = job.w;
    if (objective.weights == Weights::EarlyAndLate) {
        part.alpha = job.alpha;
        part.beta = job.beta;
    }
    return part;
}

template <class T>
T converted(const Number& value, const Number& factor)
{
    if constexpr (std::is_same_v<T, Number>)
        return value * factor;
    else
        return (value * factor).toInt().value();
}

} // namespace

int timeDegree(Objective objective)
{
    if (objective == Objective::WeightedLateJobs || objective == Objective::WorstLateJobs)
        return 0;
    return objective == Objective::SquaredDeviation || info(objective).pricesPositions ? 2 : 1;
}

Scale scaleOf(const Instance& instance)
{
    Scale scale;
    double length = 0;
    double farthest = 0;
    double weight = 0;
    for (JobId id = 0; id < instance.size(); ++id) {
        const ScaledJob<Number> job = relevantPart(instance, id);
        for (const Number* time : {&job.p, &job.r, &job.d})
            include(scale.time, *time);
        if (instance[id].deadline && !instance.integerTimes)
            include(scale.time, *instance[id].deadline);
        for (const Number* slope : {&job.w, &job.alpha, &job.beta})
            include(scale.weight, *slope);
        length += job.p.toDouble();
        farthest = std::max({farthest, job.r.toDouble(), std::abs(job.d.toDouble())});
        weight += std::max({job.w.toDouble(), job.alpha.toDouble(), job.beta.toDouble()});
    }
    for (const std::vector<Number>& times : instance.slots) {
        for (const Number& time : times) {
            include(scale.time, time);
            farthest = std::max(farthest, std::abs(time.toDouble()));
        }
    }
    double longestSetup = 0;
    for (const Number& time : instance.setups.allTimes()) {
        include(scale.time, instance.integerTimes ? 0 : time);
        longestSetup = std::max(longestSetup, time.ceil().toDouble());
    }
    length += longestSetup * instance.size();
    const auto size = [](const Number& factor) { return factor.bits() < 1000 ? factor.toDouble() : HUGE_VAL; };
    const int degree = timeDegree(instance.objective);
    scale.horizon = (2 * farthest + length + 1) * size(scale.time);
    scale.costCeiling = std::max(1.0, weight) * size(scale.weight) * std::pow(scale.horizon, degree);
    scale.cost = scale.weight;
    for (int power = 0; power < degree; ++power)
        scale.cost *= scale.time;
    return scale;
}

bool fitsMachineWords(const Scale& scale, double headroom)
{
    return headroom * std::max(scale.costCeiling, scale.horizon) < 0x1.0p62;
}

template <class T>
ScaledInstance<T> scaled(const Instance& instance, const Scale& scale)
{
    ScaledInstance<T> result{scale, {}};
    result.jobs.reserve(instance.jobs.size());
    for (JobId id = 0; id < instance.size(); ++id) {
        const ScaledJob<Number> job = relevantPart(instance, id);
        result.jobs.push_back({converted<T>(job.p, scale.time), converted<T>(job.r, scale.time),
                               converted<T>(job.d, scale.time), converted<T>(job.w, scale.weight),
                               converted<T>(job.alpha, scale.weight), converted<T>(job.beta, scale.weight)});
    }
    return result;
}

template ScaledInstance<std::int64_t> scaled(const Instance&, const Scale&);
template ScaledInstance<Number> scaled(const Instance&, const Scale&);

} // namespace schedex
