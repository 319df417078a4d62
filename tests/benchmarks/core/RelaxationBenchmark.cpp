#include "core/lab/Generators.h"
#include "tests/benchmarks/core/KnownCases.h"
#include "tests/benchmarks/core/Main.h"

#include <ctime>

namespace schedex {
namespace {

struct Case {
    Instance instance;
    std::optional<Number> optimum;
};

/// Solves each case once. Times are processor times.
void prove(benchmark::State& state, const std::vector<Case>& cases)
{
    double total = 0;
    double worst = 0;
    int proved = 0;
    int agreeing = 0;
    for ([[maybe_unused]] auto iteration : state) {
        for (const Case& problem : cases) {
            const std::clock_t began = std::clock();
            const Result result = solve(problem.instance, "exact");
            const double seconds = static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC;
            total += seconds;
            worst = std::max(worst, seconds);
            proved += result.status == Status::Optimal ? 1 : 0;
            agreeing += result.cost == problem.optimum ? 1 : 0;
        }
    }
    state.counters["mean_s"] = total / static_cast<double>(cases.size());
    state.counters["slowest_s"] = worst;
    state.SetLabel(fmt::format("{} of {} proved{}", proved, cases.size(),
                               cases.front().optimum ? fmt::format(", {} agree", agreeing) : ""));
}

void exactOnOrLibrary(benchmark::State& state, const std::string& optima, const std::string& set)
{
    if (dataFolder().empty())
        return state.SkipWithError("give the folder of the OR-Library files as the argument");
    std::vector<Case> cases;
    for (const KnownCase& known : knownCases(optima, set + ".txt"))
        cases.push_back({known.instance, known.optimum});
    if (cases.empty())
        return state.SkipWithError("the table of optima has no row for this set");
    prove(state, cases);
}

/// Seeds 1 to 10, with the benchmark's argument as the number of jobs.
void exactOnGenerated(benchmark::State& state, GeneratorRequest request)
{
    request.values["jobs"] = state.range(0);
    std::vector<Case> cases;
    for (request.seed = 1; request.seed <= 10; ++request.seed)
        cases.push_back({generate(request)});
    prove(state, cases);
}

/// Pairs with one due date and the weights 1 and 2, which cost the same in either order. From 1 2/3 apart they
/// touch or compete for room.
void exactOnTiedPairs(benchmark::State& state)
{
    std::vector<Case> cases;
    for (int sixths = 9; sixths <= 18; ++sixths) {
        Instance instance = blankInstance(Objective::SquaredDeviation, static_cast<int>(state.range(0)));
        for (JobId job = 0; job < instance.size(); ++job) {
            instance.jobs[job].d = 5 + Number::ratio(sixths, 6) * (job / 2);
            instance.jobs[job].w = 1 + job % 2;
        }
        Random{1}.shuffle(instance.jobs);
        cases.push_back({instance});
    }
    prove(state, cases);
}

void atTenAndHundredJobs(benchmark::internal::Benchmark* benchmark)
{
    benchmark->Arg(10)->Arg(100)->Iterations(1);
}

BENCHMARK_CAPTURE(exactOnOrLibrary, wt40, "wt-optima.csv", "wt40")->Iterations(1);
BENCHMARK_CAPTURE(exactOnOrLibrary, wt50, "wt-optima.csv", "wt50")->Iterations(1);
BENCHMARK_CAPTURE(exactOnOrLibrary, wt100, "wt-optima.csv", "wt100")->Iterations(1);
BENCHMARK_CAPTURE(exactOnOrLibrary, sch10, "sch-optima.csv", "sch10")->Iterations(1);
BENCHMARK_CAPTURE(exactOnOrLibrary, sch20, "sch-optima.csv", "sch20")->Iterations(1);
BENCHMARK_CAPTURE(exactOnOrLibrary, sch50, "sch-optima.csv", "sch50")->Iterations(1);
BENCHMARK_CAPTURE(exactOnOrLibrary, sch100, "sch-optima.csv", "sch100")->Iterations(1);

BENCHMARK_CAPTURE(exactOnGenerated, crowded, {"crowded"})->Apply(atTenAndHundredJobs);
BENCHMARK_CAPTURE(exactOnGenerated, clustered, {"clustered"})->Apply(atTenAndHundredJobs);
BENCHMARK_CAPTURE(exactOnGenerated, heavy, {"crowded", {{"max-weight", 1000}}})->Apply(atTenAndHundredJobs);
BENCHMARK_CAPTURE(exactOnGenerated, tied, {"clustered", {{"width", 0}}})->Apply(atTenAndHundredJobs);
BENCHMARK_CAPTURE(exactOnGenerated, equalLength10, {"gafarov-werner", {{"length", 10}}})->Apply(atTenAndHundredJobs);
BENCHMARK_CAPTURE(exactOnGenerated, equalLength30, {"gafarov-werner", {{"length", 30}}})->Apply(atTenAndHundredJobs);
BENCHMARK(exactOnTiedPairs)->Apply(atTenAndHundredJobs);

} // namespace
} // namespace schedex
