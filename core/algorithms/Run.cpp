#include "core/algorithms/Run.h"

#include "core/model/Errors.h"
#include "core/model/Evaluator.h"
#include "core/trace/Recorder.h"

#include <atomic>
#include <chrono>

namespace schedex {

struct Run::Shared {
    std::chrono::steady_clock::time_point began = std::chrono::steady_clock::now();
    std::atomic<bool> cutShort = false;
    std::vector<Improvement> history;
    std::vector<std::string> pseudocode;
    std::optional<Objective> objective;
    std::optional<Number> bound;
    std::uint64_t seed = 1;
    std::stop_token stop;
    std::atomic<std::int64_t> pollsLeft = INT64_MAX;
    /// The run that this one stands aside from.
    std::shared_ptr<Shared> outer;

    bool isGain(const Progress& news) const
    {
        if (objective && news.cost && !history.empty())
            return isBetter(*objective, *news.cost, history.back().cost);
        return !objective || !news.bound || !bound || isBetter(*objective, *bound, *news.bound);
    }

    bool poll(bool isOutOfTime)
    {
        if ((outer ? outer->poll(isOutOfTime) : isOutOfTime) || stop.stop_requested())
            cutShort = true;
        return cutShort;
    }
};

Run::Run(const RunSettings& settings, Options resolved, Recorder* recorder)
    : m_settings(&settings), m_start(&settings.start), m_options(std::move(resolved)), m_recorder(recorder),
      m_shared(std::make_shared<Shared>())
{
    m_shared->seed = settings.seed;
    m_shared->stop = settings.stop;
}

std::uint64_t Run::seed() const
{
    return m_shared->seed;
}

const std::string& Run::text(std::string_view key) const
{
    const auto found = m_options.find(key);
    if (found == m_options.end())
        throw std::logic_error{fmt::format("the option {} is not declared", key)};
    return found->second;
}

double Run::seconds() const
{
    return std::chrono::duration<double>{std::chrono::steady_clock::now() - m_shared->began}.count();
}

bool Run::shouldStop() const
{
    if (m_shared->outer && m_shared->pollsLeft-- <= 0)
        m_shared->cutShort = true;
    return m_shared->poll(seconds() >= m_settings->timeLimitSeconds);
}

void Run::throwIfStopped() const
{
    if (!shouldStop())
        return;
    if (m_settings->stop.stop_requested())
        throw NoSchedule{"the run was stopped before it had a schedule"};
    throw NoSchedule{fmt::format("no schedule was found within the time limit of {} s", m_settings->timeLimitSeconds)};
}

bool Run::wasCutShort() const
{
    return m_shared->cutShort;
}

void Run::report(const Progress& news) const
{
    if (m_quiet || !m_shared->isGain(news))
        return;
    if (news.bound)
        m_shared->bound = news.bound;
    if (news.cost)
        m_shared->history.push_back({seconds(), *news.cost});
    if (m_settings->onProgress)
        m_settings->onProgress(news);
}

void Run::reportOnlyGains(Objective objective)
{
    if (!m_quiet)
        m_shared->objective = objective;
}

void Run::progress(double fraction)
{
    report({.fraction = fraction});
}

void Run::improved(const Number& cost)
{
    report({.cost = cost});
}

void Run::improved(const Number& cost, const Schedule& schedule)
{
    const bool wanted = !m_quiet && m_settings->onProgress;
    report({.cost = cost, .schedule = wanted ? std::make_shared<const Schedule>(schedule) : nullptr});
}

void Run::bounded(const Number& bound)
{
    report({.bound = bound});
}

const std::vector<Improvement>& Run::history() const
{
    return m_shared->history;
}

bool Run::tracing() const
{
    return m_recorder && m_recorder->isListening();
}

StepWriter Run::step(std::string_view kind, int line)
{
    return m_recorder ? m_recorder->begin(kind, line, Importance::Detail) : StepWriter{};
}

StepWriter Run::milestone(std::string_view kind, int line)
{
    return m_recorder ? m_recorder->begin(kind, line, Importance::Milestone) : StepWriter{};
}

void Run::usePseudocode(std::vector<std::string> lines)
{
    if (m_recorder)
        m_recorder->setPseudocode(lines);
    if (!m_quiet)
        m_shared->pseudocode = std::move(lines);
}

const std::vector<std::string>& Run::pseudocode() const
{
    return m_shared->pseudocode;
}

Run Run::quiet() const
{
    Run run = *this;
    run.m_recorder = nullptr;
    run.m_quiet = true;
    return run;
}

Run Run::startingFrom(const std::optional<Orders>& start) const
{
    Run run = *this;
    run.m_start = &start;
    return run;
}

Run Run::knowing(const Schedule& known) const
{
    Run run = *this;
    run.m_known = &known;
    return run;
}

Run Run::aside(std::uint64_t seed, std::stop_token stop, std::int64_t polls) const
{
    Run run = quiet();
    run.m_shared = std::make_shared<Shared>();
    run.m_shared->began = m_shared->began;
    run.m_shared->seed = seed;
    run.m_shared->stop = std::move(stop);
    run.m_shared->pollsLeft = polls;
    run.m_shared->outer = m_shared;
    return run;
}

Run Run::withOptions(Options resolved) const
{
    Run run = *this;
    run.m_options = std::move(resolved);
    return run;
}

} // namespace schedex
