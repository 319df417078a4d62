#include "core/model/Errors.h"
#include "core/model/NumberGmp.h"
#include "core/model/Text.h"

#include <ostream>

namespace schedex {
namespace {

Number powerOfTen(int exponent)
{
    if (exponent <= 18) {
        std::int64_t power = 1;
        for (int i = 0; i < exponent; ++i)
            power *= 10;
        return power;
    }
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(exponent));
    return fromGmp(power);
}

class NumberParser
{
public:
    NumberParser(std::string_view text, int digitLimit) : m_text(text), m_rest(text), m_digitLimit(digitLimit) {}

    Number parse()
    {
        const bool negative = takeSign();
        Number value = takeDecimal();
        skipSpaces();
        if (value.isInteger() && startsWithDigit()) {
            const Number top = takeInteger();
            skipSpaces();
            if (!take("/"))
                fail("is not a number");
            value += top / takeDivisor();
        } else if (take("/")) {
            value /= takeDivisor();
        }
        if (!m_rest.empty())
            fail("is not a number");
        return negative ? -value : value;
    }

private:
    [[noreturn]] void fail(std::string_view cause) const
    {
        throw InputError{fmt::format("{} {}", inQuotes(m_text), cause)};
    }

    bool take(std::string_view prefix)
    {
        const bool found = m_rest.starts_with(prefix);
        if (found)
            m_rest.remove_prefix(prefix.size());
        return found;
    }

    bool takeSign() { return !take("+") && (take("-") || take("−")); }
    bool startsWithDigit() const { return !m_rest.empty() && m_rest.front() >= '0' && m_rest.front() <= '9'; }

    void skipSpaces()
    {
        while (take(" ")) {
        }
    }

    /// Appends digits to `value`, and returns how many there were.
    int takeDigits(Number& value, int digitsSoFar)
    {
        int count = 0;
        for (; startsWithDigit(); m_rest.remove_prefix(1)) {
            if (digitsSoFar + ++count > m_digitLimit)
                fail(fmt::format("has more than {} digits", m_digitLimit));
            value = value * 10 + (m_rest.front() - '0');
        }
        return count;
    }

    Number takeInteger()
    {
        Number value;
        if (takeDigits(value, 0) == 0)
            fail("is not a number");
        return value;
    }

    Number takeDecimal()
    {
        Number value;
        const int before = takeDigits(value, 0);
        const int after = take(".") ? takeDigits(value, before) : 0;
        if (before + after == 0)
            fail("is not a number");
        const int exponent = (take("e") || take("E") ? takeExponent() : 0) - after;
        if (exponent == 0)
            return value;
        return exponent > 0 ? value * powerOfTen(exponent) : value / powerOfTen(-exponent);
    }

    int takeExponent()
    {
        const bool negative = takeSign();
        const Number size = takeInteger();
        if (size > Number::maxDigits)
            fail(fmt::format("has an exponent beyond {}", Number::maxDigits));
        return static_cast<int>(*size.toInt()) * (negative ? -1 : 1);
    }

    Number takeDivisor()
    {
        skipSpaces();
        Number divisor = takeDecimal();
        if (divisor == 0)
            fail("divides by zero");
        return divisor;
    }

    std::string_view m_text;
    std::string_view m_rest;
    int m_digitLimit;
};

} // namespace

Number Number::parse(std::string_view text, int digitLimit)
{
    text = trimmed(text);
    if (text.empty())
        throw InputError{"a number is missing"};
    return NumberParser{text, digitLimit}.parse();
}

std::string Number::toDecimal(int places) const
{
    const Number scaled = (abs(*this) * powerOfTen(places)).round();
    std::string digits = scaled.toString();
    const auto decimals = static_cast<std::size_t>(places);
    if (digits.size() <= decimals)
        digits.insert(0, decimals + 1 - digits.size(), '0');
    digits.insert(digits.size() - decimals, ".");
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.back() == '.')
        digits.pop_back();
    return sign() < 0 && scaled != 0 ? "-" + digits : digits;
}

std::optional<int> Number::decimalPlaces() const
{
    if (isInteger())
        return 0;
    mpz_class rest = toGmp(*this).get_den();
    const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class{2}.get_mpz_t());
    const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class{5}.get_mpz_t());
    return rest == 1 ? std::optional{static_cast<int>(std::max(twos, fives))} : std::nullopt;
}

std::string Number::toBrief() const
{
    constexpr int longestDenominator = 999;
    if (sign() < 0) {
        const std::string size = (-*this).toBrief();
        return size.starts_with("≈") ? "≈−" + size.substr(std::string_view{"≈"}.size()) : "−" + size;
    }
    if (denominator() <= longestDenominator)
        return toString();
    int places = 3;
    for (Number scaled = *this * 10; scaled < 1 && places < maxDigits; scaled *= 10)
        ++places;
    if (const std::optional<int> exactPlaces = decimalPlaces(); exactPlaces && *exactPlaces <= places + 1)
        return toDecimal(*exactPlaces);
    // Seven digits are enough to tell neighbours apart.
    for (Number large = 10'000; places > 0 && *this >= large; large *= 10)
        --places;
    return "≈" + toDecimal(places);
}

std::ostream& operator<<(std::ostream& stream, const Number& value)
{
    return stream << value.toString();
}

} // namespace schedex
