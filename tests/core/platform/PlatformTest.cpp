#include "core/platform/Intrinsics.h"
#include "core/platform/Modules.h"
#include "core/platform/ParseDouble.h"
#include "tests/core/platform/SavedFile.h"

#include <cstdint>

namespace schedex {
namespace {

TEST_F(SavedFile, IsReplacedByteForByteAndLeavesNoDraft)
{
    const std::string bytes{"a\r\nb\n\x1A\0c", 8};
    saveAtomically(path, bytes);
    EXPECT_EQ(contentOf(path), bytes);
    saveAtomically(path, "");
    EXPECT_EQ(contentOf(path), "");
    EXPECT_EQ(fileCount(), 1);
}

TEST_F(SavedFile, MayHaveAnyUnicodeName)
{
    const std::string name = "Aufträge 作業 😀.csv";
    std::filesystem::remove(path);
    folder.write(name, "first");
    EXPECT_EQ(contentOf(nativePath(folder.write(name, "second"))), "second");
    EXPECT_EQ(utf8Of(std::filesystem::directory_iterator { path.parent_path() } -> path().filename()), name);
}

TEST_F(SavedFile, NeedsAFolderAndIsNoFolder)
{
    EXPECT_THROW(saveAtomically(path.parent_path() / "nowhere" / "jobs.json", "x"), std::system_error);
    EXPECT_THROW(saveAtomically(path.parent_path(), "x"), std::system_error);
    EXPECT_THROW(openForReading(path.parent_path() / "other.json"), std::system_error);
    EXPECT_EQ(fileCount(), 1);
}

TEST(Modules, TheProgramFindsItself)
{
    EXPECT_TRUE(programPath().is_absolute());
    EXPECT_TRUE(std::filesystem::is_regular_file(programPath()));
    EXPECT_TRUE(utf8Of(programPath().stem()).ends_with("_tests"));
}

TEST(Modules, AMissingOneIsAnError)
{
    EXPECT_THROW(moduleFunction(programPath().parent_path() / "missing.so", "entry"), std::runtime_error);
}

TEST(ParseDouble, TakesNothingButOneFiniteNumber)
{
    EXPECT_EQ(parseDouble("-2.5e3"), -2500);
    EXPECT_EQ(parseDouble("2.2000000000000002"), 2.2);
    EXPECT_EQ(parseDouble("1E-2"), 0.01);
    for (const char* text : {"", " 1", "1 ", "+1", "1,5", "1e", "0x10", "inf", "nan", "1e999", "1/2"})
        EXPECT_EQ(parseDouble(text), std::nullopt) << text;
}

TEST(Intrinsics, NoticeOverflow)
{
    std::int64_t result = 0;
    EXPECT_TRUE(checkedAdd(INT64_MAX - 1, 1, result) && result == INT64_MAX);
    EXPECT_FALSE(checkedAdd(INT64_MAX, 1, result));
    EXPECT_FALSE(checkedSubtract(INT64_MIN, 1, result));
    EXPECT_FALSE(checkedMultiply(INT64_MAX, 2, result));
    Wide wide = 0;
    EXPECT_TRUE(checkedMultiply(INT64_MAX, INT64_MAX, wide) && wide / INT64_MAX == INT64_MAX);
}

} // namespace
} // namespace schedex
