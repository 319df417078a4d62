#pragma once

#include "core/platform/Intrinsics.h"

#include <fmt/format.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace schedex {

/// An exact rational in lowest terms. It lives in two machine words while it fits and in GMP beyond, so ordinary
/// values allocate nothing.
class Number
{
public:
    /// The most digits, and the largest exponent, that a number in a file may have.
    static constexpr int maxDigits = 100;

    Number() = default;
    template <std::integral T>
    Number(T value) : m_numerator(static_cast<std::int64_t>(value))
    {
        if constexpr (sizeof(T) >= sizeof(std::int64_t)) {
            if (m_numerator == INT64_MIN || (m_numerator < 0) != (value < T{})) {
                m_numerator = 0;
                *this = ratio(value, 1);
            }
        }
    }
    Number(const Number& other) : m_numerator(other.m_numerator), m_denominator(other.m_denominator)
    {
        if (isBig())
            copyBig();
    }
    Number(Number&& other) noexcept
        : m_numerator(std::exchange(other.m_numerator, 0)), m_denominator(std::exchange(other.m_denominator, 1))
    {
    }
    Number& operator=(Number other) noexcept
    {
        std::swap(m_numerator, other.m_numerator);
        std::swap(m_denominator, other.m_denominator);
        return *this;
    }
    ~Number()
    {
        if (isBig())
            freeBig();
    }

    /// Throws std::domain_error for a zero denominator, as division does.
    static Number ratio(Wide numerator, Wide denominator);
    /// The exact value of a finite double.
    static Number fromDouble(double value);
    /// Reads `12`, `-0.1`, `2.5e3`, `16/11` or `86 3/11`. Throws InputError with the cause.
    static Number parse(std::string_view text, int digitLimit = maxDigits);

    bool isInteger() const { return m_denominator == 1 || (isBig() && isBigInteger()); }
    int sign() const { return isBig() ? bigSign() : (m_numerator > 0) - (m_numerator < 0); }
    Number numerator() const;
    Number denominator() const;
    Number floor() const;
    Number ceil() const;
    /// The nearest integer; halves go up.
    Number round() const;
    /// The length of the longer of numerator and denominator.
    std::size_t bits() const;

    /// Empty unless the value is whole and fits.
    std::optional<std::int64_t> toInt() const { return m_denominator == 1 ? std::optional{m_numerator} : std::nullopt; }
    double toDouble() const
    {
        return isBig() ? bigToDouble() : static_cast<double>(m_numerator) / static_cast<double>(m_denominator);
    }
    /// `7` or `-16/11`.
    std::string toString() const;
    /// Rounded to at most `places` decimals, without trailing zeros.
    std::string toDecimal(int places) const;
    /// How many decimals write the value exactly; empty if they never end.
    std::optional<int> decimalPlaces() const;
    /// For a sentence: the fraction while it is short, else a decimal behind `≈`.
    std::string toBrief() const;

    Number operator-() const;
    Number& operator+=(const Number& other) { return *this = *this + other; }
    Number& operator-=(const Number& other) { return *this = *this - other; }
    Number& operator*=(const Number& other) { return *this = *this * other; }
    Number& operator/=(const Number& other) { return *this = *this / other; }

    friend Number operator+(const Number& a, const Number& b)
    {
        std::int64_t sum = 0;
        return bothIntegers(a, b) && checkedAdd(a.m_numerator, b.m_numerator, sum) ? sum : add(a, b, 1);
    }
    friend Number operator-(const Number& a, const Number& b)
    {
        std::int64_t rest = 0;
        return bothIntegers(a, b) && checkedSubtract(a.m_numerator, b.m_numerator, rest) ? rest : add(a, b, -1);
    }
    friend Number operator*(const Number& a, const Number& b)
    {
        std::int64_t product = 0;
        const bool fits = bothIntegers(a, b) && checkedMultiply(a.m_numerator, b.m_numerator, product);
        return fits ? product : multiply(a, b);
    }
    friend Number operator/(const Number& a, const Number& b) { return divide(a, b); }
    friend bool operator==(const Number& a, const Number& b)
    {
        return a.m_denominator == b.m_denominator &&
               (a.isBig() ? compareBig(a, b) == 0 : a.m_numerator == b.m_numerator);
    }
    friend std::strong_ordering operator<=>(const Number& a, const Number& b)
    {
        if (a.isBig() || b.isBig())
            return compareBig(a, b) <=> 0;
        return Wide{a.m_numerator} * b.m_denominator <=> Wide{b.m_numerator} * a.m_denominator;
    }

private:
    friend class NumberSum;
    friend struct NumberAccess;

    static bool bothIntegers(const Number& a, const Number& b) { return a.m_denominator == 1 && b.m_denominator == 1; }
    static Number add(const Number& a, const Number& b, int signOfB);
    static Number multiply(const Number& a, const Number& b);
    static Number divide(const Number& a, const Number& b);
    static int compareBig(const Number& a, const Number& b);
    bool isBig() const { return m_denominator == 0; }
    bool isBigInteger() const;
    int bigSign() const;
    double bigToDouble() const;
    void copyBig();
    void freeBig();

    /// With a zero denominator the numerator holds the address of a GMP rational that would not fit here.
    std::int64_t m_numerator = 0;
    std::int64_t m_denominator = 1;
};

inline Number abs(const Number& value)
{
    return value.sign() < 0 ? -value : value;
}

inline Number positivePart(const Number& value)
{
    return value.sign() < 0 ? Number{} : value;
}

inline Number square(const Number& value)
{
    return value * value;
}

std::ostream& operator<<(std::ostream& stream, const Number& value);

} // namespace schedex

/// `{}` writes Number::toBrief. Files and JSON use toString.
template <>
struct fmt::formatter<schedex::Number> {
    static constexpr auto parse(format_parse_context& context) { return context.begin(); }
    static appender format(const schedex::Number& value, format_context& context)
    {
        return fmt::format_to(context.out(), "{}", value.toBrief());
    }
};
