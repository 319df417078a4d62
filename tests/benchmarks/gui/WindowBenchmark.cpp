#include "app/window/explore/ExploreTab.h"
#include "core/lab/Generators.h"
#include "tests/gui/support/TestWindow.h"
#include "widgets/gantt/GanttChart.h"
#include "widgets/player/Stage.h"

#include <QEventLoop>
#include <benchmark/benchmark.h>

namespace schedex {
namespace {

InstanceFile generated(const std::string& kind, std::int64_t jobs, const std::string& algorithm)
{
    return {generate({.kind = kind, .values = {{"jobs", jobs}}}), {.algorithm = algorithm}};
}

/// Each round draws one frame.
void reportFrames(benchmark::State& state)
{
    state.counters["frames"] = {static_cast<double>(state.iterations()), benchmark::Counter::kIsRate};
}

/// Waits without polling until the result of the last change is on the screen.
void awaitPicture(TestWindow& window)
{
    while (window.explore().solver().isRunning())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    for (int turn = 0; turn < 3; ++turn)
        QCoreApplication::processEvents();
}

void editToRedrawnChart(benchmark::State& state)
{
    TestWindow window{generated("clustered", state.range(0), "block-merge")};
    int due = 0;
    for ([[maybe_unused]] auto round : state) {
        window.document().edit("Edit", [&](Snapshot& snapshot) { snapshot.setValue(0, &Job::d, ++due % 50); });
        awaitPicture(window);
    }
    reportFrames(state);
    window.document().replace({}, {});
}
BENCHMARK(editToRedrawnChart)->Arg(1'000)->Arg(10'000)->UseRealTime();

void panAndZoom(benchmark::State& state)
{
    TestWindow window{generated("clustered", state.range(0), "block-merge")};
    GanttChart& chart = window.explore().stage().chart();
    int frame = 0;
    for ([[maybe_unused]] auto round : state) {
        // From the whole schedule down to a few bars, and back.
        chart.xAxis->scaleRange(frame++ % 80 < 40 ? 0.8 : 1.25);
        chart.xAxis->moveRange(chart.xAxis->range().size() * (frame % 2 == 0 ? 0.01 : -0.01));
        chart.replot(QCustomPlot::rpImmediateRefresh);
    }
    reportFrames(state);
}
BENCHMARK(panAndZoom)->Arg(10'000)->Arg(100'000)->Iterations(160)->UseRealTime();

void dragDueDate(benchmark::State& state, const std::string& kind, const std::string& algorithm)
{
    TestWindow window{generated(kind, state.range(0), algorithm)};
    window.explore().stage().setFrozen(true);
    const bool common = allEqual(window.instance(), &Job::d);
    int shift = 0;
    for ([[maybe_unused]] auto round : state) {
        window.document().preview([&](Snapshot& snapshot) {
            ++shift;
            for (const JobId job : common ? allJobs(snapshot.instance()) : Order{0})
                snapshot.setValue(job, &Job::d, snapshot.instance()[job].d + shift % 40);
        });
        awaitPicture(window);
    }
    reportFrames(state);
}
BENCHMARK_CAPTURE(dragDueDate, blockMerge, "clustered", "block-merge")->Arg(200)->UseRealTime();
BENCHMARK_CAPTURE(dragDueDate, transfer, "position", "transfer")->Arg(200)->UseRealTime();

void playStep(benchmark::State& state, const std::string& algorithm)
{
    TestWindow window{lessonFor(algorithm)};
    Playback& playback = window.explore().stage().playback();
    double position = 0;
    for ([[maybe_unused]] auto round : state) {
        playback.seek(position = std::fmod(position + 0.13, playback.stepCount()));
        awaitPicture(window);
    }
    reportFrames(state);
}
BENCHMARK_CAPTURE(playStep, blockMerge, "block-merge")->UseRealTime();
BENCHMARK_CAPTURE(playStep, transfer, "transfer")->UseRealTime();

} // namespace
} // namespace schedex
