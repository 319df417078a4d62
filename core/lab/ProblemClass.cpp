#include "core/lab/ProblemClass.h"

#include "core/algorithms/Registry.h"
#include "core/lab/ProblemFacts.h"

#include <algorithm>
#include <set>

namespace schedex {
namespace {

bool hasFewDueDates(const Instance& instance)
{
    std::set<Number> dates;
    return std::ranges::all_of(instance.jobs, [&](const Job& job) {
        dates.insert(job.d);
        return dates.size() <= 3;
    });
}

bool hasAgreeableWeights(const Instance& instance)
{
    std::vector<std::pair<Number, Number>> jobs;
    for (const Job& job : instance.jobs)
        jobs.emplace_back(job.d, -job.w);
    std::ranges::sort(jobs);
    return std::ranges::is_sorted(jobs, {}, &std::pair<Number, Number>::second);
}

unsigned traitsOf(const Instance& instance)
{
    unsigned traits = 0;
    const auto addIf = [&](ProblemTrait trait, bool holds) { traits |= holds ? trait : 0U; };
    const auto everyJob = [&](auto holds) { return std::ranges::all_of(instance.jobs, holds); };
    const bool equalLengths = allEqual(instance, &Job::p);
    const Algorithm* kanet = findAlgorithm("kanet");
    addIf(OneMachine, instance.machines == 1);
    addIf(TwoMachines, instance.machines == 2);
    addIf(NoReleases, allEqual(instance, &Job::r, 0));
    addIf(EqualLengths, equalLengths);
    addIf(UnitLengths, allEqual(instance, &Job::p, 1));
    addIf(EqualWeights, info(instance.objective).weights == Weights::EarlyAndLate
                            ? allEqual(instance, &Job::alpha) && allEqual(instance, &Job::beta)
                            : allEqual(instance, &Job::w));
    addIf(SymmetricWeights, everyJob([](const Job& job) { return job.alpha == job.beta; }));
    addIf(CommonDue, allEqual(instance, &Job::d));
    addIf(FewDueDates, hasFewDueDates(instance));
    addIf(AlignedReleases, equalLengths && everyJob([](const Job& job) { return (job.r / job.p).isInteger(); }));
    addIf(AgreeableWeights, equalLengths && hasAgreeableWeights(instance));
    addIf(IntegerDates, allIntegers(instance, &Job::r) && allIntegers(instance, &Job::d));
    addIf(IntegerTimes, instance.integerTimes);
    addIf(RoomForKanet, kanet && !whyNot(*kanet, instance));
    return traits;
}

} // namespace

ProblemClass classify(const Instance& instance)
{
    if (instance.size() < 2)
        return {Hardness::Unclassified, "With fewer than two jobs there is nothing to put in order."};
    if (!instance.slots.empty())
        return {Hardness::Unclassified, "No result is recorded here for tables with allowed slots."};
    const unsigned traits = traitsOf(instance);
    for (const ProblemFact& fact : factsAbout(instance.objective)) {
        if ((traits & fact.needs) == fact.needs && (traits & fact.lacks) == 0)
            return fact.known;
    }
    return {Hardness::Unclassified, "No result is recorded here for this class. That does not mean that none exists."};
}

std::string_view hardnessInWords(Hardness hardness)
{
    switch (hardness) {
    case Hardness::Polynomial:
        return "Polynomial";
    case Hardness::WeaklyNpHard:
        return "Weakly NP-hard";
    case Hardness::NpHard:
        return "NP-hard";
    case Hardness::StronglyNpHard:
        return "Strongly NP-hard";
    case Hardness::Open:
        return "Open problem";
    case Hardness::Unclassified:
        break;
    }
    return "Not classified here";
}

} // namespace schedex
