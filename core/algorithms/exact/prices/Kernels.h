#pragma once

#include "core/algorithms/exact/prices/PricedJob.h"

/// The inner loops of the prices, in vectors. Each reads and writes up to `vectorLanes` places beyond its count.
namespace schedex::prices {

/// The ends at which a job stops on consecutive edges of the cells, or starts on them.
struct Series {
    int firstEdge = 0;
    int count = 0;
    double firstEnd = 0;
    double spacing = 0;
    /// +1 if it stops on them, −1 if it starts on them.
    int sign = 1;
    /// Its other end lies `fraction` of the way from the edge `otherEdge` places on to the next one beyond.
    int otherEdge = 0;
    double fraction = 0;
};

/// Writes the cost and rent at each end, and returns the least. `rents` is the rent up to the first edge.
double tabulate(const PricedJob& job, const Series& series, const double* rents, double* values);

/// Values that pass the least by this many times the softness get no weight.
inline constexpr double softReach = 10;
/// About e to the minus `excess`.
double softWeight(double excess);

struct Spread {
    /// Those outside these places are 0, and are not written.
    int first = 0;
    int last = 0;
    double total = 0;
    /// Each times its place.
    double moment = 0;
    /// The first place of a value that is the least; HUGE_VAL if there is none.
    double cheapest = HUGE_VAL;
};

/// Replaces values by their soft weights.
Spread weigh(double* values, int count, double least, double softness);
/// Adds a multiple of the weights to `target`.
void addWeights(double* target, double factor, const double* values, const Spread& spread);

} // namespace schedex::prices
