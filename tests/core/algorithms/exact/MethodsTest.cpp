#include "core/algorithms/Solve.h"
#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/exact/OnTimeSearch.h"
#include "core/algorithms/exact/Portfolio.h"
#include "core/algorithms/exact/Traits.h"
#include "core/algorithms/exact/slots/EqualSlots.h"
#include "core/algorithms/exact/targets/Targets.h"
#include "core/model/Evaluator.h"
#include "tests/support/BruteForce.h"
#include "tests/support/Checked.h"
#include "tests/support/MixedInstances.h"

#include <gtest/gtest.h>

#include <array>

namespace schedex {
namespace {

constexpr std::array linearSums{Objective::EarlinessTardiness, Objective::WeightedTardiness,
                                Objective::WeightedCompletion, Objective::WeightedLateJobs};

Number checkedCostOf(const Instance& instance, Schedule schedule)
{
    normalise(schedule);
    EXPECT_EQ(whyInfeasible(instance, schedule), std::nullopt) << instance;
    return costOf(instance, schedule);
}

Instance bottleneckTable(int count, Random& random)
{
    Instance instance =
        mixedInstance(random.below(2) == 0 ? Objective::Makespan : Objective::MaximumLateness, count, random);
    instance.machines = 1 + random.below(3);
    for (Job& job : instance.jobs) {
        job.p *= 1 + random.below(5);
        job.r = (job.r / instance.machines).floor();
    }
    if (random.below(3) == 0)
        addRandomDeadlines(instance, random, DeadlineFit::Feasible);
    return instance;
}

TEST(Targets, MatchBruteForce)
{
    Random random{21};
    for (int trial = 0; trial < 200; ++trial) {
        const Instance instance = bottleneckTable(2 + random.below(5), random);
        const Result result = checkedSolve("exact", instance, {{"method", "relaxation"}});
        EXPECT_EQ(result.status, Status::Optimal) << instance;
        EXPECT_EQ(result.cost, bruteForceOptimum(instance)) << instance;
    }
}

TEST(Targets, TheRelaxationDecidesEachAsBruteForceDoes)
{
    Random random{22};
    const RunSettings settings;
    for (int trial = 0; trial < 200; ++trial) {
        const Instance instance = bottleneckTable(3 + random.below(4), random);
        const Number optimum = bruteForceOptimum(instance).value();
        Instance poorer = instance;
        setObjective(poorer, Objective::WeightedCompletion);
        const Schedule start = solve(poorer, "exact").schedule;
        const bool isPossible = random.below(2) == 0;
        const Number target = optimum - (isPossible ? 0 : exact::bottleneckGrain(instance));
        schedex::Run run{settings, {}, nullptr};
        const RelaxedSolution decided = decideTarget(instance, target, start, run, HUGE_VAL);
        EXPECT_EQ(*decided.bound > 0, !isPossible) << instance;
        EXPECT_EQ(checkedCostOf(instance, decided.schedule) <= target, isPossible) << instance;
    }
}

TEST(EqualSlots, MatchBruteForce)
{
    Random random{23};
    const RunSettings settings;
    int impossible = 0;
    for (int trial = 0; trial < 400; ++trial) {
        const Number length = Number::ratio(1 + random.below(4), 1 + random.below(2));
        const Number first = Number::ratio(random.below(7), 3);
        Instance instance = mixedInstance(linearSums[random.below(4)], 1 + random.below(6), random);
        instance.integerTimes = false;
        instance.machines = 1 + random.below(3);
        const bool mayWait = instance.objective == Objective::EarlinessTardiness;
        for (Job& job : instance.jobs) {
            job.p = length;
            job.r = first + length * random.below(3);
            job.d = mayWait ? first + length * (random.below(7) - 1) : job.d / 3;
            if (random.below(3) == 0)
                job.deadline = job.r + length * (1 + random.below(2));
        }
        ASSERT_TRUE(equalSlotsApply(instance)) << instance;
        schedex::Run run{settings, {}, nullptr};
        const std::optional<Solution> solution = solveByEqualSlots(instance, run);
        EXPECT_EQ(solution ? std::optional{checkedCostOf(instance, solution->schedule)} : std::nullopt,
                  bruteForceOptimum(instance))
            << instance;
        impossible += solution ? 0 : 1;
    }
    EXPECT_GT(impossible, 0);
}

TEST(EqualSlots, NeedDatesThatLieWholeLengthsApart)
{
    Instance instance =
        makeInstance(Objective::WeightedTardiness, {{.p = 2, .r = 1, .d = 4}, {.p = 2, .r = 3, .d = 4}}, 2);
    EXPECT_TRUE(equalSlotsApply(instance));
    setObjective(instance, Objective::EarlinessTardiness);
    EXPECT_FALSE(equalSlotsApply(instance));
    setObjective(instance, Objective::WeightedTardiness);
    instance.jobs[1].r = 2;
    EXPECT_FALSE(equalSlotsApply(instance));
}

TEST(OnTimeSearch, FindsTheOptimumOfSmallTables)
{
    Random random{24};
    const RunSettings settings;
    for (int trial = 0; trial < 150; ++trial) {
        Instance instance = mixedInstance(Objective::WeightedLateJobs, 2 + random.below(6), random);
        instance.machines = 1 + random.below(2);
        for (Job& job : instance.jobs)
            job.d = job.r + job.d / 4;
        const Orders orders =
            exact::searchOnTimeJobs(instance, tableOrders(instance), 3000, schedex::Run{settings, {}, nullptr});
        EXPECT_EQ(checkedCostOf(instance, leftShifted(instance, orders)), bruteForceOptimum(instance)) << instance;
    }
}

/// Each constraint that the relaxation must drop, from a poor schedule and no useful bound.
TEST(Portfolio, NeverPassesTheOptimumAndReachesIt)
{
    Random random{25};
    int proved = 0;
    for (int trial = 0; trial < 60; ++trial) {
        const Objective objective = std::array{Objective::WeightedTardiness, Objective::WeightedCompletion,
                                               Objective::MaximumLateness, Objective::Makespan}[trial % 4];
        const int kind = 1 + random.below(4);
        Instance instance = mixedInstance(objective, kind == 4 ? 2 : 3 + random.below(3), random);
        instance.machines = 1 + random.below(2);
        if (kind % 2 == 1)
            addRandomPrecedence(instance, random);
        if (kind == 2 || kind == 3)
            addRandomSetups(instance, random);
        if (kind == 4) {
            instance.integerTimes = false;
            addRandomSlots(instance, 14, random);
        }
        const Number optimum = bruteForceOptimum(instance).value();
        const Solution first{solve(instance, "iterated-search", {.options = {{"iterations", "1"}}}).schedule,
                             Status::Feasible, -1000};
        std::stop_source stop;
        std::optional<Number> cost;
        bool isBounded = false;
        const auto listen = [&](const Progress& news) {
            cost = news.cost ? news.cost : cost;
            EXPECT_LE(news.bound.value_or(optimum), optimum) << instance;
            isBounded = isBounded || news.bound > -1000;
            if (isBounded && cost == optimum)
                stop.request_stop();
        };
        const RunSettings settings{.stop = stop.get_token(), .onProgress = listen};
        schedex::Run run{settings, {}, nullptr};
        const Solution solution = exact::carriedOn(instance, run, first, false);
        EXPECT_EQ(checkedCostOf(instance, solution.schedule), optimum) << instance;
        EXPECT_TRUE(isBounded) << instance;
        proved += solution.status == Status::Optimal ? 1 : 0;
    }
    EXPECT_GT(proved, 5);
}

TEST(Normalised, KeepsEveryOptimumAndItsGrain)
{
    Random random{26};
    for (int trial = 0; trial < 400; ++trial) {
        const Objective objective = allObjectives()[random.below(7)].objective;
        Instance instance = mixedInstance(objective, 1 + random.below(4), random);
        instance.machines = 1 + random.below(2);
        const int factor = 1 + random.below(4);
        const int shift = random.below(20);
        for (Job& job : instance.jobs) {
            job.p *= factor;
            job.r = job.r * factor + shift;
            job.d = job.d * factor + shift;
        }
        if (instance.machines == 1 && random.below(3) == 0)
            addRandomPrecedence(instance, random);
        if (random.below(3) == 0)
            addRandomDeadlines(instance, random, DeadlineFit::Feasible);
        else if (random.below(3) == 0)
            addRandomSetups(instance, random);
        const Normalised table{instance};
        const Result reduced = solve(table.instance(), "exact");
        const Number optimum = bruteForceOptimum(instance).value();
        EXPECT_EQ(table.restoredCost(reduced.cost), optimum) << instance;
        EXPECT_EQ(checkedCostOf(instance, table.restored(reduced.schedule)), optimum) << instance;
        EXPECT_TRUE(table.costGrain() == 0 || (reduced.cost / table.costGrain()).isInteger()) << instance;
    }
}

TEST(Normalised, MapsCostsBackUnderEveryObjective)
{
    Random random{27};
    for (const ObjectiveInfo& objective : allObjectives()) {
        for (int trial = 0; trial < 30; ++trial) {
            Instance instance = mixedInstance(objective.objective, 1 + random.below(4), random);
            for (Job& job : instance.jobs) {
                job.p *= 6;
                job.r = 6 * job.r + 11;
                job.d = 6 * job.d + 11;
            }
            const Normalised table{instance};
            const Schedule schedule = leftShifted(table.instance(), tableOrders(table.instance()));
            EXPECT_EQ(table.restoredCost(costOf(table.instance(), schedule)),
                      costOf(instance, table.restored(schedule)))
                << instance;
        }
    }
}

} // namespace
} // namespace schedex
