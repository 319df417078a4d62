#pragma once

#include "core/algorithms/Options.h"
#include "core/trace/StepWriter.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace schedex {

/// News from a run that is still going. Each field is set only when it has changed.
struct Progress {
    std::optional<double> fraction;
    std::optional<Number> cost;
    std::optional<Number> bound;
    /// The schedule that has `cost`, if the algorithm had it at hand.
    std::shared_ptr<const Schedule> schedule;
};

struct RunSettings {
    Options options;
    std::uint64_t seed = 1;
    double timeLimitSeconds = 60;
    std::size_t memoryLimitBytes = std::size_t{2} << 30U;
    std::stop_token stop;
    bool trace = false;
    /// Where a local search begins instead of at its own start.
    std::optional<Orders> start;
    /// Called on the solving thread.
    std::function<void(const Progress&)> onProgress;
};

/// The best cost so far, and when it was found.
struct Improvement {
    double seconds = 0;
    Number cost;
};

/// An algorithm's link to the outside: its options and limits, and whoever listens to its steps and progress.
class Run
{
public:
    /// `settings` must outlive the run. Without a recorder no step is written.
    Run(const RunSettings& settings, Options resolved, Recorder* recorder);

    bool flag(std::string_view key) const { return text(key) == "true"; }
    Number number(std::string_view key) const { return Number::parse(text(key)); }
    std::int64_t count(std::string_view key) const { return *number(key).toInt(); }
    const std::string& text(std::string_view key) const;

    std::uint64_t seed() const;
    std::size_t memoryLimit() const { return m_settings->memoryLimitBytes; }
    const std::optional<Orders>& start() const { return *m_start; }
    /// A feasible schedule that whoever began the run has already, or null.
    const Schedule* known() const { return m_quiet ? nullptr : m_known; }
    double seconds() const;

    /// Whether to return now with the best schedule so far. It reads the clock, so poll it about once a
    /// millisecond. Any thread may call it.
    bool shouldStop() const;
    /// For an algorithm with nothing to return yet: throws NoSchedule if it should stop.
    void throwIfStopped() const;
    /// Whether a poll has told the algorithm to stop.
    bool wasCutShort() const;

    /// From now on, schedules and bounds that are no better than those before are not reported. For a run that goes
    /// through several methods.
    void reportOnlyGains(Objective objective);
    void progress(double fraction);
    /// A complete schedule, better than all before it.
    void improved(const Number& cost);
    void improved(const Number& cost, const Schedule& schedule);
    /// A proven bound, better than all before it.
    void bounded(const Number& bound);
    const std::vector<Improvement>& history() const;

    /// Whether any step could still be recorded. For skipping work that only steps need.
    bool tracing() const;
    /// `line` is the pseudocode line, from 1. False when nobody listens or the trace's budget is spent.
    StepWriter step(std::string_view kind, int line);
    /// As `step`, but kept past the budget. The steps before it may be missing, so it draws its scene whole.
    StepWriter milestone(std::string_view kind, int line);
    /// For an algorithm that picks one of several methods. Call it before the first step.
    void usePseudocode(std::vector<std::string> lines);
    const std::vector<std::string>& pseudocode() const;

    /// The same limits, without steps or progress: for solving a sub-problem.
    Run quiet() const;
    Run withOptions(Options resolved) const;
    /// With another `start`, which must outlive the run.
    Run startingFrom(const std::optional<Orders>& start) const;
    /// `known` must outlive the run.
    Run knowing(const Schedule& known) const;
    /// A quiet run with its own seed, for any thread. It also ends on `stop`, or after so many polls, which is a limit
    /// that falls alike on every machine. Neither of these cuts this run short.
    Run aside(std::uint64_t seed, std::stop_token stop = {}, std::int64_t polls = INT64_MAX) const;

private:
    struct Shared;

    void report(const Progress& news) const;

    const RunSettings* m_settings;
    const std::optional<Orders>* m_start;
    const Schedule* m_known = nullptr;
    Options m_options;
    Recorder* m_recorder;
    std::shared_ptr<Shared> m_shared;
    bool m_quiet = false;
};

} // namespace schedex
