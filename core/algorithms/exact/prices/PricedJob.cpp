#include "core/algorithms/exact/prices/PricedJob.h"

namespace schedex::prices {

std::vector<PricedJob> pricedJobsOf(const Instance& instance)
{
    std::vector<PricedJob> jobs;
    for (JobId id = 0; id < instance.size(); ++id) {
        const Job& job = instance[id];
        const Number earliestEnd = earliestStart(instance, id) + job.p;
        PricedJob& priced = jobs.emplace_back(PricedJob{.p = job.p.toDouble(), .earliestEnd = earliestEnd.toDouble()});
        priced.d = info(instance.objective).readsDue ? job.d.toDouble() : 0;
        std::optional<Number> latestEnd = job.deadline ? std::optional{*job.deadline} : std::nullopt;
        if (instance.objective == Objective::SquaredDeviation) {
            priced.squared = job.w.toDouble();
        } else if (instance.objective == Objective::EarlinessTardiness) {
            priced.early = job.alpha.toDouble();
            priced.late = job.beta.toDouble();
        } else if (instance.objective != Objective::WeightedLateJobs) {
            priced.late = job.w.toDouble();
        } else if (!latestEnd || job.d < *latestEnd) {
            latestEnd = job.d;
            priced.dropCost = job.w.toDouble();
        }
        // Rounding must not close a window.
        if (latestEnd && *latestEnd < earliestEnd && priced.dropCost < HUGE_VAL)
            priced.latestEnd = -HUGE_VAL;
        else if (latestEnd)
            priced.latestEnd = std::max(latestEnd->toDouble(), priced.earliestEnd);
    }
    return jobs;
}

} // namespace schedex::prices
