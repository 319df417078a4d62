#pragma once

#include "core/model/Number.h"

#include <unordered_map>
#include <vector>

namespace schedex {

/// Adds many fractions. A running total would drag an ever longer denominator through each addition; this gathers
/// equal denominators first and joins the rest in pairs.
class NumberSum
{
public:
    NumberSum& operator+=(const Number& term);
    Number total() const;

private:
    Wide m_integers = 0;
    std::unordered_map<std::int64_t, Wide> m_byDenominator;
    std::vector<Number> m_big;
};

} // namespace schedex
