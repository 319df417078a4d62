#pragma once

#include "core/algorithms/common/FloorDivision.h"

#include <algorithm>
#include <vector>

namespace schedex::straddler {

/// Divides the integers from 0 into cells, of one width per stretch.
template <class T>
class Ruler
{
public:
    /// From `from` on, cells are at most `width` wide. Stretches are added from left to right, the first at 0. No
    /// value will pass `greatest`.
    void add(const Number& from, const Number& width, const Number& greatest)
    {
        if (from <= greatest)
            m_stretches.push_back({integer(from), integer(std::clamp<Number>(width.floor(), 1, greatest + 1))});
    }

    /// The least value in the same cell.
    T cellOf(const T& value) const
    {
        const Stretch& stretch = *std::prev(std::ranges::upper_bound(m_stretches, value, {}, &Stretch::from));
        return stretch.from + floorQuotient<T>(value - stretch.from, stretch.width) * stretch.width;
    }

private:
    struct Stretch {
        T from;
        T width;
    };

    static T integer(const Number& value)
    {
        if constexpr (std::is_same_v<T, Number>)
            return value;
        else
            return value.toInt().value();
    }

    std::vector<Stretch> m_stretches;
};

/// The rounding of the approximation scheme. States keep their exact values; cells only say which count as alike.
template <class T>
struct Cells {
    /// For a search up to a cost of (1 + ε) · `target`. Along a path each job then adds at most 2δ = ε·target/(4m) to
    /// the cost, and a factor τ to a block's weight, where τ^m ≤ 1 + ε/2. `weights` are whole, one per job.
    Cells(const Number& epsilon, const Number& target, std::vector<Number> weights, const Number& greatest)
    {
        const Number stages = std::max<std::size_t>(1, weights.size() - 1);
        const Number delta = epsilon * target / (8 * stages);
        cost.add(0, delta, greatest);

        const Number growth = epsilon / ((2 + epsilon) * stages);
        weight.add(0, 1, greatest);
        for (Number width = 2; width / growth <= greatest; width *= 2)
            weight.add((width / growth).ceil(), width, greatest);

        // Only a light job can afford to join a long block, so long blocks may be told apart less finely.
        std::sort(weights.begin(), weights.end(), std::greater{});
        Number from = 0;
        for (const Number& heaviest : weights) {
            length.add(from, delta / (stages * heaviest), greatest);
            from = ((1 + epsilon) * target / heaviest).floor() + 1;
        }
    }

    Ruler<T> cost;
    Ruler<T> weight;
    Ruler<T> length;
};

} // namespace schedex::straddler
