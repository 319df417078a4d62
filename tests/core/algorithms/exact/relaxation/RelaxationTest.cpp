#include "core/algorithms/exact/relaxation/Relaxation.h"

#include "core/algorithms/Solve.h"
#include "core/algorithms/exact/relaxation/Branching.h"
#include "core/algorithms/exact/relaxation/Decomposition.h"
#include "core/algorithms/exact/relaxation/Stages.h"
#include "core/lab/Generators.h"
#include "core/model/Evaluator.h"
#include "core/trace/Recorder.h"
#include "tests/support/BruteForce.h"
#include "tests/support/MixedInstances.h"

#include <gtest/gtest.h>

#include <set>

namespace schedex::relaxation {
namespace {

using Kinds = std::set<std::string>;

constexpr std::array integerTimeObjectives{Objective::EarlinessTardiness, Objective::WeightedTardiness,
                                           Objective::WeightedCompletion};

constexpr std::array sumObjectives{Objective::EarlinessTardiness, Objective::WeightedTardiness,
                                   Objective::WeightedCompletion, Objective::WeightedLateJobs,
                                   Objective::SquaredDeviation};

/// With these, most of the work falls to remembering jobs, or to the search.
const Tuning narrow{.localSearchFrom = maxJobs, .patience = 0, .breadth = 0.01};
const Tuning hasty{.localSearchFrom = maxJobs, .patience = 0};
const Tuning priced{.localSearchFrom = 2, .patience = 0.2, .breadth = 0.01};

/// Random ones. Under deadlines, those of the shortest makespan.
Orders poorOrders(const Instance& instance, Random& random)
{
    if (hasDeadlines(instance)) {
        Instance hurried = instance;
        setObjective(hurried, Objective::Makespan);
        return ordersOf(solve(hurried, "exact").schedule, instance.machines);
    }
    Order jobs = allJobs(instance);
    random.shuffle(jobs);
    Orders orders(instance.machines);
    for (const JobId job : jobs)
        orders[random.below(instance.machines)].push_back(job);
    return orders;
}

/// Runs the engine from poor orders. No bound on the way may pass the optimum.
void expectProof(const Instance& instance, const Number& optimum, const Tuning& tuning, Random& random, Kinds& kinds)
{
    const RunSettings settings;
    Recorder recorder;
    schedex::Run run{settings, {}, &recorder};
    Bounds bounds{instance, poorOrders(instance, random), {.onLower = [&](const Bounds& now) {
                      EXPECT_LE(now.lower(), optimum) << instance;
                  }}};
    const bool usesPrices = tuning.localSearchFrom == priced.localSearchFrom;
    Narrator narrate{bounds, run, usesPrices};
    Proof proof{bounds, narrate, run, tuning};
    if (instance.objective == Objective::SquaredDeviation && suitsRelaxation(instance)) {
        solveInGroups(proof);
    } else if (usesPrices) {
        closeGapByPricesFirst(proof);
    } else {
        const Normalised table{instance};
        IntegerTimeModel model{table, bounds.upper()};
        closeGap(proof, model);
    }
    EXPECT_TRUE(bounds.haveMet()) << instance;
    EXPECT_EQ(bounds.upper(), optimum) << instance;
    const Kinds decisive{"relax", "bound", "prices", "eliminate", "neighbours", "refine", "remember", "proof"};
    for (const Step& step : recorder.finish().steps) {
        kinds.insert(step.kind);
        EXPECT_TRUE(step.why || !decisive.contains(step.kind)) << step.text;
    }
}

Kinds expectProofs(int count, const std::function<Instance(Random&)>& draw,
                   const std::function<Number(const Instance&)>& oracle)
{
    Random random{7};
    Kinds kinds;
    for (int trial = 0; trial < count; ++trial) {
        const Instance instance = draw(random);
        EXPECT_TRUE(relaxationApplies(instance)) << instance;
        const Number optimum = oracle(instance);
        for (Tuning tuning : {Tuning{}, narrow, hasty, priced}) {
            // Without any multipliers, a tree over this many jobs would be an enumeration.
            if (instance.size() > 6 && branches(instance))
                tuning.patience = std::max(tuning.patience, 0.3);
            expectProof(instance, optimum, tuning, random, kinds);
        }
    }
    return kinds;
}

Number byBruteForce(const Instance& instance)
{
    return *bruteForceOptimum(instance);
}

Number bySetsOfJobs(const Instance& instance)
{
    const Result result = solve(instance, "exact", {.options = {{"method", "general"}}});
    EXPECT_EQ(result.status, Status::Optimal);
    return result.cost;
}

void expectAmong(const Kinds& kinds, const Kinds& wanted)
{
    for (const std::string& kind : wanted)
        EXPECT_TRUE(kinds.contains(kind)) << "no instance came to a step of kind " << kind;
}

Instance unitJobs(int count, Random& random)
{
    const int denominator = 1 + random.below(4);
    const int earliest = random.below(3) * count / 2 - 2;
    const int latest = earliest + 1 + random.below(count + 2);
    const int lightest = std::array{0, 1, 1, 1000}[random.below(4)];
    const int heaviest = lightest + std::array{1, 3, 10, 10'000}[random.below(4)];
    return randomInstance(Objective::SquaredDeviation, count, random, [&](Job& job, Random& draw) {
        job.d = randomNumber(draw, earliest, latest, denominator);
        job.w = randomNumber(draw, lightest, heaviest, denominator);
    });
}

/// Crowded enough that the relaxation is tempted to cheat.
Instance integerJobs(int count, Random& random)
{
    const int shortest = 1 + random.below(6);
    const int longest = shortest + random.below(3) * 6;
    const int work = count * (shortest + longest) / 2;
    const int latestRelease = random.below(3) * work / 3;
    const int earliestDue = random.below(work);
    const int latestDue = earliestDue + random.below(3) * work / 4;
    const int heaviest = random.below(2) == 0 ? 2 : 10;
    return randomInstance(integerTimeObjectives[random.below(3)], count, random, [&](Job& job, Random& draw) {
        job.p = draw.between(shortest, longest);
        job.r = draw.between(0, latestRelease);
        job.d = draw.between(earliestDue, latestDue);
        for (const Field weight : {&Job::w, &Job::alpha, &Job::beta})
            job.*weight = draw.between(1, heaviest);
    });
}

Solution solved(const Instance& instance, const RunSettings& settings = {}, Recorder* recorder = nullptr)
{
    schedex::Run run{settings, {}, recorder};
    Solution solution = solveByRelaxation(instance, run);
    normalise(solution.schedule);
    EXPECT_EQ(whyInfeasible(instance, solution.schedule), std::nullopt) << instance;
    return solution;
}

Instance tardyJobs(int count)
{
    Random random{3};
    return randomInstance(Objective::WeightedTardiness, count, random, [&](Job& job, Random& draw) {
        job.p = draw.between(1, 30);
        job.d = draw.between(4 * count, 8 * count);
        job.w = draw.between(1, 10);
    });
}

TEST(Relaxation, MatchesBruteForceWithFractionsReleasesAndZeroWeights)
{
    const auto draw = [](Random& random) {
        return mixedInstance(integerTimeObjectives[random.below(3)], 1 + random.below(5), random);
    };
    expectAmong(expectProofs(150, draw, byBruteForce), {"eliminate", "neighbours", "search", "proof"});
}

TEST(Relaxation, MatchesBruteForceOnUnitJobsInRealTime)
{
    const auto draw = [](Random& random) { return unitJobs(1 + random.below(5), random); };
    expectAmong(expectProofs(100, draw, byBruteForce), {"split", "unite", "eliminate", "refine", "search"});
}

TEST(Relaxation, MatchesTheSearchOverSetsOnLargerTables)
{
    const auto draw = [](Random& random) { return integerJobs(8 + random.below(4), random); };
    expectAmong(expectProofs(80, draw, bySetsOfJobs), {"eliminate", "remember", "search"});
}

TEST(Relaxation, MatchesTheSearchOverSetsOnMoreUnitJobs)
{
    const auto draw = [](Random& random) { return unitJobs(7 + random.below(4), random); };
    expectAmong(expectProofs(40, draw, bySetsOfJobs), {"refine", "remember", "search"});
}

/// Any sum on up to four machines, sometimes with deadlines, and sometimes far from time 0.
Instance varied(Instance instance, Random& random, bool withDeadlines = true)
{
    setObjective(instance, sumObjectives[random.below(5)]);
    instance.machines = 1 + random.below(4);
    const Number shift = std::array<Number, 4>{0, 0, 7, 1'700'000'000'000}[random.below(4)];
    const int crowding = 1 + random.below(instance.machines);
    for (Job& job : instance.jobs) {
        job.r = (job.r / crowding).floor() + shift + (job.r - job.r.floor());
        job.d = (job.d / crowding).floor() + shift + (job.d - job.d.floor());
    }
    if (withDeadlines && random.below(3) == 0)
        addRandomDeadlines(instance, random, DeadlineFit::Feasible);
    return instance;
}

TEST(Relaxation, MatchesBruteForceUnderEverySumOnSeveralMachinesAndWithDeadlines)
{
    const auto draw = [](Random& random) {
        return varied(mixedInstance(Objective::EarlinessTardiness, 1 + random.below(5), random), random);
    };
    expectAmong(expectProofs(400, draw, byBruteForce),
                {"price", "eliminate", "neighbours", "refine", "branch", "proof"});
}

TEST(Relaxation, MatchesTheSearchOverSetsOnLargerTablesOfEveryKind)
{
    const auto draw = [](Random& random) { return varied(integerJobs(7 + random.below(4), random), random); };
    expectAmong(expectProofs(150, draw, bySetsOfJobs), {"price", "eliminate", "refine", "branch", "search"});
}

TEST(Relaxation, MatchesTheSearchOverSetsWhereMachinesNeverWait)
{
    const auto draw = [](Random& random) {
        Instance instance = integerJobs(7 + random.below(4), random);
        setObjective(instance, random.below(4) == 0 ? Objective::WeightedCompletion : Objective::WeightedTardiness);
        instance.machines = 2 + random.below(5);
        const int stride = 1 + random.below(3);
        for (Job& job : instance.jobs) {
            job.r = 0;
            job.p *= stride;
            job.d = (job.d * stride / instance.machines).floor();
        }
        return instance;
    };
    expectAmong(expectProofs(120, draw, bySetsOfJobs), {"price", "bound", "search"});
}

TEST(Relaxation, BlocksThatAnyMachineCouldTakeDoNotMultiply)
{
    // Twelve crowds of four, far apart. In each, two jobs share a machine and miss their date by 3/2 each.
    Instance instance = blankInstance(Objective::SquaredDeviation, 48);
    instance.machines = 3;
    for (JobId job = 0; job < instance.size(); ++job) {
        instance.jobs[job].p = 3;
        instance.jobs[job].d = 20 * (1 + job / 4);
        instance.jobs[job].w = job % 4 < 2 ? 1 : 5 + job % 4;
    }
    const Solution solution = solved(instance);
    EXPECT_EQ(solution.status, Status::Optimal);
    EXPECT_EQ(costOf(instance, solution.schedule), 12 * "9/2"_n);
}

TEST(Relaxation, LongEqualJobsNeedFewTimes)
{
    const std::int64_t length = 1'000'003;
    const auto draw = [&](Random& random) {
        return randomInstance(integerTimeObjectives[random.below(2)], 5, random, [&](Job& job, Random& next) {
            job = {.name = job.name, .p = length, .r = next.between(0, 3 * length), .d = next.between(0, 5 * length)};
            job.w = job.beta = next.between(1, 120);
        });
    };
    expectProofs(20, draw, byBruteForce);
}

TEST(Relaxation, FarDueDatesCostNoPrecision)
{
    const auto draw = [](Random& random) {
        Instance instance = unitJobs(4, random);
        for (Job& job : instance.jobs)
            job.d += random.between(-1, 2) * 100'000'000'000;
        return instance;
    };
    expectProofs(30, draw, byBruteForce);
}

TEST(Relaxation, TiesInSeparateOrTouchingPairsDoNotMultiply)
{
    // Either order of a pair costs 2/3. At the smallest distance, pairs must take turns or keep apart.
    for (const Number& distance : {"5/3"_n, "2"_n, "13/6"_n, "5"_n}) {
        Instance instance = blankInstance(Objective::SquaredDeviation, 60);
        for (JobId job = 0; job < instance.size(); ++job) {
            instance.jobs[job].d = 5 + distance * (job / 2);
            instance.jobs[job].w = 1 + job % 2;
        }
        Random{1}.shuffle(instance.jobs);
        const Solution solution = solved(instance);
        EXPECT_EQ(solution.status, Status::Optimal);
        EXPECT_EQ(costOf(instance, solution.schedule) == 20, distance >= 2);
    }
}

TEST(Relaxation, TiesWithinOneBlockAgreeWithTheCommonDueDateAlgorithm)
{
    for (const Number& due : {"12"_n, "25/2"_n, "20"_n, "100"_n}) {
        for (const int lightest : {1, 1000}) {
            Instance instance = blankInstance(Objective::SquaredDeviation, 40);
            for (JobId job = 0; job < instance.size(); ++job) {
                instance.jobs[job].d = due;
                instance.jobs[job].w = lightest + job;
            }
            const Solution solution = solved(instance);
            EXPECT_EQ(solution.status, Status::Optimal);
            EXPECT_EQ(costOf(instance, solution.schedule), solve(instance, "squared-common-due").cost);
        }
    }
}

TEST(Relaxation, TracingChangesNothing)
{
    for (const int machines : {1, 3}) {
        Instance instance = tardyJobs(25);
        instance.machines = machines;
        Recorder recorder;
        EXPECT_EQ(solved(instance).schedule, solved(instance, {}, &recorder).schedule);
    }
}

TEST(Relaxation, PublishesEverBetterSchedulesAndBounds)
{
    const Instance instance = tardyJobs(30);
    std::vector<Number> costs;
    std::vector<Number> bounds;
    const Solution solution = solved(instance, {.onProgress = [&](const Progress& news) {
                                         if (news.cost)
                                             costs.push_back(costOf(instance, *news.schedule));
                                         if (news.bound)
                                             bounds.push_back(*news.bound);
                                     }});
    ASSERT_GT(bounds.size(), 2U);
    EXPECT_EQ(std::ranges::adjacent_find(costs, std::less_equal{}), costs.end());
    EXPECT_EQ(std::ranges::adjacent_find(bounds, std::greater_equal{}), bounds.end());
    EXPECT_EQ(costs.back(), costOf(instance, solution.schedule));
    EXPECT_EQ(bounds.back(), costs.back());
}

TEST(Relaxation, StoppedAtAnyNewsItKeepsAnHonestBound)
{
    Random random{5};
    for (const Instance& instance :
         {tardyJobs(20), unitJobs(20, random), integerJobs(15, random), varied(integerJobs(18, random), random, false),
          varied(integerJobs(18, random), random, false)}) {
        const Number optimum = *solved(instance).bound;
        for (int allowed = 1; allowed < 20; allowed += 2) {
            std::stop_source source;
            int heard = 0;
            const auto listen = [&](const Progress&) { return ++heard == allowed && source.request_stop(); };
            const Solution solution = solved(instance, {.stop = source.get_token(), .onProgress = listen});
            EXPECT_LE(*solution.bound, optimum);
            EXPECT_EQ(solution.status == Status::Optimal, *solution.bound == costOf(instance, solution.schedule));
        }
    }
}

TEST(Relaxation, WithoutMemoryItReturnsItsBestSchedule)
{
    const Solution solution = solved(tardyJobs(30), {.memoryLimitBytes = 10'000});
    EXPECT_EQ(solution.status, Status::Feasible);
    EXPECT_EQ(solution.schedule.size(), 30U);
}

TEST(Relaxation, KnowsWhereItsProofsCanBeReliedOn)
{
    const auto applies = [](Objective objective, const std::function<void(Instance&)>& change) {
        Instance instance = blankInstance(objective, 3);
        change(instance);
        return suitsRelaxation(instance);
    };
    const Objective tardiness = Objective::WeightedTardiness;
    const Objective squared = Objective::SquaredDeviation;
    EXPECT_TRUE(applies(tardiness, [](Instance& table) { table.jobs[0].p = "0.25"_n; }));
    EXPECT_FALSE(applies(Objective::WeightedLateJobs, [](Instance&) {}));
    EXPECT_FALSE(applies(tardiness, [](Instance& table) { table.jobs.clear(); }));
    EXPECT_FALSE(applies(tardiness, [](Instance& table) { table.machines = 2; }));
    EXPECT_FALSE(applies(tardiness, [](Instance& table) { table.slots = {{1, 2, 3}}; }));
    EXPECT_FALSE(applies(tardiness, [](Instance& table) {
        table.jobs[0].p = "1.000000001"_n;
        table.jobs[0].w = 2;
    }));
    EXPECT_FALSE(applies(tardiness, [](Instance& table) { table.jobs[0].w = "1e30"_n; }));
    EXPECT_FALSE(applies(squared, [](Instance& table) { table.jobs[0].p = 2; }));
    EXPECT_FALSE(applies(squared, [](Instance& table) { table.jobs[0].r = 1; }));
    EXPECT_FALSE(applies(squared, [](Instance& table) { table.jobs[0].d = "1e30"_n; }));
    EXPECT_FALSE(applies(squared, [](Instance& table) { table.integerTimes = true; }));
}

} // namespace
} // namespace schedex::relaxation
