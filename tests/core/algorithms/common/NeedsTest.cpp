#include "core/algorithms/common/Needs.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

/// Breaks every condition that Needs knows.
Instance awkwardTable()
{
    Instance instance = makeInstance(Objective::SquaredDeviation,
                                     {{.p = "3/2"_n, .d = -1, .w = 5, .machine = 1}, {.r = 2, .w = 0}, {.w = 0}}, 2);
    instance.slots = {{2, 4}, {3}};
    return instance;
}

TEST(Needs, EachRemedyRemovesItsObstacleAndLeavesAValidTable)
{
    const std::map<std::string, std::function<WhyNot(Needs)>> conditions{
        {"needs 1 machine, not 2", [](Needs needs) { return needs.machines(1); }},
        {"needs 3 machines, not 2", [](Needs needs) { return needs.machines(3); }},
        {"needs integer times", [](Needs needs) { return needs.integerTimes(); }},
        {"does not keep to slots", [](Needs needs) { return needs.noSlots(); }},
        {"needs release dates of 0, but J2 has 2", [](Needs needs) { return needs.every(&Job::r, 0); }},
        {"needs equal weights, but J1 has 5 and J3 has 0", [](Needs needs) { return needs.equal(&Job::w); }},
        {"needs whole lengths, but J1 has 3/2", [](Needs needs) { return needs.integer(&Job::p); }},
        {"needs weights above 0, but J2 has 0", [](Needs needs) { return needs.positive(&Job::w); }},
        {"needs due dates of at least 0, but J1 has −1", [](Needs needs) { return needs.notNegative(&Job::d); }},
    };
    for (const auto& [reason, condition] : conditions) {
        Instance instance = awkwardTable();
        const Obstacle obstacle = condition(Needs{instance}).value();
        EXPECT_EQ(obstacle.reason, reason);
        obstacle.remedy.value().apply(instance);
        EXPECT_FALSE(condition(Needs{instance})) << reason;
        EXPECT_NO_THROW(validate(instance)) << reason;
    }
}

TEST(Needs, AnAddedMachineGetsSlotsToWorkIn)
{
    Instance instance = awkwardTable();
    WhyNot{Needs{instance}.machines(3)}.value().remedy.value().apply(instance);
    EXPECT_EQ(instance.slots[2], instance.slots[1]);
}

TEST(Needs, TheFirstFailureIsTheAnswerAndLaterConditionsAreNotAsked)
{
    const Instance instance = awkwardTable();
    bool asked = false;
    const WhyNot obstacle =
        Needs{instance}.realTimes().atMostJobs(3).atMostJobs(2).noSlots().also([&](const Instance&) {
            asked = true;
            return WhyNot{};
        });
    EXPECT_EQ(obstacle.value().reason, "reaches 2 jobs, but the table has 3");
    EXPECT_FALSE(obstacle->remedy);
    EXPECT_FALSE(asked);
}

} // namespace
} // namespace schedex
