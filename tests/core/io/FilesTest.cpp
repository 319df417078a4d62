#include "core/io/common/Files.h"
#include "core/io/Clipboard.h"
#include "core/io/csv/CsvWriter.h"
#include "core/io/csv/ScheduleCsv.h"
#include "tests/core/io/ReadingChecks.h"
#include "tests/support/CommandRun.h"
#include "tests/support/Instances.h"

#include <filesystem>

namespace schedex {
namespace {

namespace fs = std::filesystem;
using Cells = std::vector<std::vector<std::string>>;

TEST(Files, AFailureNamesThePathApartFromTheCause)
{
    const ScratchFolder folder;
    const std::string path = folder.path("nowhere/jobs.json");
    for (const auto& use :
         {std::function{[&] { writeFile(path, "x"); }}, std::function{[&] { readInstanceFile(path); }}}) {
        try {
            use();
            ADD_FAILURE();
        } catch (const InputError& error) {
            EXPECT_EQ(error.place(), path);
            EXPECT_TRUE(error.cause().starts_with("cannot be "));
            EXPECT_EQ(error.what(), path + ": " + error.cause());
        }
    }
}

TEST(Files, PlacesNestFromTheOutsideIn)
{
    const ScratchFolder folder;
    const std::string path =
        folder.write("jobs.json", R"({"objective": "weighted-completion", "jobs": [{"name": "A", "p": "x"}]})");
    try {
        readInstanceFile(path);
        ADD_FAILURE();
    } catch (const InputError& error) {
        EXPECT_EQ(error.place(), path + ": job 1 (A): \"p\"");
        EXPECT_TRUE(error.cause().starts_with("\"x\""));
    }
}

TEST(Files, ReadingRefusesFoldersAndHugeFiles)
{
    const ScratchFolder folder;
    EXPECT_TRUE(mentions(attemptReadingFile(folder.path(), {}).problem, "cannot be read"));
    fs::resize_file(folder.write("huge.csv", ""), maxFileBytes + 1);
    EXPECT_EQ(attemptReadingFile(folder.path("huge.csv"), {}).problem, "the file is larger than the limit of 256 MB");
}

TEST(CsvWriter, KeepsTextFromRunningAsAFormula)
{
    EXPECT_EQ(CsvWriter{}
                  .text("=1+1")
                  .text("<b>&")
                  .text("a,\"b\"")
                  .number(-2)
                  .number("1/8"_n)
                  .number("1/3"_n)
                  .endRow()
                  .take(),
              "'=1+1,<b>&,\"a,\"\"b\"\"\",-2,0.125,1/3\n");
}

TEST(ScheduleCsv, HasARowPerPiece)
{
    const Instance instance = makeInstance(Objective::WeightedTardiness, {{.p = 2, .d = 1, .w = 3}, {.d = 9}}, 2);
    EXPECT_EQ(writeScheduleCsv(instance, {{0, 1, "1/2"_n, "5/2"_n}, {1, 0, 0, 1}}),
              "job,machine,start,end,due,cost\nJ1,2,0.5,2.5,1,4.5\nJ2,1,0,1,9,0\n");
}

TEST(Clipboard, SplitsASpreadsheetsCopyAndKeepsBlanks)
{
    EXPECT_EQ(splitCells("A\t\t3\r\n\t\t\r\n\"two\nlines\"\t'=x\t\r\n"),
              (Cells{{"A", "", "3"}, {"", "", ""}, {"two\nlines", "=x", ""}}));
    EXPECT_EQ(splitCells(""), Cells{});
}

TEST(Clipboard, LeavesTheCellsOfOneColumnWhole)
{
    for (const char* cell : {"2,5", "86 3/11", "Lot 7", "Smith, John", "\"open"})
        EXPECT_EQ(splitCells(cell), Cells{{cell}});
    EXPECT_EQ(splitCells("2,5\n3,5\n"), (Cells{{"2,5"}, {"3,5"}}));
}

TEST(Clipboard, SplitsOtherTextAsAFile)
{
    EXPECT_EQ(splitCells("A,3\nB,4\n"), (Cells{{"A", "3"}, {"B", "4"}}));
    EXPECT_EQ(splitCells("1 2 3"), (Cells{{"1", "2", "3"}}));
}

TEST(Clipboard, TellsAHeaderFromAJob)
{
    EXPECT_TRUE(isHeaderRow({"Job", "Due date", ""}));
    EXPECT_FALSE(isHeaderRow({"Job", "3", "4"}));
    EXPECT_FALSE(isHeaderRow({"Lathe"}));
    EXPECT_EQ(headerKey("Due date"), "d");
    EXPECT_EQ(headerKey("Cost"), "");
}

} // namespace
} // namespace schedex
