#include "core/algorithms/Families.h"
#include "core/algorithms/Registry.h"
#include "tests/support/Checked.h"
#include "tests/support/EqualLengthInstances.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

namespace schedex::equal_length {
namespace {

std::string reasonAgainst(std::string_view algorithm, const Instance& instance)
{
    const WhyNot obstacle = whyNot(algorithmById(algorithm), instance);
    return obstacle ? obstacle->reason : "";
}

Instance withOneDueDate(Instance instance)
{
    for (Job& job : instance.jobs)
        job.d = instance.size() * job.p / 2;
    return instance;
}

TEST(EqualLengthLimits, EveryAlgorithmNamesTheJobOfAnotherLength)
{
    ASSERT_EQ(equalLengthFamily().size(), 12);
    for (const Algorithm& algorithm : equalLengthFamily()) {
        Instance instance = withLength(2, {{0, 1}, {0, 1}, {0, 1}}, algorithm.objectives[0]);
        instance.jobs[1].p = 3;
        EXPECT_TRUE(reasonAgainst(algorithm.id, instance).starts_with("needs equal lengths, but J2 has 3"))
            << algorithm.id;
    }
}

TEST(EqualLengthLimits, ExponentialMethodsRefuseBeforehand)
{
    const Instance instance = experimentInstance(60, 10, 1);
    for (const char* algorithm : {"subset-dp", "branch-and-bound", "anchor-assignment"})
        EXPECT_TRUE(reasonAgainst(algorithm, instance).starts_with("reaches")) << algorithm;
    EXPECT_TRUE(reasonAgainst("narrow-due-dates", withOneDueDate(instance)).starts_with("reaches"));
}

TEST(EqualLengthLimits, SpecialCasesSayWhatBreaksThemAndHowToMendIt)
{
    const Instance instance = withLength(2, {{0, 1, 1}, {0, 2, 2}, {0, 4, 3}});
    EXPECT_EQ(reasonAgainst("narrow-due-dates", instance),
              "needs due dates at most one length, 2, apart, but J1 is due at 1 and J3 at 4");
    EXPECT_NE(reasonAgainst("one-free-job", instance).find("J3 is heavier and due later than J2"), std::string::npos);
    for (const char* algorithm : {"narrow-due-dates", "one-free-job"}) {
        Instance mended = instance;
        whyNot(algorithmById(algorithm), instance)->remedy->apply(mended);
        EXPECT_EQ(reasonAgainst(algorithm, mended), "");
    }
}

TEST(EqualLengthLimits, AStoppedRunReturnsAScheduleAndClaimsNothing)
{
    std::stop_source stop;
    stop.request_stop();
    const std::vector<std::pair<std::string, Instance>> runs{
        {"subset-dp", experimentInstance(18, 10, 1)},
        {"anchor-assignment", experimentInstance(20, 10, 1)},
        {"branch-and-bound", experimentInstance(16, 10, 1)},
        {"baptiste", withOneDueDate(experimentInstance(100, 10, 1))},
        {"baptiste-late-jobs", withOneDueDate(experimentInstance(60, 10, 1, Objective::WeightedLateJobs))},
        {"one-free-job", withOneDueDate(experimentInstance(30, 10, 1))},
        {"narrow-due-dates", withOneDueDate(experimentInstance(30, 10, 1))},
        {"aligned-assignment", withOneDueDate(experimentInstance(2'000, 10, 1))},
        {"shift-search", experimentInstance(200, 10, 1)}};
    for (const auto& [algorithm, instance] : runs) {
        const Result result = solve(instance, algorithm, {.stop = stop.get_token(), .trace = true});
        EXPECT_TRUE(result.cutShort) << algorithm;
        EXPECT_EQ(result.status, Status::Feasible) << algorithm;
    }
}

TEST(EqualLengthLimits, DynamicProgramsFallBackAtTheMemoryLimit)
{
    const Instance instance = withOneDueDate(experimentInstance(18, 10, 1));
    const auto expectFallback = [&](std::string_view algorithm, const Options& options) {
        const Result result = solve(instance, algorithm, {.options = options, .memoryLimitBytes = 500, .trace = true});
        EXPECT_EQ(result.status, Status::Feasible) << algorithm;
        EXPECT_EQ(stepKinds(result).end()[-2], "give-up") << algorithm;
    };
    for (const char* algorithm : {"subset-dp", "baptiste", "one-free-job"})
        expectFallback(algorithm, {});
    expectFallback("left-shift-dp", {{"shift", "J18,J12,J15"}});
}

} // namespace
} // namespace schedex::equal_length
