#pragma once

#include "core/algorithms/common/Scaled.h"
#include "core/model/Schedule.h"

#include <algorithm>
#include <cmath>

namespace schedex::straddler {

template <class T>
double roughly(const T& value)
{
    if constexpr (std::is_same_v<T, Number>)
        return value.bits() < 1000 ? value.toDouble() : HUGE_VAL;
    else
        return static_cast<double>(value);
}

/// A lower bound on the cost of the undecided jobs that cannot be done by the last due date.
///
/// A tardy job costs the integral of (w/p)·(t − d) over the time that it runs, plus wp/2. The first part is least if
/// the jobs with the smallest w/p come last, the second if the lightest jobs are the tardy ones. All terms are
/// positive, so doubles lose next to nothing, and the bound gives that up.
template <class T>
class TailBound
{
public:
    /// `undecided` is in WSPT order.
    TailBound(const ScaledInstance<T>& table, std::span<const JobId> undecided)
    {
        Order jobs{undecided.rbegin(), undecided.rend()};
        m_byDensity = ramp(table, jobs, [](const ScaledJob<T>& job) { return roughly(job.w) / roughly(job.p); });
        std::ranges::stable_sort(jobs, {}, [&](JobId job) { return table[job].w; });
        m_byWeight = ramp(table, jobs, [](const ScaledJob<T>& job) { return roughly(job.w) / 2; });
    }

    /// Of all the undecided jobs.
    const T& length() const { return m_byDensity.back().from; }

    /// Whether they must cost more than `spare`. They fill `most` units of time from `lateness` after the last due
    /// date, or as few as `fewest`: each unit less pushes the straddler and its block, at a cost of `pushed`.
    bool exceeds(const T& spare, const T& fewest, const T& most, const T& lateness, const T& pushed) const
    {
        const auto exceedsAt = [&](const T& filled) {
            const Knot dense = before(m_byDensity, filled)->movedTo(filled);
            const double push = roughly<T>(most - filled);
            const double bound = roughly(pushed) * push + (roughly(lateness) + push) * dense.area + dense.moment +
                                 before(m_byWeight, filled)->movedTo(filled).area;
            return std::isfinite(bound) && bound * (1 - 1e-11) > roughly(spare);
        };
        if (!exceedsAt(most) || !exceedsAt(fewest))
            return false;
        // The bound is concave between knots.
        for (const std::vector<Knot>* knots : {&m_byDensity, &m_byWeight}) {
            for (auto knot = before(*knots, most); knot->from > fewest; --knot) {
                if (!exceedsAt(knot->from))
                    return false;
            }
        }
        return true;
    }

private:
    /// A step function from `from` on, with its integral up to there and the integral of that.
    struct Knot {
        T from = 0;
        double height = 0;
        double area = 0;
        double moment = 0;

        Knot movedTo(const T& to) const
        {
            const double width = roughly<T>(to - from);
            return {to, height, area + height * width, moment + (area + height * width / 2) * width};
        }
    };

    template <class Height>
    static std::vector<Knot> ramp(const ScaledInstance<T>& table, const Order& jobs, Height height)
    {
        std::vector<Knot> knots(1);
        for (const JobId job : jobs) {
            knots.back().height = height(table[job]);
            knots.push_back(knots.back().movedTo(knots.back().from + table[job].p));
        }
        return knots;
    }

    static auto before(const std::vector<Knot>& knots, const T& place)
    {
        return std::prev(std::ranges::upper_bound(knots, place, {}, &Knot::from));
    }

    std::vector<Knot> m_byDensity;
    std::vector<Knot> m_byWeight;
};

} // namespace schedex::straddler
