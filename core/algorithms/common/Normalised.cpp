#include "core/algorithms/common/Normalised.h"

#include "core/algorithms/common/Grain.h"
#include "core/algorithms/common/Scaled.h"
#include "core/model/Evaluator.h"
#include "core/model/NumberSum.h"

#include <algorithm>
#include <cmath>

namespace schedex {
namespace {

/// A due date before all releases only adds a constant, and one that no sensible schedule reaches may as well be
/// nearer.
void drawDatesIn(Instance& instance)
{
    const Objective objective = instance.objective;
    const Number horizon = greatest(instance, &Job::r) + total(instance, &Job::p);
    const bool neverWaits = offersPreemption(objective);
    for (Job& job : instance.jobs) {
        if (objective == Objective::WeightedTardiness || objective == Objective::EarlinessTardiness ||
            objective == Objective::WeightedLateJobs)
            job.d = positivePart(job.d);
        if (neverWaits && !info(objective).bottleneck)
            job.d = std::min(job.d, horizon);
        if (neverWaits && job.deadline)
            job.deadline = std::min(*job.deadline, horizon);
    }
}

} // namespace

bool Normalised::isQuickFor(const Instance& instance)
{
    constexpr int mostJobs = 200'000;
    constexpr std::size_t mostBits = 400;
    return instance.size() <= mostJobs && scaleOf(instance).cost.bits() <= mostBits;
}

Normalised::Normalised(const Instance& original) : m_instance(original)
{
    if (original.slots.empty() && !hasSetups(original))
        reduceTimes();
    reduceWeights();
    relateCosts(original);
}

void Normalised::reduceTimes()
{
    const ObjectiveInfo& objective = info(m_instance.objective);
    const bool integerTimes = m_instance.integerTimes;
    m_origin = integerTimes ? least(m_instance, &Job::r).ceil() : least(m_instance, &Job::r);
    for (Job& job : m_instance.jobs) {
        job.r = (integerTimes ? job.r.ceil() : job.r) - m_origin;
        job.d = objective.readsDue ? job.d - m_origin : 0;
        if (job.deadline)
            job.deadline = (integerTimes ? job.deadline->floor() : *job.deadline) - m_origin;
    }
    drawDatesIn(m_instance);

    Number unit = commonGrain(grainOf(m_instance, &Job::p), grainOf(m_instance, &Job::r));
    unit = commonGrain(unit, grainOf(m_instance, &Job::d));
    for (const Job& job : m_instance.jobs)
        unit = job.deadline ? commonGrain(unit, *job.deadline) : unit;
    // Algorithms for equal lengths ask for unit jobs.
    if (!integerTimes && allEqual(m_instance, &Job::p))
        unit = m_instance[0].p;
    // Under linear costs some optimum keeps to the grain of the data anyway.
    if (integerTimes && (!unit.isInteger() || timeDegree(m_instance.objective) > 1 || m_instance.preemptive))
        return;
    m_timeUnit = unit;
    for (Job& job : m_instance.jobs) {
        for (Number* time : {&job.p, &job.r, &job.d})
            *time /= unit;
        if (job.deadline)
            job.deadline = *job.deadline / unit;
    }
}

void Normalised::reduceWeights()
{
    const Weights weights = info(m_instance.objective).weights;
    if (weights == Weights::None)
        return;
    const std::vector<Field> fields =
        weights == Weights::Single ? std::vector{&Job::w} : std::vector{&Job::alpha, &Job::beta};
    const Number unit = commonGrain(grainOf(m_instance, fields.front()), grainOf(m_instance, fields.back()));
    m_weightUnit = unit == 0 ? 1 : unit;
    for (Job& job : m_instance.jobs) {
        for (const Field field : fields)
            job.*field /= m_weightUnit;
    }
}

void Normalised::relateCosts(const Instance& original)
{
    const Objective objective = original.objective;
    m_costUnit = m_weightUnit;
    for (int power = 0; power < timeDegree(objective); ++power)
        m_costUnit *= m_timeUnit;
    NumberSum sum;
    for (JobId job = 0; job < original.size(); ++job) {
        const Piece piece{job, 0, m_instance[job].r, m_instance[job].r + m_instance[job].p};
        m_fixedCosts.push_back(pieceCost(original, restored({piece}).front()) -
                               m_costUnit * pieceCost(m_instance, piece));
        sum += m_fixedCosts.back();
    }
    m_fixedCost = info(objective).bottleneck ? m_fixedCosts.front() : sum.total();
    if (objective != Objective::SquaredDeviation || original.integerTimes || !original.slots.empty())
        m_costGrain = 1 / scaleOf(m_instance).cost;
}

Schedule Normalised::restored(Schedule schedule) const
{
    for (Piece& piece : schedule) {
        piece.start = m_origin + piece.start * m_timeUnit;
        piece.end = m_origin + piece.end * m_timeUnit;
    }
    return schedule;
}

Number Normalised::restoredBound(const Number& bound) const
{
    if (m_costGrain != 0)
        return restoredCost((bound / m_costGrain).ceil() * m_costGrain);
    constexpr int parts = 10'000;
    return restoredCost((bound * parts).floor() / parts);
}

} // namespace schedex
