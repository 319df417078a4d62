#include "core/algorithms/exact/prices/TimePrices.h"

#include "core/algorithms/Solve.h"
#include "core/algorithms/exact/prices/QuasiNewton.h"
#include "core/lab/Generators.h"
#include "tests/support/BruteForce.h"
#include "tests/support/MixedInstances.h"

#include <gtest/gtest.h>

#include <array>

namespace schedex::prices {
namespace {

constexpr std::array pricedObjectives{Objective::EarlinessTardiness, Objective::WeightedTardiness,
                                      Objective::WeightedCompletion, Objective::WeightedLateJobs,
                                      Objective::SquaredDeviation};

void converge(
    TimePrices& prices, const Number& upper, const std::function<void()>& afterRound = [] {})
{
    const RunSettings settings;
    const schedex::Run run{settings, {}, nullptr};
    while (!prices.hasConverged()) {
        prices.sharpen(upper, run);
        afterRound();
    }
}

TEST(TimePrices, NoRoundPassesTheOptimumWhateverTheNumbers)
{
    Random random{11};
    int met = 0;
    for (int trial = 0; trial < 400; ++trial) {
        Instance instance = mixedInstance(pricedObjectives[random.below(5)], 1 + random.below(5), random);
        instance.machines = 1 + random.below(3);
        const Number shift = std::array{"0"_n, "1e18"_n}[random.below(2)];
        for (Job& job : instance.jobs) {
            job.p += instance.integerTimes ? 0 : Number::ratio(random.below(1000), 1'000'000'007);
            job.w *= std::array{"1"_n, "1"_n, "1e-9"_n, "1e12"_n}[random.below(4)];
            job.r += shift;
            job.d += shift;
        }
        if (random.below(3) == 0)
            addRandomDeadlines(instance, random, DeadlineFit::Feasible);
        ASSERT_TRUE(TimePrices::applies(instance)) << instance;
        const Number optimum = bruteForceOptimum(instance).value();
        const Normalised table{instance};
        TimePrices prices{table};
        converge(prices, optimum, [&] { EXPECT_LE(prices.bound(), optimum) << instance; });
        met += 100 * prices.bound() >= 99 * optimum ? 1 : 0;
    }
    EXPECT_GT(met, 250);
}

TEST(TimePrices, TheStretchesThatAreLeftHoldAnOptimum)
{
    Random random{12};
    const RunSettings settings;
    for (int trial = 0; trial < 300; ++trial) {
        Instance instance = mixedInstance(pricedObjectives[random.below(5)], 2 + random.below(6), random);
        instance.machines = 1 + random.below(2);
        const Normalised table{instance};
        const Result best = solve(table.instance(), "exact", {.options = {{"method", "general"}}});
        const Number optimum = table.restoredCost(best.cost);
        TimePrices prices{table};
        converge(prices, optimum);
        const auto ends = prices.endsWithin(optimum, schedex::Run{settings, {}, nullptr});
        for (const Piece& piece : best.schedule) {
            const double end = piece.end.toDouble();
            const bool isDropped =
                instance.objective == Objective::WeightedLateJobs && piece.end > table.instance()[piece.job].d;
            EXPECT_TRUE(isDropped || std::ranges::any_of(ends[piece.job],
                                                         [&](const Range& stretch) {
                                                             return stretch.low <= end && end <= stretch.high;
                                                         }))
                << instance;
        }
    }
}

TEST(TimePrices, ComeCloseOnAThousandJobsWithDecimals)
{
    Random random{13};
    Instance instance = randomInstance(Objective::WeightedCompletion, 1000, random, [](Job& job, Random& draw) {
        job.p = randomNumber(draw, 1, 100, 1000);
        job.w = draw.between(1, 10);
    });
    const Number optimum = solve(instance, "wspt").cost;
    const Normalised table{instance};
    TimePrices prices{table};
    converge(prices, optimum);
    EXPECT_LE(prices.bound(), optimum);
    EXPECT_GT(1000 * prices.bound(), 998 * optimum);
}

TEST(TimePrices, RefuseNumbersBeyondFloatingPoint)
{
    Instance instance = blankInstance(Objective::SquaredDeviation, 2);
    instance.jobs[0].d = "1e90"_n;
    EXPECT_FALSE(TimePrices::applies(instance));
    EXPECT_FALSE(TimePrices::applies(blankInstance(Objective::Makespan, 2)));
}

TEST(PriceList, TheSoftWeightFollowsTheExponential)
{
    for (const double excess : {0.0, 0.1, 1.0, 5.0})
        EXPECT_NEAR(softWeight(excess), std::exp(-excess), 1e-6);
    EXPECT_EQ(softWeight(softReach), 0);
    EXPECT_EQ(softWeight(HUGE_VAL), 0);
}

TEST(QuasiNewton, ClimbsANarrowRidgeAndKeepsCoordinatesAtZero)
{
    Point point{0, 0, 5};
    climb(
        [](const Point& at, Point& gradient) {
            gradient = {-2 * (at[0] - 3), -200 * (at[1] - 1), -2 * (at[2] + 4)};
            return -std::pow(at[0] - 3, 2) - 100 * std::pow(at[1] - 1, 2) - std::pow(at[2] + 4, 2);
        },
        point, 1, 60);
    EXPECT_NEAR(point[0], 3, 1e-3);
    EXPECT_NEAR(point[1], 1, 1e-3);
    EXPECT_EQ(point[2], 0);
}

} // namespace
} // namespace schedex::prices
