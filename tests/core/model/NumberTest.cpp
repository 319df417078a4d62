#include "core/model/NumberGmp.h"
#include "core/model/NumberSum.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

/// Near a power of two at which a product, a sum or the value itself stops fitting in a machine word.
mpz_class nearABoundary(Random& random)
{
    constexpr std::array powers{0, 2, 31, 32, 62, 63, 64, 126, 127};
    const mpz_class size = (mpz_class{1} << powers[random.below(powers.size())]) + (random.below(5) - 2);
    return random.below(2) == 0 ? size : mpz_class{-size};
}

mpq_class awkwardValue(Random& random)
{
    const mpz_class denominator = random.below(3) == 0 ? 1 : nearABoundary(random);
    mpq_class value{nearABoundary(random), denominator == 0 ? 1 : denominator};
    value.canonicalize();
    return value;
}

/// Equality also shows that a value has one form only: in lowest terms, and in machine words whenever it fits.
testing::AssertionResult isExactly(const Number& number, const mpq_class& expected)
{
    if (toGmp(number) == expected && number == fromGmp(expected) && number.toString() == expected.get_str())
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << number.toString() << " is not " << expected.get_str();
}

TEST(Number, ArithmeticAgreesWithGmpAroundTheWordBoundaries)
{
    Random random{1};
    for (int round = 0; round < 10'000; ++round) {
        const mpq_class x = awkwardValue(random);
        const mpq_class y = round % 10 == 0 ? x : awkwardValue(random);
        const Number a = fromGmp(x);
        const Number b = fromGmp(y);
        ASSERT_TRUE(isExactly(a + b, x + y)) << a << " + " << b;
        ASSERT_TRUE(isExactly(a - b, x - y)) << a << " - " << b;
        ASSERT_TRUE(isExactly(a * b, x * y)) << a << " * " << b;
        ASSERT_TRUE(b == 0 || isExactly(a / b, x / y)) << a << " / " << b;
        ASSERT_EQ(a <=> b, cmp(x, y) <=> 0) << a << " <=> " << b;
        ASSERT_EQ(a == b, x == y) << a << " == " << b;
    }
}

TEST(Number, PartsAndRoundingAgreeWithGmp)
{
    Random random{2};
    for (int round = 0; round < 3'000; ++round) {
        const mpq_class x = awkwardValue(random);
        const Number a = fromGmp(x);
        ASSERT_TRUE(isExactly(-a, -x));
        ASSERT_TRUE(isExactly(a.numerator(), x.get_num()));
        ASSERT_TRUE(isExactly(a.denominator(), x.get_den()));
        ASSERT_EQ(a.sign(), sgn(x));
        ASSERT_EQ(a.isInteger(), x.get_den() == 1);
        ASSERT_TRUE(a.floor().isInteger() && a.floor() <= a && a < a.floor() + 1) << a;
        ASSERT_EQ(a.ceil(), -(-a).floor());
        ASSERT_TRUE(a.round().isInteger() && 2 * abs(a.round() - a) <= 1) << a;
        ASSERT_DOUBLE_EQ(a.toDouble(), x.get_d());
        ASSERT_EQ(Number::parse(a.toString()), a);
    }
}

TEST(Number, TakesTheExtremesOfEveryIntegerType)
{
    EXPECT_EQ(Number{INT64_MIN}.toString(), "-9223372036854775808");
    EXPECT_EQ(Number{UINT64_MAX}.toString(), "18446744073709551615");
    EXPECT_EQ(Number{INT64_MAX}.toInt(), INT64_MAX);
    EXPECT_EQ((Number{INT64_MAX} + 1).toInt(), std::nullopt);
    EXPECT_EQ("1/2"_n.toInt(), std::nullopt);
    EXPECT_EQ(Number::ratio(Wide{INT64_MIN} * 6, -4).toString(), "13835058055282163712");
    EXPECT_EQ(Number::ratio(6, -4), "-3/2"_n);
}

TEST(Number, HalvesRoundUp)
{
    EXPECT_EQ("5/2"_n.round(), 3);
    EXPECT_EQ("-5/2"_n.round(), -2);
}

TEST(Number, ADoubleKeepsItsExactValue)
{
    EXPECT_EQ(Number::fromDouble(-0.375), "-3/8"_n);
    EXPECT_EQ(Number::fromDouble(0.1), "3602879701896397/36028797018963968"_n);
}

TEST(Number, BitsCountTheLongerPart)
{
    EXPECT_EQ("-255/2"_n.bits(), 8);
    EXPECT_EQ("1/256"_n.bits(), 9);
    EXPECT_EQ(Number{UINT64_MAX}.bits(), 64);
}

TEST(Number, DivisionByZeroThrows)
{
    EXPECT_THROW(Number{1} / 0, std::domain_error);
    EXPECT_THROW("1e30"_n / 0, std::domain_error);
    EXPECT_THROW(Number::ratio(1, 0), std::domain_error);
}

TEST(Number, ACopyOfALongValueIsIndependent)
{
    Number original = "1e30"_n;
    const Number copy = original;
    original += original;
    EXPECT_EQ(copy, "1e30"_n);
    EXPECT_EQ(original, "2e30"_n);
}

TEST(NumberSum, AgreesWithGmp)
{
    Random random{3};
    for (int count = 0; count < 80; ++count) {
        NumberSum sum;
        mpq_class expected;
        for (int term = 0; term < count; ++term) {
            const mpq_class value = awkwardValue(random);
            sum += fromGmp(value);
            expected += value;
        }
        ASSERT_TRUE(isExactly(sum.total(), expected));
    }
}

} // namespace
} // namespace schedex
