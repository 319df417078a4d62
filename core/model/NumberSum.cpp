#include "core/model/NumberSum.h"

namespace schedex {

NumberSum& NumberSum::operator+=(const Number& term)
{
    if (term.m_denominator == 1)
        m_integers += term.m_numerator;
    else if (!term.isBig())
        m_byDenominator[term.m_denominator] += term.m_numerator;
    else if (!m_big.empty() && m_big.back().bits() <= term.bits() + 64)
        m_big.back() += term; // Neighbours mostly share a denominator.
    else
        m_big.push_back(term);
    return *this;
}

Number NumberSum::total() const
{
    std::vector<Number> terms = m_big;
    terms.push_back(Number::ratio(m_integers, 1));
    for (const auto& [denominator, numerator] : m_byDenominator)
        terms.push_back(Number::ratio(numerator, denominator));
    for (std::size_t stride = 1; stride < terms.size(); stride *= 2) {
        for (std::size_t i = 0; i + stride < terms.size(); i += 2 * stride)
            terms[i] += std::exchange(terms[i + stride], 0);
    }
    return terms.front();
}

} // namespace schedex
