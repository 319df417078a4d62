#include "core/algorithms/Registry.h"
#include "core/algorithms/Solve.h"
#include "core/algorithms/common/Timing.h"
#include "core/model/Evaluator.h"
#include "tests/support/Checked.h"
#include "tests/support/MixedInstances.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace schedex {
namespace {

Instance crowdedTable(Objective objective, int count, int machines, bool releases, std::uint64_t seed = 1)
{
    Random random{seed};
    const int work = 10 * count / machines;
    Instance instance = randomInstance(objective, count, random, [&](Job& job, Random& draw) {
        job.p = draw.between(1, 20);
        job.r = releases ? draw.between(0, work / 2) : 0;
        job.d = job.r + draw.between(work / 10, work / 2);
        for (const Field weight : {&Job::w, &Job::alpha, &Job::beta})
            job.*weight = draw.between(1, 10);
    });
    instance.machines = machines;
    return instance;
}

Instance shiftedAndScaled(Instance instance, const Number& shift, const Number& factor)
{
    for (Job& job : instance.jobs) {
        job.p *= factor;
        job.r = job.r * factor + shift;
        job.d = job.d * factor + shift;
        for (const Field weight : {&Job::w, &Job::alpha, &Job::beta})
            job.*weight *= "3/7"_n;
    }
    return instance;
}

TEST(Automatic, EvenWithoutTimeIsNoWorseThanAnyRule)
{
    for (const ObjectiveInfo& objective : allObjectives()) {
        for (const int count : {8, 70}) {
            const Instance instance = crowdedTable(objective.objective, count, objective.maximised ? 1 : 3, true);
            if (objective.pricesPositions)
                continue;
            const Result result = solve(instance, "auto", {.timeLimitSeconds = 1e-9});
            for (const char* id :
                 {"edd", "wspt", "spt", "lpt", "fcfs", "min-slack", "critical-ratio", "atc", "mdd", "table-order"}) {
                if (whyNot(algorithmById(id), instance) ||
                    (objective.maximised && id == std::string_view{"table-order"}))
                    continue;
                EXPECT_FALSE(isBetter(instance.objective, solve(instance, id).cost, result.cost)) << id << instance;
            }
        }
    }
}

TEST(Automatic, ARuleStandsUnderItsOwnNameWhereASpecialistIsCutShort)
{
    Instance instance = crowdedTable(Objective::SquaredDeviation, 900, 1, false);
    instance.integerTimes = true;
    for (Job& job : instance.jobs) {
        job.p = 1;
        job.d = (job.d / 10).floor();
    }
    ASSERT_EQ(bestAlgorithm(instance)->id, "slot-assignment");
    const Result result = solve(instance, "auto", {.timeLimitSeconds = 1e-9});
    EXPECT_TRUE(result.cutShort);
    EXPECT_NE(result.algorithm, "slot-assignment");
    EXPECT_EQ(result.cost, solve(instance, result.algorithm).cost);
}

TEST(Automatic, ARuleThatCostsNothingEndsIt)
{
    Instance instance = crowdedTable(Objective::WeightedLateJobs, 100, 1, true);
    for (Job& job : instance.jobs) {
        job.p = 7;
        job.d += 10'000;
    }
    const Result result = checkedSolve("auto", instance);
    EXPECT_EQ(result.algorithm, "edd");
    EXPECT_EQ(result.status, Status::Optimal);
}

TEST(Automatic, ProvesTwentyJobsUnderEveryObjectiveTheSameEachTimeWhereverTheyLie)
{
    for (const ObjectiveInfo& objective : allObjectives().first(7)) {
        for (const int machines : {1, 3}) {
            const Instance instance =
                crowdedTable(objective.objective, 20, machines, machines == 1 || !objective.readsDue);
            const Result result = checkedSolve("auto", instance);
            EXPECT_EQ(result.status, Status::Optimal) << instance;
            const Instance moved = shiftedAndScaled(instance, "1700000000000.5"_n, "0.03"_n);
            const Result other = checkedSolve("auto", moved);
            EXPECT_EQ(other.status, Status::Optimal) << moved;
            EXPECT_EQ(costOf(instance, inOrder(instance, ordersOf(other.schedule, machines))), result.cost) << instance;
        }
    }
}

TEST(Automatic, AShiftOrAScaleHidesNoSpecialist)
{
    Instance instance = crowdedTable(Objective::SquaredDeviation, 300, 1, false);
    for (Job& job : instance.jobs) {
        job.p = 1;
        job.w = 1;
        job.d /= 7;
    }
    const Result plain = solve(instance, "auto");
    const Result moved = checkedSolve("auto", shiftedAndScaled(instance, 5, 14));
    EXPECT_EQ(moved.algorithm, plain.algorithm);
    EXPECT_EQ(moved.status, Status::Optimal);
    EXPECT_EQ(moved.cost, plain.cost * 14 * 14 * "3/7"_n);
}

TEST(Automatic, EqualLengthsOnSeveralMachinesGoToAssignment)
{
    Instance instance = crowdedTable(Objective::WeightedTardiness, 150, 4, true);
    for (Job& job : instance.jobs) {
        job.p = 10;
        job.r = (job.r / 10).floor() * 10;
    }
    const Result result = checkedSolve("auto", instance);
    EXPECT_EQ(result.detail("method")->text(), "assignment");
    EXPECT_EQ(result.status, Status::Optimal);
}

TEST(Automatic, TriesSpecialistsThatPromiseNothingByThemselves)
{
    Random random{4};
    const Instance instance = randomInstance(Objective::WeightedTardiness, 30, random, [](Job& job, Random& draw) {
        job.p = randomNumber(draw, 1, 100, 10'000);
        job.d = 700;
        job.w = draw.between(1, 10);
    });
    const Result result = solve(instance, "auto");
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_NE(findAlgorithm(result.detail("method")->text()), nullptr);
}

TEST(Automatic, DoesNotWaitForAPolynomialOfHighDegree)
{
    Instance instance = crowdedTable(Objective::WeightedLateJobs, 100, 1, true);
    for (Job& job : instance.jobs) {
        job.p = 53;
        job.r *= 5;
        job.d *= 5;
    }
    ASSERT_EQ(bestAlgorithm(instance)->id, "baptiste-late-jobs");
    const Result result = solve(instance, "auto");
    EXPECT_EQ(result.algorithm, "exact");
    EXPECT_EQ(result.status, Status::Optimal);
}

TEST(Automatic, GoesOnUntilItIsStoppedAndReportsOnlyGains)
{
    Instance instance = crowdedTable(Objective::EarlinessTardiness, 40, 1, true);
    Random random{5};
    addRandomPrecedence(instance, random);
    std::vector<Number> costs;
    std::vector<Number> bounds;
    const auto listen = [&](const Progress& news) {
        if (news.cost)
            costs.push_back(*news.cost);
        if (news.bound)
            bounds.push_back(*news.bound);
    };
    const Result result = solve(instance, "auto", {.timeLimitSeconds = 1, .onProgress = listen});
    EXPECT_TRUE(result.cutShort || result.status == Status::Optimal);
    EXPECT_EQ(std::ranges::adjacent_find(costs, std::less_equal{}), costs.end());
    EXPECT_EQ(std::ranges::adjacent_find(bounds, std::greater_equal{}), bounds.end());
    EXPECT_EQ(costs.back(), result.cost);
}

TEST(Automatic, TiesThatHoldUpTheRelaxationGoToTheSearchOverSets)
{
    Instance instance = crowdedTable(Objective::SquaredDeviation, 14, 3, true);
    for (Job& job : instance.jobs) {
        job.p = 2;
        job.r = (job.r / 8).floor();
        job.d = 8;
        job.w = job.w > 5 ? 2 : 1;
    }
    const Result result = checkedSolve("auto", instance);
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_EQ(result.cost, solve(instance, "exact", {.options = {{"method", "general"}}}).cost);
}

TEST(Automatic, BoundsLieOnTheGrainOfTheCosts)
{
    for (const Objective objective : {Objective::WeightedCompletion, Objective::Makespan}) {
        Instance instance = crowdedTable(objective, 61, 7, false);
        Random random{6};
        instance.integerTimes = true;
        addRandomSetups(instance, random);
        for (Job& job : instance.jobs)
            job.w *= 10;
        const Result result = solve(instance, "auto", {.timeLimitSeconds = 1e-9});
        EXPECT_TRUE((result.bound.value() / (objective == Objective::Makespan ? 1 : 10)).isInteger()) << *result.bound;
    }
}

TEST(Automatic, LocalSearchKeepsToSlotsFarFromTimeZero)
{
    const Number origin = "1e18"_n;
    Instance instance = makeInstance(Objective::SquaredDeviation, {{.p = "5/2"_n, .r = origin, .d = origin + 4},
                                                                   {.p = "1/2"_n, .r = origin, .d = origin + 1},
                                                                   {.p = 1, .r = origin, .d = origin + 3}});
    instance.slots = {{origin + 3, origin + "7/2"_n, origin + 5}};
    EXPECT_EQ(solve(instance, "iterated-search").cost, solve(instance, "exact").cost);
}

TEST(RunAside, EndsByItsOwnLimitsWithoutCuttingTheRunShort)
{
    std::stop_source outer;
    const RunSettings settings{.stop = outer.get_token()};
    const schedex::Run run{settings, {}, nullptr};
    const schedex::Run counted = run.aside(7, {}, 2);
    EXPECT_EQ(counted.seed(), 7U);
    EXPECT_FALSE(counted.shouldStop());
    EXPECT_FALSE(counted.shouldStop());
    EXPECT_TRUE(counted.shouldStop());
    EXPECT_FALSE(run.shouldStop());
    outer.request_stop();
    EXPECT_TRUE(run.aside(1).shouldStop());
    EXPECT_TRUE(run.wasCutShort());
}

} // namespace
} // namespace schedex
