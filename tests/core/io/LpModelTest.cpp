#include "core/io/lp/LpModel.h"

#include "core/model/Errors.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

#include <sstream>

namespace schedex {
namespace {

std::string withoutComments(const std::string& model)
{
    return model.substr(model.find("Minimize"));
}

Instance twoVessels()
{
    return makeInstance(Objective::SquaredDeviation, {{.d = "16/11"_n, .w = 3}, {.p = 2, .r = "1/2"_n, .d = -4}});
}

TEST(LpModel, FixedOrderChainsTheEndsAndKeepsFractionsExact)
{
    EXPECT_EQ(withoutComments(writeLpModel(twoVessels(), LpModelKind::FixedOrder)), R"(Minimize
 cost: [ 6 x1 ^ 2 + 2 x2 ^ 2 ] / 2
Subject To
 due1: 11 C1 - 11 x1 = 16
 release1: C1 >= 1
 due2: C2 - x2 = -4
 release2: C2 >= 2.5
 order2: C2 - C1 >= 2
Bounds
 x1 free
 x2 free
End
)");
}

TEST(LpModel, GeneralKeepsEachPairApart)
{
    Instance instance = twoVessels();
    instance.integerTimes = true;
    const std::string model = writeLpModel(instance, LpModelKind::General);
    EXPECT_NE(model.find(" apart1_2: C1 - C2 + [ C1 ^ 2 - 2 C1 * C2 + C2 ^ 2 ] >= 2\n"), std::string::npos) << model;
    EXPECT_TRUE(model.ends_with("Generals\n C1 C2\nEnd\n")) << model;
}

TEST(LpModel, TimeIndexedStartsEachJobOnceAndOneAtATime)
{
    const Instance instance =
        makeInstance(Objective::WeightedTardiness, {{.p = 2, .d = 3}, {.p = 2, .r = 1, .d = 3, .w = 5}});
    EXPECT_EQ(withoutComments(writeLpModel(instance, LpModelKind::TimeIndexed)), R"(Minimize
 cost: 0 x1_1 + 0 x1_2 + 0 x2_2 + x1_3 + 5 x2_3 + 2 x1_4 + 10 x2_4
Subject To
 once1: x1_1 + x1_2 + x1_3 + x1_4 = 1
 once2: x2_2 + x2_3 + x2_4 = 1
 busy1: x1_1 <= 1
 busy2: x1_1 + x1_2 + x2_2 <= 1
 busy3: x1_2 + x2_2 + x1_3 + x2_3 <= 1
 busy4: x1_3 + x2_3 + x1_4 + x2_4 <= 1
Binaries
 x1_1 x1_2 x2_2 x1_3 x2_3 x1_4 x2_4
End
)");
}

TEST(LpModel, LinesStayShortAndNamesStayInComments)
{
    Instance instance = makeInstance(Objective::SquaredDeviation, std::vector<Job>(60));
    instance.jobs[0].name = "a\nEnd\n" + std::string(500, 'b');
    std::istringstream model{writeLpModel(instance, LpModelKind::FixedOrder)};
    int ends = 0;
    for (std::string line; std::getline(model, line);) {
        EXPECT_LE(line.size(), 120U);
        ends += line == "End" ? 1 : 0;
    }
    EXPECT_EQ(ends, 1);
}

TEST(LpModel, OffersOnlyWhatAppliesAndSaysWhyNot)
{
    Instance instance = twoVessels();
    EXPECT_EQ(lpModelsFor(instance), (std::vector{LpModelKind::General, LpModelKind::FixedOrder}));
    instance.machines = 2;
    EXPECT_EQ(lpModelsFor(instance), std::vector{LpModelKind::FixedOrder});
    instance.objective = Objective::WeightedTardiness;
    EXPECT_TRUE(lpModelsFor(instance).empty());
    try {
        writeLpModel(instance, LpModelKind::TimeIndexed);
        FAIL();
    } catch (const NotApplicable& error) {
        EXPECT_STREQ(error.what(), "the time-indexed model needs equal lengths");
    }
}

} // namespace
} // namespace schedex
