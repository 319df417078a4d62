#include "core/algorithms/Registry.h"

#include "core/algorithms/Families.h"
#include "core/algorithms/common/Needs.h"
#include "core/model/Errors.h"
#include "core/model/Text.h"

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>

namespace schedex {
namespace {

WhyNot whyNotAuto(const Instance& instance)
{
    if (bestAlgorithm(instance))
        return {};
    // The most general algorithm explains best what stands in the way.
    const Algorithm* exact = findAlgorithm("exact");
    return exact ? whyNot(*exact, instance) : Obstacle{"finds no algorithm for this table"};
}

Algorithm autoEntry()
{
    std::vector<Objective> objectives;
    for (const ObjectiveInfo& objective : allObjectives())
        objectives.push_back(objective.objective);
    return {
        .id = std::string{autoId},
        .name = "Automatic",
        .source = "Schedex",
        .idea = "Starts from the quick rules. Then it runs a fast exact algorithm where one applies, and otherwise the "
                "exact search until it has a proof or the time is up.",
        .needs = "any algorithm that applies",
        .complexity = "that of its choice",
        .guaranteeNote = "that of its choice",
        .objectives = objectives,
        .honours = {.machines = true,
                    .releases = true,
                    .integerTimes = true,
                    .slots = true,
                    .deadlines = true,
                    .precedence = true,
                    .preemption = true,
                    .setups = true},
        .whyNot = whyNotAuto,
        .promise = [](const Instance& instance) { return promiseOf(*bestAlgorithm(instance), instance); },
    };
}

WhyNot whyNotObjective(const Algorithm& algorithm, Objective objective)
{
    if (servesObjective(algorithm, objective))
        return {};
    std::vector<std::string> served;
    for (const Objective each : algorithm.objectives)
        served.push_back(inWords(each));
    const Objective first = algorithm.objectives.front();
    return Obstacle{
        fmt::format("needs the objective {}, not {}", listed(served, served.size(), "or"), inWords(objective)),
        Remedy{"Switch to " + inWords(first), [first](Instance& instance) { setObjective(instance, first); }}};
}

const std::vector<const Algorithm*>& builtIn()
{
    static const Algorithm automatic = autoEntry();
    static const std::vector<const Algorithm*> all = [] {
        std::vector<const Algorithm*> list{&automatic};
        for (const Family& family : families()) {
            for (const Algorithm& algorithm : family.algorithms)
                list.push_back(&algorithm);
        }
        return list;
    }();
    return all;
}

std::atomic<const std::vector<const Algorithm*>*> withPlugins = nullptr;

} // namespace

const std::vector<Family>& families()
{
    static const std::vector<Family> all{
        {"Squared deviation", squaredFamily()},
        {"Position costs", positionFamily()},
        {"Equal-length jobs", equal_length::equalLengthFamily()},
        {"Earliness and tardiness around one due date", commonDueFamily()},
        {"Weighted tardiness with few due dates", tardinessFamily()},
        {"One machine, from the textbooks", sequencing::sequencingFamily()},
        {"Jobs that may be interrupted", preemptiveFamily()},
        {"Rules and local search", heuristicsFamily()},
        {"Exact search", exactFamily()},
    };
    return all;
}

const std::vector<const Algorithm*>& allAlgorithms()
{
    const std::vector<const Algorithm*>* all = withPlugins;
    return all ? *all : builtIn();
}

void setPlugins(std::vector<Algorithm> plugins)
{
    // Running algorithms and lists on screen point into earlier sets, so none is freed.
    static std::mutex mutex;
    static auto& sets = *new std::deque<std::pair<std::vector<Algorithm>, std::vector<const Algorithm*>>>;
    const std::scoped_lock lock{mutex};
    auto& [entries, all] = sets.emplace_back(std::move(plugins), builtIn());
    for (const Algorithm& entry : entries)
        all.push_back(&entry);
    withPlugins = &all;
}

const Algorithm* findAlgorithm(std::string_view id)
{
    const std::vector<const Algorithm*>& all = allAlgorithms();
    const auto found = std::ranges::find(all, id, &Algorithm::id);
    return found == all.end() ? nullptr : *found;
}

const Algorithm& algorithmById(std::string_view id)
{
    if (const Algorithm* algorithm = findAlgorithm(id))
        return *algorithm;
    throw InputError{fmt::format("there is no algorithm {}; `schedex algorithms` lists them", inQuotes(id))};
}

bool servesObjective(const Algorithm& algorithm, Objective objective)
{
    return std::ranges::find(algorithm.objectives, objective) != algorithm.objectives.end();
}

WhyNot whyNot(const Algorithm& algorithm, const Instance& instance)
{
    if (WhyNot obstacle = whyNotObjective(algorithm, instance.objective))
        return obstacle;
    if (instance.jobs.empty())
        return Obstacle{"needs at least one job"};
    Needs needs{instance};
    if (!algorithm.honours.machines)
        needs.machines(1);
    if (!algorithm.honours.releases)
        needs.every(&Job::r, 0);
    if (!algorithm.honours.integerTimes)
        needs.realTimes();
    if (!algorithm.honours.slots)
        needs.noSlots();
    if (!algorithm.honours.deadlines)
        needs.noDeadlines();
    if (!algorithm.honours.precedence)
        needs.noPrecedence();
    if (!algorithm.honours.setups)
        needs.noSetups();
    if (!algorithm.honours.preemption)
        needs.noPreemption();
    return algorithm.whyNot ? needs.also(algorithm.whyNot) : needs;
}

Status promiseOf(const Algorithm& algorithm, const Instance& instance)
{
    return algorithm.promise ? algorithm.promise(instance) : algorithm.guarantee;
}

const Algorithm* bestAlgorithm(const Instance& instance)
{
    // A user's program runs only when it is asked for by name.
    std::vector<const Algorithm*> candidates{builtIn().begin() + 1, builtIn().end()};
    std::ranges::stable_sort(candidates, std::greater{}, &Algorithm::preference);
    const auto applies = [&](const Algorithm* algorithm) { return algorithm && !whyNot(*algorithm, instance); };
    for (const Algorithm* algorithm : candidates) {
        if (algorithm->preference > 0 && applies(algorithm) && promiseOf(*algorithm, instance) == Status::Optimal)
            return algorithm;
    }
    for (const std::string_view id : {"position-grid", "preemptive-rules", "exact", "iterated-search"}) {
        if (applies(findAlgorithm(id)))
            return findAlgorithm(id);
    }
    std::erase_if(candidates, std::not_fn(applies));
    const auto strongest = std::ranges::min_element(
        candidates, {}, [&](const Algorithm* algorithm) { return promiseOf(*algorithm, instance); });
    return strongest == candidates.end() ? nullptr : *strongest;
}

} // namespace schedex
