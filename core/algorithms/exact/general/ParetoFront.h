#pragma once

#include "core/algorithms/common/FloorDivision.h"
#include "core/model/Instance.h"

#include <algorithm>
#include <vector>

/// Pareto fronts of (end, cost) over whole ticks. A front may have billions of points, so it is stored as arcs of
/// parabolas. T is Wide or a whole Number.
namespace schedex::general {

/// at² + bt + c.
template <class T>
struct Parabola {
    T a = 0;
    T b = 0;
    T c = 0;

    T at(const T& t) const { return (a * t + b) * t + c; }
    /// The same curve, `delay` later.
    Parabola delayed(const T& delay) const { return {a, b - 2 * a * delay, at(-delay)}; }
    Parabola operator+(const Parabola& other) const { return {a + other.a, b + other.b, c + other.c}; }
    Parabola operator-(const Parabola& other) const { return {a - other.a, b - other.b, c - other.c}; }
    bool operator==(const Parabola&) const = default;

    /// The first tick of the range at which a convex curve is lowest.
    T lowestTick(const T& from, const T& to) const
    {
        if (from == to || a * (2 * from + 1) + b >= 0)
            return from;
        return a * (2 * to - 1) + b < 0 ? to : -floorQuotient(a + b, 2 * a);
    }
};

/// The first tick at which a curve is negative, if it falls from at least 0 at `from` to below 0 at `to`.
/// Newton's method closes in from one side, as the curve bends one way only.
template <class T>
T firstNegativeTick(const Parabola<T>& curve, T from, T to)
{
    const bool convex = curve.a >= 0;
    while (to - from > 1) {
        const T& tick = convex ? from : to;
        const T root = tick + floorQuotient(curve.at(tick), std::max<T>(1, -(2 * curve.a * tick + curve.b)));
        const T next = std::clamp<T>(convex ? root : root + 1, from + 1, to - 1);
        (curve.at(next) < 0 ? to : from) = next;
    }
    return to;
}

/// Schedules that end with `job` at each tick from `from` to `to`, at a strictly falling cost.
template <class T>
struct Arc {
    T from;
    T to;
    Parabola<T> cost;
    /// noJob while the machine is empty.
    JobId job = noJob;

    T least() const { return cost.at(to); }
};

/// Each arc is later and cheaper than all before it.
template <class T>
using ParetoFront = std::vector<Arc<T>>;

/// Takes convex arcs from left to right, and keeps the parts that are cheaper than all before them.
template <class T>
class FrontBuilder
{
public:
    /// Empties `front`. Costs from `ceiling` up are left out.
    FrontBuilder(ParetoFront<T>& front, T ceiling) : m_front(front), m_ceiling(std::move(ceiling)) { m_front.clear(); }

    void add(T from, T to, const Parabola<T>& cost, JobId job)
    {
        to = cost.lowestTick(from, to);
        T least = cost.at(to);
        if (least >= m_ceiling)
            return;
        if (from < to && cost.at(from) >= m_ceiling)
            from = firstNegativeTick<T>({cost.a, cost.b, cost.c - m_ceiling}, from, to);
        m_ceiling = std::move(least);
        Arc<T>* last = m_front.empty() ? nullptr : &m_front.back();
        if (last && last->job == job && last->to + 1 == from && last->cost == cost)
            last->to = std::move(to);
        else
            m_front.push_back({std::move(from), std::move(to), cost, job});
    }

    /// Adds the front of the two together. Ties go to the first.
    void addUnion(const ParetoFront<T>& first, const ParetoFront<T>& second)
    {
        auto a = first.begin();
        auto b = second.begin();
        T next = 0;
        for (; a != first.end() && b != second.end(); a += a->to < next ? 1 : 0, b += b->to < next ? 1 : 0) {
            const T fromA = std::max(a->from, next);
            const T fromB = std::max(b->from, next);
            next = std::min<T>(fromA <= fromB ? a->to + 1 : fromA, fromB <= fromA ? b->to + 1 : fromB);
            if (fromA == fromB)
                addLower(*a, *b, fromA, next - 1);
            else
                addPart(fromA < fromB ? *a : *b, std::min(fromA, fromB), next - 1);
        }
        for (; a != first.end(); ++a)
            addPart(*a, std::max(a->from, next), a->to);
        for (; b != second.end(); ++b)
            addPart(*b, std::max(b->from, next), b->to);
    }

private:
    void addPart(const Arc<T>& arc, const T& from, const T& to) { add(from, to, arc.cost, arc.job); }

    void addLower(const Arc<T>& first, const Arc<T>& second, const T& from, const T& to)
    {
        const Parabola<T> excess = second.cost - first.cost;
        if (from < to && excess.a != 0 && (2 * excess.a * from + excess.b < 0) != (2 * excess.a * to + excess.b < 0)) {
            // The two may cross on either side of the turning point.
            const T turn = std::min<T>(floorQuotient(-excess.b, 2 * excess.a), to - 1);
            addLower(first, second, from, turn);
            addLower(first, second, turn + 1, to);
            return;
        }
        const bool secondLeads = excess.at(from) < 0;
        const Arc<T>& leader = secondLeads ? second : first;
        if (from == to || secondLeads == (excess.at(to) < 0)) {
            addPart(leader, from, to);
            return;
        }
        const T crossing = firstNegativeTick(secondLeads ? Parabola<T>{0, 0, -1} - excess : excess, from, to);
        addPart(leader, from, crossing - 1);
        addPart(secondLeads ? first : second, crossing, to);
    }

    ParetoFront<T>& m_front;
    T m_ceiling;
};

} // namespace schedex::general
