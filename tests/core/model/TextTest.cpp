#include "core/model/Text.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

TEST(Text, CountsAndListsReadAsEnglish)
{
    EXPECT_EQ(counted(1, "job"), "1 job");
    EXPECT_EQ(counted(1'002'003, "job"), "1,002,003 jobs");
    EXPECT_EQ(counted(0, "try", "tries"), "0 tries");
    EXPECT_EQ(listed({}), "");
    EXPECT_EQ(listed({"a", "b", "c"}, 3, "or"), "a, b or c");
    EXPECT_EQ(listed({"a", "b", "c", "d"}, 3), "a, b and 2 more");
}

TEST(Text, SplittingTrimsAndKeepsEmptyParts)
{
    EXPECT_EQ(split(" a, ,b,", ','), (std::vector<std::string>{"a", "", "b", ""}));
    EXPECT_TRUE(split(" \t", ',').empty());
}

TEST(Text, ALongQuotationIsCutBetweenCharacters)
{
    const std::string start(39, 'x');
    EXPECT_EQ(inQuotes(start + "αβ"), "\"" + start + "…\"");
}

} // namespace
} // namespace schedex
