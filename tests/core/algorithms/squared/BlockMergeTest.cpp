#include "core/algorithms/common/BlockTiming.h"
#include "core/model/Evaluator.h"
#include "tests/support/BruteForce.h"
#include "tests/support/Checked.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

TEST(BlockMerge, MatchesEveryCutOfTheOrder)
{
    Random random{1};
    for (int round = 0; round < 300; ++round) {
        const bool whole = round % 3 == 0;
        const Number size = round % 10 == 0 ? "1e30"_n : 1;
        Instance instance = randomInstance(Objective::SquaredDeviation, 1 + round % 7, random, [&](Job& job, Random&) {
            job.p = randomNumber(random, 1, 3, whole ? 1 : 2);
            job.r = round % 2 == 0 ? 0 : randomNumber(random, 0, 8, 2);
            job.d = randomNumber(random, -2, 14, 3);
            job.w = randomNumber(random, 0, 3, 2) * size;
        });
        instance.integerTimes = whole;
        instance.machines = round % 5 == 0 ? 3 : 1;
        Number best = 0;
        for (const Order& order : tableOrders(instance))
            best += *bruteForceTiming(instance, order);
        const Result result = checkedSolve("block-merge", instance);
        ASSERT_EQ(result.cost, best) << instance;
        ASSERT_EQ(squaredTiming(instance, tableOrders(instance)), result.schedule) << instance;
    }
}

TEST(BlockMerge, ItsCostIsTheSumOfItsJobsCostsAtEverySize)
{
    Random random{3};
    for (int bits = 0; bits < 63; ++bits) {
        const Instance instance = randomInstance(Objective::SquaredDeviation, 20, random, [&](Job& job, Random&) {
            job.d = random.between(0, std::int64_t{1} << bits);
            job.w = random.between(1, std::int64_t{1} << random.below(bits + 1));
        });
        const Result result = checkedSolve("block-merge", instance);
        Number sum;
        for (const Piece& piece : result.schedule)
            sum += pieceCost(instance, piece);
        ASSERT_EQ(result.cost, sum) << instance;
    }
}

TEST(BlockMerge, NarratesACascadeThatEndsAtTimeZero)
{
    const Instance instance = makeInstance(Objective::SquaredDeviation, {{.d = 2}, {.d = 4}, {.d = 1, .w = 9}});
    const Result result = checkedSolve("block-merge", instance);
    EXPECT_EQ(stepKinds(result),
              (std::vector<std::string>{"wishes", "arrive", "place", "arrive", "place", "arrive", "conflict", "merge",
                                        "clamp", "conflict", "merge", "clamp", "result"}));
    EXPECT_TRUE(std::get<bool>(result.detail("held_back")->value));
}

TEST(BlockMerge, TimesPartOfTheJobsOnAnyMachine)
{
    const Instance instance = makeInstance(Objective::SquaredDeviation, {{.d = 5}, {.d = 9}, {.d = 5}}, 2);
    EXPECT_EQ(squaredTiming(instance, Order{2, 0}, 1), (Schedule{{2, 1, "7/2"_n, "9/2"_n}, {0, 1, "9/2"_n, "11/2"_n}}));
}

TEST(BlockMerge, ALongRunOutlastsItsTrace)
{
    Random random{2};
    int due = 0;
    const Instance instance =
        randomInstance(Objective::SquaredDeviation, 2000, random, [&](Job& job, Random&) { job.d = (due++ / 2) * 5; });
    EXPECT_TRUE(checkedSolve("block-merge", instance).trace->shortened);
}

} // namespace
} // namespace schedex
