#include "core/algorithms/Algorithm.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/position/symmetric_split/SymmetricSplitNarrator.h"

#include <algorithm>

namespace schedex::symmetric_split {
namespace {

WhyNot whyNotSymmetric(const Instance& instance)
{
    const auto uneven = std::ranges::find_if(instance.jobs, [](const Job& job) { return job.alpha != job.beta; });
    if (uneven == instance.jobs.end())
        return {};
    return Obstacle{fmt::format("needs α = β, but {} has α = {} and β = {}", uneven->name, uneven->alpha, uneven->beta),
                    Remedy{"Set every β to the job's α", [](Instance& changed) {
                               for (Job& job : changed.jobs)
                                   job.beta = job.alpha;
                           }}};
}

/// Halves each job at the due date, steepest first, while there is room before it. Optimal; O(n log n).
Solution symmetricSplit(const Instance& instance, Run& run)
{
    const SplitLayout layout{instance};
    std::vector<Number> early(instance.jobs.size());
    Number room = instance[0].d;
    SymmetricSplitNarrator narrate{instance, layout, early, room, run};
    narrate.started();
    for (const JobId job : layout.steepestEarly()) {
        early[job] = std::min(instance[job].p / 2, room);
        room -= early[job];
        narrate.split(job);
    }
    return {layout.parts(early).joined(), Status::Optimal};
}

} // namespace

Algorithm symmetricSplitEntry()
{
    return {
        .id = "symmetric-split",
        .name = "Symmetric split",
        .source = "Sourd 2006, section 3.2, Algorithm 3",
        .idea = "Puts half of each job on either side of the due date, steepest innermost, while there is room.",
        .needs = "one machine, one due date of at least 0, α = β for each job, no release dates",
        .complexity = "O(n log n)",
        .guarantee = Status::Optimal,
        .objectives = {Objective::PositionEarlinessTardiness},
        .pseudocode = SymmetricSplitNarrator::pseudocode(),
        .preference = 80,
        .whyNot = [](const Instance& instance) -> WhyNot {
            return Needs{instance}.also(whyNotOneDueDate).also(whyNotSymmetric);
        },
        .solve = symmetricSplit,
    };
}

} // namespace schedex::symmetric_split
