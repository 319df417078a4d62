#include "core/lab/TypedOrder.h"
#include "core/model/Errors.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

Instance jobsCalled(const std::vector<std::string>& names, int machines = 1)
{
    Instance instance = makeInstance(Objective::WeightedCompletion, std::vector<Job>(names.size()), machines);
    for (std::size_t job = 0; job < names.size(); ++job)
        instance.jobs[job].name = names[job];
    return instance;
}

std::string whyNoOrder(std::string_view text, const Instance& instance)
{
    try {
        parseOrders(text, instance);
    } catch (const InputError& error) {
        return error.cause();
    }
    return {};
}

TEST(TypedOrder, TakesTheUsualSpellings)
{
    for (const char* text : {"C A B", "c, a, b\n", "C-A-B", "C → A → B", "C->A->B", "CAB", "3 1 2"})
        EXPECT_EQ(parseOrders(text, jobsCalled({"A", "B", "C"})), (Orders{{2, 0, 1}})) << text;
    EXPECT_EQ(parseOrders("3 j1 2", jobsCalled({"J3", "J2", "J1"})), (Orders{{0, 2, 1}}));
    EXPECT_EQ(parseOrders("Lot 7 Lot Lot-2", jobsCalled({"Lot", "Lot 7", "Lot-2"})), (Orders{{1, 0, 2}}));
}

TEST(TypedOrder, GivesOneListToTheMachineThatIsFreeFirst)
{
    Instance instance = jobsCalled({"A", "B", "C"}, 2);
    instance.jobs[0].p = 5;
    EXPECT_EQ(parseOrders("A B C", instance), (Orders{{0}, {1, 2}}));
    EXPECT_EQ(parseOrders("A B | C", instance), (Orders{{0, 1}, {2}}));
}

TEST(TypedOrder, NamesWhatIsWrong)
{
    const Instance instance = jobsCalled({"A", "B", "C"});
    EXPECT_EQ(whyNoOrder("A X", instance), "\"X\" is not a job of this table");
    EXPECT_EQ(whyNoOrder("A B A", instance), "A is there twice");
    EXPECT_EQ(whyNoOrder("B", instance), "A and C are missing");
    EXPECT_EQ(whyNoOrder("A | B C", instance), "2 lists of jobs are too many for 1 machine");
    EXPECT_EQ(whyNoOrder("1 2", jobsCalled({"10", "2"})), "\"1\" is not a job of this table");
}

TEST(TypedOrder, ReadsBackWhatItWrites)
{
    const Instance instance = jobsCalled({"a", "A", "a b", "b", "-x", "1,5", "y|z"}, 3);
    Random random{1};
    for (int round = 0; round < 200; ++round) {
        Orders orders(3);
        for (const JobId job : allJobs(instance)) {
            Order& order = orders[random.below(3)];
            order.insert(order.begin() + random.below(static_cast<int>(order.size()) + 1), job);
        }
        EXPECT_EQ(parseOrders(ordersAsTyped(orders, instance), instance), orders);
    }
}

} // namespace
} // namespace schedex
