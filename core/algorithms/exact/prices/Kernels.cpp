#include "core/algorithms/exact/prices/Kernels.h"

#include "core/platform/Vectors.h"

#include <cstring>

namespace schedex::prices {
namespace {

// Vectors go by reference, since the way to pass them by value depends on the processor.
[[gnu::always_inline]] inline void load(Doubles& vector, const double* from)
{
    std::memcpy(&vector, from, sizeof vector);
}

[[gnu::always_inline]] inline void store(double* to, const Doubles& vector)
{
    std::memcpy(to, &vector, sizeof vector);
}

/// A short series for a 32nd of the exponent, squared five times.
template <class T>
[[gnu::always_inline]] inline void turnIntoWeight(T& excess)
{
    const T x = (excess < softReach ? excess : T{} + softReach) * (-1.0 / 32);
    T power = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
    for (int squaring = 0; squaring < 5; ++squaring)
        power *= power;
    excess = excess < softReach ? power : T{};
}

[[gnu::always_inline]] inline bool hasValueBelow(const double* values, double most)
{
    Doubles group;
    load(group, values);
    const auto below = group < most;
    return (below[0] | below[1] | below[2] | below[3]) != 0;
}

} // namespace

SCHEDEX_WIDEST_VECTORS double tabulate(const PricedJob& job, const Series& series, const double* rents, double* values)
{
    const auto [firstEdge, count, firstEnd, spacing, sign, otherEdge, fraction] = series;
    const PricedJob costs = job;
    const double firstLateness = firstEnd - job.d;
    const Doubles never = Doubles{} + HUGE_VAL;
    Doubles least = never;
    Doubles place{0, 1, 2, 3};
    for (int first = 0; first < count; first += vectorLanes, place += vectorLanes) {
        Doubles here;
        Doubles nearer;
        Doubles farther;
        load(here, rents + first);
        load(nearer, rents + first + otherEdge);
        load(farther, rents + first + otherEdge - sign);
        const Doubles lateness = firstLateness + place * spacing;
        const Doubles ifEarly = -costs.early * lateness;
        const Doubles ifLate = costs.late * lateness;
        const Doubles cost = (ifEarly > ifLate ? ifEarly : ifLate) + costs.squared * lateness * lateness;
        const Doubles rent = static_cast<double>(sign) * (here - nearer - fraction * (farther - nearer));
        const Doubles value = place < static_cast<double>(count) ? cost + rent : never;
        store(values + first, value);
        least = value < least ? value : least;
    }
    return std::min({least[0], least[1], least[2], least[3]});
}

double softWeight(double excess)
{
    turnIntoWeight(excess);
    return excess;
}

SCHEDEX_WIDEST_VECTORS Spread weigh(double* values, int count, double least, double softness)
{
    const double most = std::nextafter(least + softReach * softness, HUGE_VAL);
    int first = 0;
    int last = (count + vectorLanes - 1) / vectorLanes * vectorLanes;
    while (first < last && !hasValueBelow(values + first, most))
        first += vectorLanes;
    while (first < last && !hasValueBelow(values + last - vectorLanes, most))
        last -= vectorLanes;

    const double sharpness = 1 / softness;
    Doubles total{};
    Doubles moment{};
    Doubles cheapest = Doubles{} + HUGE_VAL;
    Doubles place = Doubles{0, 1, 2, 3} + static_cast<double>(first);
    for (int group = first; group < last; group += vectorLanes, place += vectorLanes) {
        Doubles weight;
        load(weight, values + group);
        const Doubles earlier = place < cheapest ? place : cheapest;
        cheapest = weight == least ? earlier : cheapest;
        weight = (weight - least) * sharpness;
        turnIntoWeight(weight);
        store(values + group, weight);
        total += weight;
        moment += weight * place;
    }
    return {first, last, total[0] + total[1] + total[2] + total[3], moment[0] + moment[1] + moment[2] + moment[3],
            std::min({cheapest[0], cheapest[1], cheapest[2], cheapest[3]})};
}

SCHEDEX_WIDEST_VECTORS void addWeights(double* target, double factor, const double* values, const Spread& spread)
{
    for (int group = spread.first, last = spread.last; group < last; group += vectorLanes) {
        Doubles sum;
        Doubles weight;
        load(sum, target + group);
        load(weight, values + group);
        sum += factor * weight;
        store(target + group, sum);
    }
}

} // namespace schedex::prices
