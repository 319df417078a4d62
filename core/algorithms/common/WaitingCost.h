#pragma once

#include "core/model/Schedule.h"

#include <algorithm>
#include <cmath>

namespace schedex {

/// Times one machine's order under earliness and tardiness, in O(n log n). T is Number or double.
///
/// It keeps the least cost of the jobs so far as a function of the idle time allowed before the last of them. That
/// function is convex and never rises, so it is known by where it bends.
template <class T>
class WaitingCost
{
public:
    /// With `byPosition`, every moment of a job costs, not only its end.
    WaitingCost(bool integerTimes, bool byPosition) : m_integerTimes(integerTimes), m_byPosition(byPosition) {}

    /// Moves the earliest possible `ends` to the cheapest. `jobs[id]` has p, d, alpha and beta.
    template <class Jobs>
    void delay(const Jobs& jobs, std::span<const JobId> order, std::span<T> ends)
    {
        m_bends.clear();
        T work = 0;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const auto& job = jobs[order[i]];
            work += job.p;
            if (m_byPosition) {
                addCurvature(job.d - work + job.p, job.alpha + job.beta);
                addCurvature(job.d - work, -(job.alpha + job.beta));
            } else {
                addCorner(job.d - work, job.alpha + job.beta);
            }
            if (const std::optional<T> idle = flatten(m_byPosition ? job.beta * job.p : job.beta))
                ends[i] = std::max(ends[i], work + *idle);
        }
        for (std::size_t i = order.size(); i-- > 1;)
            ends[i - 1] = std::min(ends[i - 1], ends[i] - jobs[order[i]].p);
    }

private:
    struct Bend {
        T at{};
        /// At a corner, the jump of the slope; else how much greater the curvature is on the left.
        T size{};
        bool operator<(const Bend& other) const { return at < other.at; }
    };

    static T floorOf(const T& value)
    {
        if constexpr (std::is_floating_point_v<T>)
            return std::floor(value);
        else
            return value.floor();
    }

    void push(T at, T size)
    {
        m_bends.push_back({std::move(at), std::move(size)});
        std::push_heap(m_bends.begin(), m_bends.end());
    }

    Bend pop()
    {
        std::pop_heap(m_bends.begin(), m_bends.end());
        Bend bend = std::move(m_bends.back());
        m_bends.pop_back();
        return bend;
    }

    /// Under integer times the two whole neighbours share the jump.
    void addCorner(const T& at, const T& jump)
    {
        const T past = m_integerTimes ? at - floorOf(at) : 0;
        if (past == 0)
            return push(at, jump);
        push(floorOf(at), jump * (1 - past));
        push(floorOf(at) + 1, jump * past);
    }

    /// Under integer times the second difference at each integer time is spread over the unit around it.
    void addCurvature(const T& at, const T& curvature)
    {
        if (!m_integerTimes)
            return push(at, curvature);
        const T past = at - floorOf(at);
        const T middle = floorOf(at) + T{1} / 2;
        const T right = past * past / 2;
        const T left = (1 - past) * (1 - past) / 2;
        push(middle + 1, curvature * right);
        push(middle, curvature * (1 - left - right));
        push(middle - 1, curvature * left);
    }

    /// Cuts off the rising part, whose last slope is `slope`. Returns the least idle time at which the cost is
    /// lowest; empty if waiting never pays.
    std::optional<T> flatten(T slope)
    {
        if (m_byPosition)
            return flattenCurve(slope);
        while (!m_bends.empty() && m_bends.front().size <= slope)
            slope -= pop().size;
        if (m_bends.empty())
            return {};
        m_bends.front().size -= slope;
        return m_bends.front().at;
    }

    std::optional<T> flattenCurve(T slope)
    {
        for (T curvature = 0; !m_bends.empty();) {
            const Bend passed = pop();
            curvature += passed.size;
            const T fall = curvature == 0 ? 0 : curvature * (passed.at - m_bends.front().at);
            if (fall > slope) {
                const T lowest = passed.at - slope / curvature;
                push(lowest, curvature);
                return m_integerTimes ? -floorOf(T{1} / 2 - lowest) : lowest;
            }
            slope -= fall;
        }
        return {};
    }

    bool m_integerTimes;
    bool m_byPosition;
    /// A heap with the rightmost on top.
    std::vector<Bend> m_bends;
};

} // namespace schedex
