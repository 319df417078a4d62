#include "app/cli/RunWatcher.h"

#include "core/algorithms/Solve.h"
#include "tests/support/Instances.h"

#include <gtest/gtest.h>

#include <csignal>
#include <sstream>
#include <utility>

namespace schedex {
namespace {

TEST(RunWatcher, ShowsTheGapAndEndsTheRunOnCtrlCWithItsBestSchedule)
{
    Random random{1};
    Instance instance = randomInstance(Objective::EarlinessTardiness, 300, random, [](Job& job, Random& draw) {
        job.p = randomNumber(draw, 1, 100, 1000);
        job.d = draw.between(1, 3000);
        job.beta = draw.between(1, 10);
    });
    instance.machines = 3;
    // Whatever is written to the terminal is answered with Ctrl+C, once it shows a gap.
    struct Terminal : std::stringbuf {
        bool hasPressed = false;
        int sync() override
        {
            return str().find("gap") != std::string::npos && !std::exchange(hasPressed, true) ? std::raise(SIGINT) : 0;
        }
    } buffer;
    std::ostream terminal{&buffer};
    RunSettings settings{.timeLimitSeconds = 600};
    Result result;
    {
        const RunWatcher watcher{settings, &terminal};
        result = solve(instance, "auto", settings);
    }
    EXPECT_TRUE(settings.stop.stop_requested());
    EXPECT_TRUE(result.cutShort);
    EXPECT_EQ(result.schedule.size(), 300U);
    EXPECT_GT(result.bound, 0);
    EXPECT_TRUE(buffer.str().ends_with(" \r")) << "the line is wiped";
}

TEST(RunWatcher, WritesWhatIsKnown)
{
    EXPECT_EQ(RunWatcher::lineFor(0.52, {}), "0.5 s");
    EXPECT_EQ(RunWatcher::lineFor(2.5, {.cost = 1204, .bound = 1190}), "2.5 s  best 1204  bound 1190  gap 1.16%");
    EXPECT_EQ(RunWatcher::lineFor(1, {.cost = 0, .bound = -3}), "1.0 s  best 0  bound -3");
}

} // namespace
} // namespace schedex
