#pragma once

#include "core/algorithms/exact/prices/Kernels.h"
#include "core/trace/Items.h"

#include <span>

namespace schedex::prices {

/// Equal stretches of time.
struct Cells {
    double from = 0;
    double width = 1;
    int count = 1;

    double edge(int index) const { return from + index * width; }
};

/// What one job makes of the prices.
struct Choice {
    /// The cheapest end; HUGE_VAL if it is cheapest to be late.
    double end = HUGE_VAL;
    /// Its own cost and the rent of its time come to no less than this anywhere, with all rounding allowed for.
    double floor = 0;
    /// The soft minimum, which spreads the job over the ends that are nearly as cheap.
    double softValue = 0;
    /// Over that spread: the mean end, and the share in which it runs at all.
    double meanEnd = 0;
    double share = 0;
};

/// A price for machine time, constant in each cell and 0 outside them. A job's cost plus its rent is linear between the
/// ends at which it starts or stops on an edge or meets one of its own dates, so those are the ends to try. Under
/// squared costs it sags a little between them, which is taken off.
class PriceList
{
public:
    /// No job may be longer than all cells together.
    PriceList(const Cells& cells, std::span<const double> prices);

    /// The rent of one machine for all time, with all rounding allowed for.
    double totalRent() const;
    /// Ends that cost `softness` more get 1/e of the share. The job's use of time is added to `usage`.
    Choice choose(const PricedJob& job, double softness);
    /// The machine time that the jobs so far take in each cell.
    std::vector<double> usage() const;
    /// Stretches that hold every end at which the job's cost and rent come to at most `most`.
    std::vector<Range> endsWithin(const PricedJob& job, double most) const;

private:
    Series seriesOf(const PricedJob& job, int sign) const;
    double rentUntil(double time) const;
    double valueAt(const PricedJob& job, double end) const;
    /// How far `valueAt` of the ends that are tried can pass the true minimum.
    double marginFor(const PricedJob& job) const;
    void useUntil(double time, double share);
    void use(const Series& series, const double* weights, const Spread& spread, double share);
    int padding() const { return m_cells.count + 8; }

    Cells m_cells;
    double m_highestPrice = 0;
    /// The rent from the beginning to each edge, with `padding` more edges on either side.
    std::vector<double> m_rents;
    /// How the jobs' soft values change with each of those.
    std::vector<double> m_slopes;
    std::vector<double> m_values;
};

} // namespace schedex::prices
