#include "app/cli/RunFlags.h"

#include "app/cli/PluginFlags.h"
#include "app/cli/RunWatcher.h"
#include "core/algorithms/Registry.h"
#include "core/model/Errors.h"
#include "core/model/Text.h"
#include "core/platform/Console.h"
#include "core/platform/Process.h"

#include <algorithm>

namespace schedex {
namespace {

const NamedRule& ruleNamed(const std::string& name, const View& view)
{
    const auto found = std::ranges::find(view.rules, name, &NamedRule::name);
    if (found != view.rules.end())
        return *found;
    std::vector<std::string> names;
    for (const NamedRule& rule : view.rules)
        names.push_back(inQuotes(rule.name));
    throw InputError{"--rule", fmt::format("the file has no rule {}; it has {}", inQuotes(name),
                                           names.empty() ? "none" : listed(names))};
}

} // namespace

std::vector<Flag> limitFlags()
{
    return {
        {"--time-limit", "SECONDS", fmt::format("Stop after this long; {} by default", RunSettings{}.timeLimitSeconds)},
        {"--seed", "N", "Seed of the random choices; 1 by default"},
    };
}

RunSettings limitSettings(const Invocation& call)
{
    RunSettings settings;
    settings.seed = static_cast<std::uint64_t>(call.integer("--seed", 0, INT64_MAX).value_or(1));
    if (const auto limit = call.value("--time-limit")) {
        at([&] { return "--time-limit"; }, [&] { settings.timeLimitSeconds = Number::parse(*limit).toDouble(); });
        if (settings.timeLimitSeconds <= 0)
            throw InputError{fmt::format("--time-limit: {} is not greater than 0", inQuotes(*limit))};
    }
    return settings;
}

std::vector<Flag> algorithmFlags()
{
    return {
        {"--algorithm", "ID", "The algorithm; by default the file's own, or auto"},
        {.name = "--option", .valueName = "KEY=VALUE", .help = "An option of the algorithm", .repeats = true},
        {"--rule", "NAME", "Run a formula that the file holds under this name"},
        pluginFlag(),
    };
}

Result solveAsAsked(const Invocation& call, const InstanceFile& file, bool trace)
{
    if (file.instance.jobs.empty())
        throw InputError{"the table has no jobs"};
    RunSettings settings = limitSettings(call);
    settings.trace = trace;
    const std::string algorithm =
        call.value("--algorithm").value_or(call.has("--rule") ? std::string{priorityRuleId} : file.view.algorithm);
    if (const auto name = call.value("--rule"))
        settings.options = ruleNamed(*name, file.view).options;
    else if (!call.has("--algorithm"))
        settings.options = file.view.options;
    for (const std::string& option : call.values("--option")) {
        const std::size_t equals = option.find('=');
        if (equals == std::string::npos)
            throw InputError{fmt::format("--option: {} is not of the form KEY=VALUE", inQuotes(option))};
        settings.options[option.substr(0, equals)] = option.substr(equals + 1);
    }
    const bool isWatched = &call.messages == &standardError() && errorGoesToTerminal();
    const RunWatcher watcher{settings, isWatched ? &call.messages : nullptr};
    return solve(file.instance, algorithm, settings);
}

} // namespace schedex
