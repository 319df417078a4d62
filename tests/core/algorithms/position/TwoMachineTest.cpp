#include "core/algorithms/position/two_machine/TwoMachineStages.h"
#include "core/model/Errors.h"
#include "tests/core/algorithms/position/PositionInstances.h"
#include "tests/support/Checked.h"
#include "tests/support/PositionCertificate.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

Instance randomTwoMachineInstance(int count, int steepest, Random& random)
{
    const int longest = random.below(2) == 0 ? 3 : 40;
    const int denominator = 1 + random.below(3);
    Instance instance = randomInstance(Objective::PositionLinear, count, random, [&](Job& job, Random& source) {
        job = {.p = randomNumber(source, 1, longest, denominator), .w = randomNumber(source, 0, steepest, denominator)};
    });
    instance.machines = 2;
    return instance;
}

TEST(TwoMachine, TracesTheKnownScheduleBack)
{
    const Instance instance = linearInstance({1, 1, 2, 1, 2}, {5, 4, 3, 2, 1}, 2);
    two_machine::TwoMachineStages stages;
    for (JobId job = 0; job < instance.size(); ++job)
        stages.add(job, instance[job]);
    EXPECT_EQ(stages.traceBack(), (std::vector<Number>{0, "1/2"_n, "3/2"_n, 2, 3}));

    const Result result = checkedSolve("two-machine", instance);
    EXPECT_EQ(result.cost, 25);
    EXPECT_EQ(numberDetail(result, "interruptions"), 2);
}

TEST(TwoMachine, IsCertifiedAndInterruptsAtMostEveryOtherJob)
{
    Random random{1};
    for (int round = 0; round < 400; ++round) {
        const Instance instance =
            randomTwoMachineInstance(round < 396 ? 1 + round % 11 : 80, round % 2 ? 2 : 50, random);
        const Result result = round % 8 < 2 ? checkedSolve("two-machine", instance) : solve(instance, "two-machine");
        ASSERT_TRUE(hasDualCertificate(instance, result.schedule)) << instance;
        EXPECT_LE(numberDetail(result, "interruptions"), (instance.size() - 1) / 2) << instance;
    }
}

TEST(TwoMachine, HandlesNumbersBeyondMachineWords)
{
    Random random{2};
    Instance instance = randomTwoMachineInstance(10, 50, random);
    for (Job& job : instance.jobs) {
        job.p = job.p * "1e25"_n + random.below(9);
        job.w = job.w * "1e25"_n + random.below(9);
    }
    EXPECT_TRUE(hasDualCertificate(instance, checkedSolve("two-machine", instance).schedule));
}

TEST(TwoMachine, ThePlottedDerivativeIsThatOfThePlottedCost)
{
    Random random{3};
    for (int round = 0; round < 30; ++round) {
        const Instance instance = randomTwoMachineInstance(2 + round % 7, 9, random);
        const Result result = solve(instance, "two-machine", {.trace = true});
        const Scene scene = Replay{*result.trace}.seek(instance.size());
        const std::vector<PlotPoint> cost = scene.find("cost/curve", 0).as<Curve>()->points;
        const std::vector<PlotPoint> slope = scene.find("slope/curve", 0).as<Curve>()->points;
        EXPECT_NEAR(cost.back().y, result.cost.toDouble(), 1e-6) << instance;
        for (std::size_t i = 1; i < cost.size(); ++i) {
            const double secant = (cost[i].y - cost[i - 1].y) / (cost[i].x - cost[i - 1].x);
            ASSERT_GE(secant, slope[i - 1].y - 1e-6) << instance << cost[i].x;
            ASSERT_LE(secant, slope[i].y + 1e-6) << instance << cost[i].x;
        }
    }
}

TEST(TwoMachine, RefusesAnyOtherNumberOfMachines)
{
    EXPECT_THROW(solve(linearInstance({1}, {1}, 1), "two-machine"), NotApplicable);
    EXPECT_THROW(solve(linearInstance({1}, {1}, 3), "two-machine"), NotApplicable);
}

} // namespace
} // namespace schedex
