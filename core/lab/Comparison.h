#pragma once

#include "core/algorithms/Solve.h"
#include "core/lab/Contender.h"
#include "core/model/Errors.h"

namespace schedex {

enum class RunEnd {
    Solved,
    NotApplicable,
    /// No schedule within the limits, a wrong option, or a fault.
    Failed,
    /// The user stopped it before it had anything to say about the algorithm.
    Stopped,
};

/// A run that may have gone wrong.
struct Attempt {
    RunEnd end = RunEnd::Stopped;
    /// Meaningful only if it solved.
    Result result;
    /// Why it did not.
    std::string error = "stopped";
    /// Set if it does not apply.
    std::optional<NotApplicable> refusal;

    bool solved() const { return end == RunEnd::Solved; }
};

/// As `solve` with the contender's options, but whatever goes wrong becomes part of the answer.
Attempt attempt(const Instance& instance, const Contender& contender, RunSettings settings);

/// What gaps are measured against, from the most telling to the least.
enum class ReferenceKind { Optimum, Given, Bound, BestFound };

struct Reference {
    Number value;
    ReferenceKind kind = ReferenceKind::BestFound;
};

/// How much worse a cost is than the reference. It is negative only if the cost beats a given value.
struct Gap {
    Number excess;
    /// The excess over the reference's magnitude. Empty if the reference is 0 and the cost is not.
    std::optional<Number> relative;
};

/// `optimum`, `given`, `bound` or `best-found`.
std::string_view referenceId(ReferenceKind kind);
/// The optimum if one run's cost meets any run's bound; else `given`; else the tightest bound, unless it is 0 or of
/// the other sign and so yields no useful share; else the best cost. Empty without results.
std::optional<Reference> referenceOf(Objective objective, std::span<const Result* const> results,
                                     const std::optional<Number>& given = {});
Gap gapOf(Objective objective, const Number& cost, const Number& reference);
/// "0%", "12.5%", or "+7" where no share exists. A gap that is not zero never reads as zero.
std::string gapInWords(const Gap& gap);

/// The jobs that run at other times in one normalised schedule than in the other. Machines are alike, so which of them
/// a job uses does not count.
std::vector<JobId> jobsPlacedDifferently(const Instance& instance, const Schedule& one, const Schedule& other);

} // namespace schedex
