#pragma once

#include "core/model/Instance.h"

namespace schedex {

/// The factors that make an instance's times and weights whole.
struct Scale {
    Number time = 1;
    Number weight = 1;
    /// Scaled; no sensible schedule has a time or a deviation beyond it.
    double horizon = 0;
    /// Scaled; no sensible schedule costs more.
    double costCeiling = 0;
    /// What a scaled cost is divided by to give the true one.
    Number cost = 1;
};

/// The power of time in the objective's unit.
int timeDegree(Objective objective);

/// Looks at the fields that the objective reads, at the slots and set-ups, and under real times at the deadlines'
/// denominators; a deadline may lie beyond the horizon. Throws NoSchedule if the common denominator is too long to work
/// with.
Scale scaleOf(const Instance& instance);

/// A job in integers. Fields that the objective does not read keep their defaults, and under integer times r is
/// rounded up.
template <class T>
struct ScaledJob {
    T p = 1;
    T r = 0;
    T d = 0;
    T w = 1;
    T alpha = 1;
    T beta = 1;
};

/// T is std::int64_t or Number.
template <class T>
struct ScaledInstance {
    Scale scale;
    std::vector<ScaledJob<T>> jobs;

    int size() const { return static_cast<int>(jobs.size()); }
    const ScaledJob<T>& operator[](JobId job) const { return jobs[static_cast<std::size_t>(job)]; }
    Number time(const T& scaled) const { return Number{scaled} / scale.time; }
    Number cost(const T& scaled) const { return Number{scaled} / scale.cost; }
};

/// Whether `headroom` times any cost or time stays within 62 bits.
bool fitsMachineWords(const Scale& scale, double headroom = 1);

template <class T>
ScaledInstance<T> scaled(const Instance& instance, const Scale& scale);

/// Calls a generic function with the instance in machine integers where overflow is ruled out, else in Numbers.
template <class Function>
auto withScaled(const Instance& instance, double headroom, Function function)
{
    const Scale scale = scaleOf(instance);
    if (fitsMachineWords(scale, headroom))
        return function(scaled<std::int64_t>(instance, scale));
    return function(scaled<Number>(instance, scale));
}

} // namespace schedex
