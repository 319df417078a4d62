#pragma once

#include "core/algorithms/exact/relaxation/TimeModel.h"

namespace schedex::relaxation {

/// Squared deviation of unit jobs with positive weights on one machine, in real time.
///
/// Time is cut into cells of width 2h, and each end moves to the middle of its cell. That keeps an optimum feasible.
/// Each of its blocks moves as one from its lowest point, so the cost rises by at most Σw · h², which is taken off
/// again. A block that time 0 holds back is not at its lowest point; it keeps its integer times and its true cost.
///
/// Schedules that are held back as a whole are left out. They can tie in their millions, and an assignment finds the
/// best of them: the caller must have tried that.
class GridModel : public TimeModel
{
public:
    /// Whether floating point has room for the numbers.
    static bool fits(const Instance& instance);

    /// `ceiling` is the cost of any schedule.
    GridModel(const Instance& instance, const Number& ceiling);

    std::vector<Placement> placementsOf(JobId job, Fixed limit) const override;
    Tick length(JobId /*job*/) const override { return unit; }
    bool mayOpenBlock(JobId job, Tick end) const override;
    bool mayCloseBlock(JobId job, Tick end) const override;
    bool mayMeet(JobId first, JobId second, Tick time) const override;
    bool precedes(JobId first, JobId second) const override;

    Fixed slack() const override { return gridSlack() + roundingSlack(); }
    bool canRefine() const override;
    Placements refine(const Placements& coarse) override;
    std::optional<TailCost> costOfTail(const Order& tail, Tick time) const override;

    Fixed greatestMultiplier() const override { return m_greatestMultiplier; }
    Number costUnit() const override { return Number::fromDouble(m_magnification); }
    Number timeOf(Tick tick) const override { return Number::ratio(tick, unit); }
    Fixed limitBelow(const Number& cost) const override { return (cost * costUnit()).floor().toInt().value(); }
    Number boundOf(Fixed value) const override;

private:
    static constexpr Tick unit = Tick{1} << 20U;
    static constexpr Tick refinement = 4;

    struct GridJob {
        double weight = 0;
        /// The due date is split, so that its size costs a deviation no digits.
        Tick integerDue = 0;
        double fractionDue = 0;
        /// Jobs of equal weight share a class, and run in the order of their ranks.
        int weightClass = 0;
        int rank = 0;
    };

    double halfCell() const { return static_cast<double>(m_cell) / (2 * unit); }
    /// The two parts of the slack.
    Fixed gridSlack() const;
    Fixed roundingSlack() const;
    double deviation(JobId job, Tick end) const;
    void addPlacement(std::vector<Placement>& placements, JobId job, Tick end, Fixed limit) const;

    const Instance& m_instance;
    std::vector<GridJob> m_jobs;
    Tick m_cell = unit / 2;
    Tick m_horizon = 0;
    Fixed m_greatestMultiplier = 0;
    /// A power of two.
    double m_magnification = 1;
    /// It covers the rounding of one cost.
    Fixed m_margin = 0;
    double m_totalWeight;
};

} // namespace schedex::relaxation
