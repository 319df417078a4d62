#pragma once

#include "core/algorithms/Registry.h"

#include <QString>

namespace schedex {

/// How one algorithm stands to an instance.
struct Assessment {
    enum class Fit { Applies, DoesNotApply, OtherObjective };

    const Algorithm* algorithm = nullptr;
    Fit fit = Fit::Applies;
    Status promise = Status::Feasible;
    std::string reason;

    bool promisesOptimum() const
    {
        return fit == Fit::Applies && promise == Status::Optimal && !algorithm->anytime && algorithm->id != autoId;
    }
    bool operator==(const Assessment&) const = default;
};

/// Every algorithm: `auto`, those that apply by the strength of their promise, then the rest.
std::vector<Assessment> assess(const Instance& instance);
/// A word or two: "optimal", "heuristic".
QString promiseInWords(const Assessment& assessment);

} // namespace schedex
