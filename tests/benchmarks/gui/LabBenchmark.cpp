#include "core/lab/Generators.h"
#include "tests/gui/support/LabSupport.h"
#include "widgets/compare/CompareTab.h"
#include "widgets/experiment/ExperimentTab.h"

#include <QAbstractButton>
#include <QApplication>
#include <QElapsedTimer>
#include <QThread>
#include <benchmark/benchmark.h>

#include <ctime>

namespace schedex {
namespace {

double threadMilliseconds()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

/// Turns the event loop until `done`, and reports its longest turn: by the clock, and in the GUI thread's own time.
void watchStalls(benchmark::State& state, const std::function<bool()>& done)
{
    double longest = 0;
    double longestOwn = 0;
    for (int turnsLeft = 5; turnsLeft > 0; turnsLeft -= done() ? 1 : 0) {
        QElapsedTimer clock;
        clock.start();
        const double before = threadMilliseconds();
        QApplication::processEvents();
        longestOwn = std::max(longestOwn, threadMilliseconds() - before);
        longest = std::max(longest, static_cast<double>(clock.nsecsElapsed()) / 1e6);
        QThread::msleep(1);
    }
    state.counters["stall_ms"] = longest;
    state.counters["stall_cpu_ms"] = longestOwn;
}

/// The argument is the number of instances.
void experimentStall(benchmark::State& state)
{
    TestWindow window;
    auto& tab = *window.findChild<ExperimentTab*>();
    tab.setContenders({{"greedy-insertion"}, {"interchange-search"}, {"block-merge"}});
    window.showTab(&tab);
    fillIn(tab, "Instances", QString::number(state.range(0)));
    window.settle();
    for ([[maybe_unused]] auto round : state) {
        click(buttonNamed(tab, "Run"));
        watchStalls(state, [&] { return !tab.runner().isRunning(); });
    }
}
BENCHMARK(experimentStall)->Arg(2'000)->Arg(20'000)->Iterations(1);

/// From an edit to four new charts. The argument is the number of jobs.
void compareStall(benchmark::State& state)
{
    TestWindow window{InstanceFile{generate({"tardiness", {{"jobs", state.range(0)}}}), {"edd"}}};
    auto& tab = *window.findChild<CompareTab*>();
    tab.setContenders({{"edd"}, {"wspt"}, {"spt"}, {"lpt"}});
    window.showTab(&tab);
    const auto settled = [&] {
        return tab.comparison().snapshot == window.document().snapshot() && !tab.comparison().isRunning();
    };
    watchStalls(state, settled);
    for ([[maybe_unused]] auto round : state) {
        window.document().edit("Edit", [](Snapshot& snapshot) { snapshot.instance().jobs[0].d += 1; });
        watchStalls(state, settled);
    }
}
BENCHMARK(compareStall)->Arg(100)->Arg(1'000)->Arg(10'000)->Iterations(1);

} // namespace
} // namespace schedex
