#include "core/model/Number.h"

#include "core/model/NumberGmp.h"

#include <array>
#include <bit>
#include <climits>
#include <numeric>
#include <stdexcept>

namespace schedex {

static_assert(GMP_NUMB_BITS == 64, "one of GMP's limbs must hold a numerator");

namespace {

/// GMP's own conversions take a long, which has only 32 bits on Windows.
void assign(mpz_class& target, Wide value)
{
    if (value >= LONG_MIN && value <= LONG_MAX) {
        target = static_cast<long>(value);
        return;
    }
    // Complementing, unlike negating, cannot overflow.
    const Wide positive = value < 0 ? ~value : value;
    mpz_import(target.get_mpz_t(), 1, 1, sizeof positive, 0, 0, &positive);
    if (value < 0)
        target = ~target;
}

std::int64_t toInt64(const mpz_class& value)
{
    return sgn(value) * static_cast<std::int64_t>(mpz_getlimbn(value.get_mpz_t(), 0));
}

} // namespace

struct NumberAccess {
    static mpq_class& big(const Number& value) { return *std::bit_cast<mpq_class*>(value.m_numerator); }

    static Number make(std::int64_t numerator, std::int64_t denominator)
    {
        Number result;
        result.m_numerator = numerator;
        result.m_denominator = denominator;
        return result;
    }

    /// The value as a GMP rational, without copying one that already is.
    static const mpq_class& view(const Number& value, mpq_class& spare)
    {
        if (value.isBig())
            return big(value);
        assign(spare.get_num(), value.m_numerator);
        assign(spare.get_den(), value.m_denominator);
        return spare;
    }
};

namespace {

bool fits(Wide value)
{
    return value > INT64_MIN && value <= INT64_MAX;
}

bool fits(const mpz_class& value)
{
    return mpz_sizeinbase(value.get_mpz_t(), 2) < 64;
}

mpz_class toInteger(Wide value)
{
    mpz_class result;
    assign(result, value);
    return result;
}

/// One division first, as the binary method is slow on operands of very different size.
std::int64_t commonFactor(std::int64_t value, std::int64_t positive)
{
    return positive == 1 ? 1 : std::gcd(value % positive, positive);
}

Number fromLowestTerms(Wide numerator, Wide denominator)
{
    if (fits(numerator) && fits(denominator))
        return NumberAccess::make(static_cast<std::int64_t>(numerator), static_cast<std::int64_t>(denominator));
    return fromGmp(mpq_class{toInteger(numerator), toInteger(denominator)});
}

template <class Operation>
auto withGmp(const Number& a, const Number& b, Operation operation)
{
    thread_local std::array<mpq_class, 2> spare;
    return operation(NumberAccess::view(a, spare[0]), NumberAccess::view(b, spare[1]));
}

} // namespace

mpq_class toGmp(const Number& value)
{
    mpq_class spare;
    return NumberAccess::view(value, spare);
}

Number fromGmp(mpq_class value)
{
    if (fits(value.get_num()) && fits(value.get_den()))
        return NumberAccess::make(toInt64(value.get_num()), toInt64(value.get_den()));
    return NumberAccess::make(std::bit_cast<std::int64_t>(new mpq_class{std::move(value)}), 0);
}

Number Number::ratio(Wide numerator, Wide denominator)
{
    if (denominator == 0)
        throw std::domain_error{"division by zero"};
    if (fits(numerator) && fits(denominator)) {
        const std::int64_t direction = denominator < 0 ? -1 : 1;
        const auto top = direction * static_cast<std::int64_t>(numerator);
        const auto bottom = direction * static_cast<std::int64_t>(denominator);
        const std::int64_t factor = commonFactor(top, bottom);
        return NumberAccess::make(top / factor, bottom / factor);
    }
    mpq_class value{toInteger(numerator), toInteger(denominator)};
    value.canonicalize();
    return fromGmp(std::move(value));
}

Number Number::fromDouble(double value)
{
    return fromGmp(mpq_class{value});
}

Number Number::add(const Number& a, const Number& b, int signOfB)
{
    if (a.isBig() || b.isBig()) {
        return withGmp(a, b, [signOfB](const mpq_class& x, const mpq_class& y) {
            return signOfB > 0 ? fromGmp(x + y) : fromGmp(x - y);
        });
    }
    // Adding an integer needs no division, which is the slow part below.
    if (a.m_denominator == 1 || b.m_denominator == 1) {
        return fromLowestTerms(Wide{a.m_numerator} * b.m_denominator + Wide{signOfB * b.m_numerator} * a.m_denominator,
                               Wide{a.m_denominator} * b.m_denominator);
    }
    const std::int64_t shared = commonFactor(a.m_denominator, b.m_denominator);
    const std::int64_t restOfA = a.m_denominator / shared;
    const Wide top = Wide{a.m_numerator} * (b.m_denominator / shared) + Wide{signOfB * b.m_numerator} * restOfA;
    if (shared == 1)
        return fromLowestTerms(top, Wide{restOfA} * b.m_denominator);
    const std::int64_t factor = std::gcd(static_cast<std::int64_t>(top % shared), shared);
    return fromLowestTerms(factor == 1 ? top : top / factor, Wide{restOfA} * (b.m_denominator / factor));
}

Number Number::multiply(const Number& a, const Number& b)
{
    if (a.isBig() || b.isBig())
        return withGmp(a, b, [](const mpq_class& x, const mpq_class& y) { return fromGmp(x * y); });
    const bool squaring = a.m_numerator == b.m_numerator && a.m_denominator == b.m_denominator;
    const std::int64_t first = squaring ? 1 : commonFactor(a.m_numerator, b.m_denominator);
    const std::int64_t second = squaring ? 1 : commonFactor(b.m_numerator, a.m_denominator);
    return fromLowestTerms(Wide{a.m_numerator / first} * (b.m_numerator / second),
                           Wide{a.m_denominator / second} * (b.m_denominator / first));
}

Number Number::divide(const Number& a, const Number& b)
{
    if (b.sign() == 0)
        throw std::domain_error{"division by zero"};
    if (a.isBig() || b.isBig())
        return withGmp(a, b, [](const mpq_class& x, const mpq_class& y) { return fromGmp(x / y); });
    return multiply(a, NumberAccess::make(b.sign() * b.m_denominator, b.sign() * b.m_numerator));
}

int Number::compareBig(const Number& a, const Number& b)
{
    return withGmp(a, b, [](const mpq_class& x, const mpq_class& y) { return cmp(x, y); });
}

Number Number::operator-() const
{
    return isBig() ? fromGmp(-NumberAccess::big(*this)) : NumberAccess::make(-m_numerator, m_denominator);
}

Number Number::numerator() const
{
    return isBig() ? fromGmp(NumberAccess::big(*this).get_num()) : m_numerator;
}

Number Number::denominator() const
{
    return isBig() ? fromGmp(NumberAccess::big(*this).get_den()) : m_denominator;
}

Number Number::floor() const
{
    if (m_denominator == 1)
        return *this;
    if (!isBig())
        return m_numerator / m_denominator - (m_numerator < 0 ? 1 : 0);
    const mpq_class& value = NumberAccess::big(*this);
    mpz_class result;
    mpz_fdiv_q(result.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return fromGmp(result);
}

Number Number::ceil() const
{
    return isInteger() ? *this : floor() + 1;
}

Number Number::round() const
{
    return (*this + NumberAccess::make(1, 2)).floor();
}

std::size_t Number::bits() const
{
    if (!isBig())
        return std::bit_width(static_cast<std::uint64_t>(std::max(std::abs(m_numerator), m_denominator)));
    const mpq_class& value = NumberAccess::big(*this);
    return std::max(mpz_sizeinbase(value.get_num_mpz_t(), 2), mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

std::string Number::toString() const
{
    if (isBig())
        return NumberAccess::big(*this).get_str();
    return m_denominator == 1 ? std::to_string(m_numerator) : fmt::format("{}/{}", m_numerator, m_denominator);
}

bool Number::isBigInteger() const
{
    return NumberAccess::big(*this).get_den() == 1;
}

int Number::bigSign() const
{
    return sgn(NumberAccess::big(*this));
}

double Number::bigToDouble() const
{
    return NumberAccess::big(*this).get_d();
}

void Number::copyBig()
{
    m_numerator = std::bit_cast<std::int64_t>(new mpq_class{NumberAccess::big(*this)});
}

void Number::freeBig()
{
    delete &NumberAccess::big(*this);
}

} // namespace schedex
