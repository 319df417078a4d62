#include "core/io/json/InstanceJson.h"
#include "core/io/json/Json.h"
#include "core/lab/Generators.h"
#include "core/model/Text.h"
#include "tests/support/CommandRun.h"

#include <gtest/gtest.h>

namespace schedex {
namespace {

constexpr std::string_view twoJobsToCompare =
    R"({"objective": "weighted-tardiness", "jobs": [{"p": 2, "d": 1, "w": 1}, {"p": 2, "d": 2, "w": 4}]})";

CommandRun runLine(const std::string& line)
{
    return runCommand(split(line, ' '));
}

bool mentions(const std::string& text, std::string_view part)
{
    return text.find(part) != std::string::npos;
}

TEST(GenerateCommand, PrintsTheGeneratorsInstance)
{
    const CommandRun run = runLine("generate k-due-dates --jobs 7 --seed 3 --machines 2 --set due-dates=3");
    EXPECT_EQ(readInstanceJson(run.out).instance,
              generate({"k-due-dates", {{"jobs", 7}, {"machines", 2}, {"due-dates", 3}}, {}, 3}));
}

TEST(CompareCommand, PrintsResultsWithInstanceAndGap)
{
    const ScratchFolder folder;
    const std::string file = folder.write("two.json", twoJobsToCompare);
    const CommandRun run = runCommand({"compare", file, "--algorithms", "edd,exact,transfer", "--format", "json"});
    ASSERT_EQ(run.status, 0) << run.messages;
    EXPECT_TRUE(run.messages.starts_with("3 of 3 runs") || mentions(run.messages, "\n3 of 3 runs"));
    const std::vector<Json> rows = Json::parse(run.out).children();
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(rows[0].find("instance")->text(), "two.json");
    EXPECT_EQ(rows[0].find("cost")->text(), "9");
    EXPECT_EQ(rows[0].find("gap")->text(), "2");
    EXPECT_EQ(rows[0].find("pieces"), nullptr);
    EXPECT_EQ(rows[1].find("gap")->text(), "0");
    EXPECT_EQ(rows[2].find("status")->text(), "not-applicable");
    EXPECT_TRUE(mentions(runCommand({"compare", file}).out, "Gaps are to the optimum, 3."));
    EXPECT_EQ(runCommand({"compare", file, "--algorithms", "transfer"}).status, 3);
}

TEST(CompareCommand, TakesEveryInstanceOfAFileWithItsReferenceValues)
{
    const ScratchFolder folder;
    const std::string file = folder.write("sch2.txt", "2\n2\n4 1 2\n6 2 1\n2\n5 1 1\n5 1 1\n");
    const std::string values = folder.write("best.csv", "file,index,h,value\nsch2.txt,2,0.2,11\nsch2.txt,2,0.5,5\n");
    const CommandRun run = runCommand({"compare", file, "--all-instances", "--sweep", "due-factor=0.2,0.5",
                                       "--algorithms", "spt", "--reference", values, "--format", "csv"});
    const std::vector<std::string> lines = split(trimmed(run.out), '\n');
    ASSERT_EQ(lines.size(), 5U) << run.messages;
    EXPECT_TRUE(lines[0].starts_with("instance,jobs,due-factor,algorithm,status,cost,bound,reference,"));
    EXPECT_TRUE(lines[3].starts_with("sch2.txt #2,2,0.2,spt,feasible,11,,11,given,0,0,")) << lines[3];
    EXPECT_TRUE(lines[4].starts_with("sch2.txt #2,2,0.5,spt,feasible,5,,5,given,0,0,")) << lines[4];
}

TEST(CompareCommand, SummarisesEachValueOfASweep)
{
    const CommandRun run =
        runLine("compare --generate tardiness --instances 3 --sweep jobs=3,4 --algorithms edd,exact");
    EXPECT_TRUE(run.out.starts_with("jobs = 3: 3 instances. Gaps are to the optimum.")) << run.out;
    EXPECT_TRUE(mentions(run.out, "jobs = 4: 3 instances."));
}

TEST(CounterexampleCommand, PrintsAnInstanceOrHowManyItTried)
{
    const CommandRun found = runLine("counterexample --algorithm edd --objective weighted-tardiness --time-limit 600");
    EXPECT_EQ(readInstanceJson(found.out).instance.size(), 2);
    EXPECT_TRUE(mentions(found.messages, "where the optimum is"));
    const CommandRun none = runLine("counterexample --algorithm slot-heap --tries 12 --time-limit 600");
    EXPECT_EQ(none.status, 4);
    EXPECT_TRUE(mentions(none.messages, "tried 12 instances"));
    EXPECT_EQ(runLine("counterexample --algorithm transfer --objective maximum-lateness").status, 3);
}

TEST(LabCommands, NameTheCauseOfBadUsage)
{
    for (const auto& [line, cause] : {std::pair{"generate dense", "dense"},
                                      {"generate crowded --jobs 0", "--jobs"},
                                      {"generate crowded --set spread", "KEY=VALUE"},
                                      {"generate crowded --set spread=wide", "--set spread"},
                                      {"compare", "either files or --generate"},
                                      {"compare missing.json", "missing.json"},
                                      {"compare missing.json --jobs 5", "--jobs goes with --generate"},
                                      {"compare --generate crowded --algorithms eddy", "eddy"},
                                      {"compare --generate crowded --sweep jobs", "--sweep"},
                                      {"compare --generate crowded --instances 100001", "--instances"},
                                      {"counterexample --algorithm edd --against eddy", "eddy"}}) {
        const CommandRun run = runLine(line);
        EXPECT_EQ(run.status, 2) << line;
        EXPECT_TRUE(mentions(run.messages, cause)) << run.messages;
        EXPECT_EQ(run.out, "");
    }
}

} // namespace
} // namespace schedex
