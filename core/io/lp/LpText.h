#pragma once

#include "core/model/Number.h"

#include <vector>

namespace schedex {

struct LpTerm {
    Number factor;
    /// A variable, or in a quadratic part a product such as `x1 ^ 2` or `x1 * x2`.
    std::string name;
};

struct LpSum {
    std::vector<LpTerm> linear;
    std::vector<LpTerm> quadratic;
};

/// Writes the LP format, in lines short enough for every reader.
class LpText
{
public:
    void comment(std::string_view text);
    /// A heading such as `Subject To`, or a bound.
    void line(std::string_view text);
    void minimise(LpSum cost);
    /// The row is multiplied where that makes its numbers exact.
    void constraint(std::string_view name, LpSum left, std::string_view relation, Number right);
    /// A heading over a list of variables.
    void declare(std::string_view heading, const std::vector<std::string>& variables);
    std::string finish();

private:
    void word(std::string_view text);
    void terms(const std::vector<LpTerm>& terms);
    void sum(const LpSum& sum);

    std::string m_text;
    std::size_t m_lineStart = 0;
};

} // namespace schedex
