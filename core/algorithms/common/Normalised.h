#pragma once

#include "core/model/Schedule.h"

namespace schedex {

/// The same problem with its first release at 0, and with times and weights divided by their common factors, or
/// equal lengths made 1. Tables that differ only by a shift or a scale become one. Slots and set-ups keep the times as
/// they are.
class Normalised
{
public:
    /// False for very many jobs, and for fractions so long that their common factors take long to find.
    static bool isQuickFor(const Instance& instance);

    /// The table needs a job.
    explicit Normalised(const Instance& original);

    const Instance& instance() const { return m_instance; }
    /// The original time of 0, and the original length of 1.
    const Number& origin() const { return m_origin; }
    const Number& timeUnit() const { return m_timeUnit; }
    const Number& weightUnit() const { return m_weightUnit; }
    /// An original cost is `costUnit` times the one here, plus the jobs' fixed costs.
    const Number& costUnit() const { return m_costUnit; }
    const Number& fixedCost(JobId job) const { return m_fixedCosts[job]; }
    /// It divides the cost here of some optimum without interruptions; 0 if nothing does.
    const Number& costGrain() const { return m_costGrain; }

    Schedule restored(Schedule schedule) const;
    Number restoredCost(const Number& cost) const { return cost * m_costUnit + m_fixedCost; }
    Number reducedCost(const Number& original) const { return (original - m_fixedCost) / m_costUnit; }
    /// A lower bound here as one on the original: rounded up to the grain, or else down to a decimal.
    Number restoredBound(const Number& bound) const;

private:
    void reduceTimes();
    void reduceWeights();
    void relateCosts(const Instance& original);

    Instance m_instance;
    Number m_origin = 0;
    Number m_timeUnit = 1;
    Number m_weightUnit = 1;
    Number m_costUnit = 1;
    std::vector<Number> m_fixedCosts;
    Number m_fixedCost = 0;
    Number m_costGrain = 0;
};

} // namespace schedex
