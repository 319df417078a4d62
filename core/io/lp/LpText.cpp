#include "core/io/lp/LpText.h"

#include "core/model/Text.h"

#include <algorithm>

namespace schedex {
namespace {

constexpr std::size_t lineWidth = 100;

std::string decimal(const Number& value)
{
    if (value.isInteger())
        return value.toString();
    const std::optional<int> places = value.decimalPlaces();
    return places ? value.toDecimal(*places) : fmt::format("{}", value.toDouble());
}

} // namespace

void LpText::comment(std::string_view text)
{
    constexpr std::size_t width = 100;
    std::string current = "\\";
    for (const std::string& word : split(printable(text), ' ')) {
        if (current.size() + word.size() >= width)
            line(std::exchange(current, "\\"));
        current += " " + word;
    }
    line(current);
}

void LpText::line(std::string_view text)
{
    m_text += m_text.empty() ? "" : "\n";
    m_lineStart = m_text.size();
    m_text += text;
}

void LpText::word(std::string_view text)
{
    if (m_text.size() - m_lineStart + text.size() >= lineWidth)
        line("  ");
    m_text.append(" ").append(text);
}

void LpText::terms(const std::vector<LpTerm>& terms)
{
    for (const LpTerm& term : terms) {
        const std::string_view sign = term.factor < 0 ? "- " : &term == terms.data() ? "" : "+ ";
        const Number size = abs(term.factor);
        word(fmt::format("{}{}{}", sign, size == 1 ? "" : decimal(size) + " ", term.name));
    }
}

void LpText::sum(const LpSum& sum)
{
    terms(sum.linear);
    if (sum.quadratic.empty())
        return;
    word(sum.linear.empty() ? "[" : "+ [");
    terms(sum.quadratic);
    word("]");
}

void LpText::minimise(LpSum cost)
{
    line("Minimize");
    line(" cost:");
    // The format insists on halving the objective's quadratic part.
    for (LpTerm& term : cost.quadratic)
        term.factor *= 2;
    sum(cost);
    if (!cost.quadratic.empty())
        m_text += " / 2";
    line("Subject To");
}

void LpText::constraint(std::string_view name, LpSum left, std::string_view relation, Number right)
{
    std::vector<Number*> numbers{&right};
    for (std::vector<LpTerm>* part : {&left.linear, &left.quadratic}) {
        for (LpTerm& term : *part)
            numbers.push_back(&term.factor);
    }
    for (const Number* number : numbers) {
        if (number->isInteger() || number->decimalPlaces())
            continue;
        const Number factor = number->denominator();
        for (Number* each : numbers)
            *each *= factor;
    }
    line(fmt::format(" {}:", name));
    sum(left);
    word(fmt::format("{} {}", relation, decimal(right)));
}

void LpText::declare(std::string_view heading, const std::vector<std::string>& variables)
{
    line(heading);
    line("");
    for (const std::string& variable : variables)
        word(variable);
}

std::string LpText::finish()
{
    line("End\n");
    return std::move(m_text);
}

} // namespace schedex
