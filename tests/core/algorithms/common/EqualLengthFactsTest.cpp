#include "core/algorithms/common/EqualLengthFacts.h"

#include "core/model/Evaluator.h"
#include "tests/support/EqualLengthInstances.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

#include <set>

namespace schedex::equal_length {
namespace {

bool encloses(const std::vector<PlotPoint>& corners, double x, double y)
{
    bool inside = false;
    PlotPoint from = corners.back();
    for (const PlotPoint& to : corners) {
        if ((from.y > y) != (to.y > y) && x < from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x))
            inside = !inside;
        from = to;
    }
    return inside;
}

TEST(EqualLengthInsights, PossibleStartsAreEachReleasePlusWholeLengths)
{
    for (const Instance& instance : smallInstances(120)) {
        std::set<Number> expected;
        for (JobId job = 0; job < instance.size(); ++job) {
            for (int lengths = 0; lengths < instance.size(); ++lengths)
                expected.insert(earliestStart(instance, job) + lengths * instance[job].p);
        }
        EXPECT_EQ(possibleStarts(instance), std::vector(expected.begin(), expected.end())) << instance;
    }
}

TEST(EqualLengthInsights, NothingIsShownWhereTheFactsDoNotApply)
{
    const Instance usual = withLength(2, {{0, 3}, {1, 4}});
    Instance unequal = usual;
    unequal.jobs[0].p = 3;
    Instance parallel = usual;
    parallel.machines = 2;
    for (const Instance& instance : {unequal, parallel, Instance{}}) {
        EXPECT_TRUE(possibleStarts(instance).empty());
        EXPECT_FALSE(pairRegions(instance, 0, 1));
    }
    EXPECT_FALSE(pairRegions(usual, 1, 1));
    EXPECT_FALSE(pairRegions(withLength(2, {{0, 3}, {1, 4}}, Objective::WeightedLateJobs), 0, 1));
    EXPECT_TRUE(possibleStarts(experimentInstance(300, 1'000, 1)).empty());
    EXPECT_EQ(possibleStarts(withLength(1, std::vector<JobData>(5'000))).size(), 5'000);
}

TEST(EqualLengthInsights, EachPairOfStartsLiesInTheRegionOfAJobThatDoesBestFirst)
{
    Random random{6};
    for (const Instance& instance : smallInstances(300)) {
        if (instance.size() < 2)
            continue;
        const Scene scene = pairRegions(instance, 0, 1).value();
        const Plot& plot = *scene.find("pair", 0).as<Plot>();
        const auto draw = [&](const Range& range) { return range.low + random.fraction() * (range.high - range.low); };
        for (int sample = 0; sample < 20; ++sample) {
            const double x = draw(*plot.x);
            const double y = draw(*plot.y);
            const auto costWithFirst = [&](JobId job) {
                return completionCost(instance.objective, instance[job], Number::fromDouble(x) + instance[job].p) +
                       completionCost(instance.objective, instance[1 - job], Number::fromDouble(y) + instance[job].p);
            };
            int regions = 0;
            for (const auto& [job, region] : scene.layers().at("pair/regions")) {
                if (encloses(region.as<Curve>()->points, x, y)) {
                    ++regions;
                    ASSERT_LE(costWithFirst(job), costWithFirst(1 - job)) << x << ", " << y << instance;
                }
            }
            ASSERT_EQ(regions, y > x + instance[0].p.toDouble() ? 1 : 0) << x << ", " << y << instance;
        }
    }
}

} // namespace
} // namespace schedex::equal_length
