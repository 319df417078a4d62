#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/exact/prices/PriceList.h"

namespace schedex::prices {

/// The terms of a bound, in the original table's costs.
struct Accounts {
    /// The jobs' least costs and rents.
    Number jobs;
    int machines = 1;
    /// Of one machine.
    Number rent;
};

/// Bounds a minimised sum by relaxing the machines' capacity (Fisher 1976): any number of jobs may run at once, but
/// each pays rent for its time. Their costs and rents, less the rent of all machines for all time, are a bound for any
/// prices. Lengths and times stay as they are, so decimals and long horizons cost nothing.
///
/// It works in floating point, and takes off a margin for the rounding. Its times and values are those of the
/// normalised table. Precedence, slots and set-ups are left out.
class TimePrices
{
public:
    /// Whether the objective is a minimised sum, and floating point has room for the numbers.
    static bool applies(const Instance& instance);

    /// `table` must outlive it.
    explicit TimePrices(const Normalised& table);

    /// One round of better prices, on finer cells and with a sharper choice than the last. `upper` is the cost of any
    /// schedule. `spend` hears of the work done, in about nanoseconds.
    void sharpen(const Number& upper, const Run& run, const std::function<void(double)>& spend = {});
    /// Another round would close little of the gap.
    bool hasConverged() const { return m_hasConverged; }
    /// Allows more rounds, on cells of half the width.
    void goFiner();

    /// These are about the prices with the highest bound, and need a round.
    Number bound() const;
    Accounts accounts() const;
    const Cells& cells() const { return m_best.cells; }
    const std::vector<double>& prices() const { return m_best.prices; }
    const std::vector<Choice>& choices() const { return m_best.choices; }
    /// For each job, stretches that hold its end in every schedule that costs at most `upper`. A job that is late for
    /// good has no end. Empty if the run stops.
    std::vector<std::vector<Range>> endsWithin(const Number& upper, const Run& run) const;
    const Normalised& table() const { return m_table; }

private:
    struct Evaluation {
        Cells cells;
        std::vector<double> prices;
        std::vector<Choice> choices;
        double bound = -HUGE_VAL;
    };

    void halveCells();
    std::optional<double> evaluate(const std::vector<double>& prices, std::vector<double>& gradient, const Run& run);

    const Normalised& m_table;
    std::vector<PricedJob> m_jobs;
    int m_machines;
    double m_meanLength;
    Cells m_cells;
    int m_mostCells = 0;
    std::vector<double> m_prices;
    double m_softness = HUGE_VAL;
    Evaluation m_best;
    int m_rounds = 0;
    bool m_hasConverged = false;
};

} // namespace schedex::prices
