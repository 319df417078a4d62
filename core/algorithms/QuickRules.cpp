#include "core/algorithms/QuickRules.h"

#include "core/algorithms/Registry.h"
#include "core/algorithms/common/Parallel.h"
#include "core/model/Errors.h"
#include "core/model/Evaluator.h"

#include <cmath>
#include <mutex>

namespace schedex {
namespace {

/// Up to here all rules together take a few hundredths of a second.
constexpr int mostJobsAlwaysRuled = 1'000;
constexpr int mostJobsRuledQuadratically = 20'000;

/// Quickest first.
std::vector<std::string_view> rulesFor(const Instance& instance)
{
    std::vector<std::string_view> rules{"edd",  "wspt",      "table-order",     "lpt", "spt",
                                        "fcfs", "min-slack", "list-scheduling", "hu",  "mdd"};
    if (instance.size() <= mostJobsRuledQuadratically)
        rules.insert(rules.end(), {"atc", "atcs", "critical-ratio", "worst-late-search"});
    std::erase_if(rules, [&](std::string_view id) { return whyNot(algorithmById(id), instance).has_value(); });
    return rules;
}

std::optional<Result> resultOf(std::string_view rule, const Instance& instance, const RunSettings& limits)
{
    try {
        return solve(instance, rule, limits);
    } catch (const NoSchedule&) {
        return {};
    }
}

} // namespace

std::optional<Result> bestOfQuickRules(const Instance& instance, const RunSettings& settings, const Run& run)
{
    const std::vector<std::string_view> rules = rulesFor(instance);
    std::mutex mutex;
    std::optional<Result> best;
    std::size_t bestIndex = 0;
    onTwoCores(rules.size(), [&](std::size_t index) {
        const double seconds =
            instance.size() <= mostJobsAlwaysRuled ? HUGE_VAL : settings.timeLimitSeconds / 2 - run.seconds();
        if (seconds <= 0 || settings.stop.stop_requested())
            return;
        std::optional<Result> result = resultOf(
            rules[index], instance, {.seed = settings.seed, .timeLimitSeconds = seconds, .stop = settings.stop});
        const std::scoped_lock lock{mutex};
        if (result &&
            (!best || (result->cost == best->cost ? index < bestIndex
                                                  : isBetter(instance.objective, result->cost, best->cost)))) {
            best = std::move(result);
            bestIndex = index;
        }
    });
    return best;
}

} // namespace schedex
