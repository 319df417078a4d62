#pragma once

#include "core/algorithms/Algorithm.h"
#include "core/trace/Trace.h"

namespace schedex {

/// Polynomial algorithms below this preference have a degree so high that the relaxation is often faster.
inline constexpr int quickPreference = 40;

/// A solution that the evaluator has checked and priced. Its schedule is normalised.
struct Result : Solution {
    /// The id of the algorithm that ran; never `auto`.
    std::string algorithm;
    Number cost;
    double seconds = 0;
    /// Stop or the time limit ended the run.
    bool cutShort = false;
    /// Ends with the final cost.
    std::vector<Improvement> history;
    /// Of the method that ran, which may be one of several.
    std::vector<std::string> pseudocode;
    /// Null unless asked for. Its last step has the kind `result`, and shows the schedule.
    std::shared_ptr<const Trace> trace;

    /// Null if there is none.
    const Detail* detail(std::string_view key) const;
};

/// Runs an algorithm on a valid instance. Throws InputError for a wrong id or option, NotApplicable, or NoSchedule.
Result solve(const Instance& instance, std::string_view algorithmId, const RunSettings& settings = {});

/// For an algorithm that hands its work to another: that one's steps and pseudocode become the run's.
Solution delegate(std::string_view algorithmId, const Instance& instance, Run& run, const Options& options = {});

/// As `delegate`, for one try among several: empty if the algorithm refuses the table or finds no feasible schedule.
std::optional<Solution> attempt(std::string_view algorithmId, const Instance& instance, Run& run,
                                const Options& options = {});
/// Whether the algorithm proves an optimum before it has polled so often.
bool provesWithin(std::int64_t polls, const Algorithm& algorithm, const Instance& instance, const Run& run);

/// What the status claims, in a few words: "optimal for this order".
std::string_view statusInWords(Status status);

} // namespace schedex
