#include "core/algorithms/Registry.h"
#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/common_due_date/MachineForms.h"
#include "core/model/Evaluator.h"
#include "tests/core/algorithms/squared/UnitJobs.h"
#include "tests/support/BruteForce.h"
#include "tests/support/Checked.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

/// What sections 5.1.1 and 5.2.1 give if a block that would start too early is pushed to 0.
Number printedOneDueCost(const Instance& instance)
{
    const Orders orders = common_due_date::dealtOrders(common_due_date::MachineForms(instance.machines),
                                                       sortedByFalling(instance, &Job::w));
    return costOf(instance, squaredTiming(instance, orders));
}

TEST(KoopmansCorrections, TheFirstConstraintOfTheQuadraticProgramSubtractsTheDueDate)
{
    // The printed x₁ ≥ 1 + d₁ would keep a lone job from ending on time.
    EXPECT_EQ(checkedSolve("block-merge", unitJobs({1}, {1})).cost, 0);
}

TEST(KoopmansCorrections, AReleaseDateHoldsItsWholeBlock)
{
    Instance instance = unitJobs({2, 1}, {1});
    instance.jobs[1].r = 5;
    EXPECT_EQ(checkedSolve("block-merge", instance).cost, 25);
}

TEST(KoopmansCorrections, SlotsMustLeaveRoomForAJob)
{
    Instance instance = unitJobs({1, 1}, {1});
    instance.slots = {{1, "3/2"_n}};
    EXPECT_EQ(bruteForceOptimum(instance), std::nullopt);
    EXPECT_EQ(whyNot(algorithmById("slot-assignment"), instance).value().reason,
              "needs slots at least 1 apart and after time 0, but on machine 1 the slot 3/2 is too close to 1");
}

TEST(KoopmansCorrections, ShiftingMustNotPushAJobPastZero)
{
    Instance instance = unitJobs({1, 1, 2}, {1});
    instance.integerTimes = true;
    EXPECT_EQ(checkedSolve("unit-weight-shifting", instance).cost, 2);
}

TEST(KoopmansCorrections, AMachineCanLackADueDate)
{
    EXPECT_EQ(checkedSolve("unit-weight", unitJobs({1, 2}, {1}, 2)).cost, 0);
}

TEST(KoopmansCorrections, ABlockThatStartsTooEarlyIsMirrored)
{
    const Instance instance = unitJobs({"3/2"_n}, {2, 1});
    EXPECT_EQ(printedOneDueCost(instance), "3/4"_n);
    EXPECT_EQ(checkedSolve("squared-common-due", instance).cost, "2/3"_n);
}

TEST(KoopmansCorrections, TheBlocksOfTheorem56StartNoEarlierThanZero)
{
    const Instance instance = unitJobs({"3/2"_n}, {1, 1, 1});
    const Result result = checkedSolve("squared-common-due", instance);
    EXPECT_EQ(result.cost, "11/4"_n);
    EXPECT_EQ(result.schedule.front().start, 0);
}

TEST(KoopmansCorrections, TheConstrainedRangeReachesHalfAUnitFurther)
{
    const Instance instance = unitJobs({"3/2"_n}, {2, 1, 1, 1, 1}, 2);
    EXPECT_GT(printedOneDueCost(instance), "41/12"_n);
    EXPECT_EQ(checkedSolve("squared-common-due", instance).cost, "41/12"_n);
    EXPECT_EQ(bruteForceOptimum(instance), "41/12"_n);
}

TEST(KoopmansCorrections, GreedyInsertionCopesWithMoreMachinesThanJobs)
{
    EXPECT_EQ(checkedSolve("greedy-insertion", unitJobs({1}, {1}, 2)).cost, 0);
}

TEST(KoopmansCorrections, TheExamplesHoldOnlyInTheLimit)
{
    const Number heavy = 10'000;
    const Instance swaps = unitJobs({"16/11"_n, "26/11"_n, -4, 4, 5, 6}, {110, 110, 1, heavy});
    EXPECT_EQ(squaredCost(swaps, allJobs(swaps)), "949/11"_n - 6889 / (221 + 3 * heavy));
    const Instance greedy = unitJobs({2, 3, 4, 6, "29/5"_n, 4}, {heavy, heavy, heavy, heavy, 10, 9});
    EXPECT_EQ(checkedSolve("greedy-insertion", greedy).cost, "2497454/28585"_n);
}

TEST(KoopmansCorrections, TheSchemeStartsNoEarlierThanZero)
{
    const Instance instance = unitJobs({"2/5"_n}, {2, 8});
    const Result result = checkedSolve("additive-scheme", instance, {{"epsilon", "1"}, {"incumbent", "false"}});
    EXPECT_EQ(result.cost, 8);
}

TEST(KoopmansCorrections, Inequality61LosesAFactorOfTwo)
{
    // Its first step needs 2(C − d) ≤ n + k − 1.
    const Instance instance = unitJobs({"1/10"_n}, {1});
    EXPECT_GT(2 * (checkedSolve("additive-scheme", instance).schedule[0].end - instance[0].d), 1);
}

TEST(KoopmansCorrections, AConstrainedProblemCanHaveAnOptimumThatIsNotHeldBack)
{
    const Instance instance = unitJobs({"7/5"_n, "9/10"_n}, {100, 1});
    const Result result = checkedSolve("block-merge", instance);
    EXPECT_EQ(result.cost, bruteForceOptimum(instance));
    EXPECT_FALSE(std::get<bool>(result.detail("held_back")->value));
    EXPECT_LT(bruteForceOptimum(unitJobs({"12/5"_n, "19/10"_n}, {100, 1})), result.cost);
}

} // namespace
} // namespace schedex
