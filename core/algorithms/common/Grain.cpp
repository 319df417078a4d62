#include "core/algorithms/common/Grain.h"

#include <numeric>
#include <utility>

namespace schedex {

Number commonGrain(Number one, Number other)
{
    if (one.toInt() && other.toInt())
        return std::gcd(*one.toInt(), *other.toInt());
    while (one != 0)
        other = std::exchange(one, other - (other / one).floor() * one);
    return abs(other);
}

Number grainOf(const Instance& instance, Field field)
{
    Number grain = 0;
    for (const Job& job : instance.jobs)
        grain = commonGrain(std::move(grain), job.*field);
    return grain;
}

} // namespace schedex
