#include "core/algorithms/position/two_machine/TwoMachineStages.h"
#include "tests/core/algorithms/position/PositionInstances.h"
#include "tests/support/Checked.h"
#include "tests/support/PositionCertificate.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

Number certifiedCost(std::string_view algorithm, const Instance& instance)
{
    const Result result = checkedSolve(algorithm, instance);
    EXPECT_TRUE(hasDualCertificate(instance, result.schedule)) << instance;
    return result.cost;
}

/// The slopes are n, …, 1.
Instance twoMachines(const std::vector<Number>& lengths)
{
    std::vector<Number> slopes;
    for (std::size_t slope = lengths.size(); slope > 0; --slope)
        slopes.emplace_back(slope);
    return linearInstance(lengths, slopes, 2);
}

std::vector<two_machine::TwoMachineStage> stagesOf(const Instance& instance)
{
    two_machine::TwoMachineStages stages;
    for (JobId job = 0; job < instance.size(); ++job)
        stages.add(job, instance[job]);
    return stages.all();
}

TEST(SourdCorrections, AJobSendsAtMostOneUnitToASlot)
{
    Instance instance = linearInstance({2}, {1}, 2);
    instance.integerTimes = true;
    EXPECT_EQ(certifiedCost("transportation", instance), 2);
}

TEST(SourdCorrections, Algorithm1TakesTheLargestSlopeOfTheReleasedJobs)
{
    EXPECT_EQ(certifiedCost("largest-slope", linearInstance({1, 1}, {1, 2}, 1)), "5/2"_n);
    const Instance released = makeInstance(Objective::PositionLinear, {{.w = 1}, {.r = 1, .w = 2}});
    EXPECT_EQ(certifiedCost("largest-slope", released), "7/2"_n);
}

TEST(SourdCorrections, Algorithm2ChoosesOnlyAmongJobsWithALatePart)
{
    EXPECT_EQ(certifiedCost("transfer", splitInstance({1, 1}, {1, 2}, {3, 2}, 2)), "11/8"_n);
}

TEST(SourdCorrections, Algorithm2AddsTheTwoSlopes)
{
    EXPECT_EQ(certifiedCost("transfer", splitInstance({2}, {1}, {1}, 2)), 1);
}

TEST(SourdCorrections, Algorithm3StartsWithTheRoomBeforeTheDueDate)
{
    EXPECT_EQ(certifiedCost("symmetric-split", splitInstance({4}, {1}, {1}, 1)), 5);
}

TEST(SourdCorrections, Algorithm3SplitsTheLastJobToo)
{
    EXPECT_EQ(certifiedCost("symmetric-split", splitInstance({2, 4}, {2, 1}, {2, 1}, 2)), 11);
}

TEST(SourdCorrections, TheQuadraticProgramCountsTheLastJobOnce)
{
    EXPECT_EQ(certifiedCost("two-machine", twoMachines({1, 1})), "3/2"_n);
}

TEST(SourdCorrections, Algorithm4RecursesToTheProperSideAndNeedsAFlagForTheCase)
{
    const Instance instance = twoMachines({1, 1, 1, 1});
    EXPECT_EQ(certifiedCost("two-machine", instance), "95/12"_n);
    for (const two_machine::TwoMachineStage& stage : stagesOf(instance))
        EXPECT_LE(2 * stage.flat, stage.work);
}

TEST(SourdCorrections, TheSecondCaseMirrorsInTheWorkBeforeTheJob)
{
    const Instance instance = twoMachines({1, 2, 1});
    const two_machine::TwoMachineStage second = stagesOf(instance)[1];
    EXPECT_FALSE(second.shifts);
    EXPECT_EQ(second.right, 1 - second.left);
    EXPECT_EQ(certifiedCost("two-machine", instance), 7);
}

TEST(SourdCorrections, TheDerivativeCanJumpBeforeTheFunctionIsConstant)
{
    const Result result = checkedSolve("two-machine", twoMachines({2, 1, 1}));
    const Scene scene = Replay{*result.trace}.seek(3);
    const std::vector<PlotPoint> slope = scene.find("slope/curve", 0).as<Curve>()->points;
    const auto after = std::ranges::find_if(slope, [](const PlotPoint& point) { return point.x > 1; });
    EXPECT_NEAR(after[-1].y, -3, 0.1);
    EXPECT_NEAR(after[0].y, -2, 0.1);
    EXPECT_EQ(certifiedCost("two-machine", twoMachines({2, 1, 1, 1})), "119/8"_n);
}

} // namespace
} // namespace schedex
