#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/common_due/kanet/KanetPlaces.h"

namespace schedex::kanet {

/// The steps of `kanet`. The V grows around the running Δ, so that release dates are seen to push it right.
class KanetNarrator
{
public:
    KanetNarrator(const Instance& instance, const std::vector<KanetPlace>& places, Run& run)
        : m_instance(instance), m_places(places), m_run(run)
    {
    }

    void sorted();
    /// `before` is Δ without this job.
    void joined(std::size_t rank, const Number& before);
    void shifted(const Number& minDueDate, const Number& trueMinimum);

private:
    void drawSides(StepWriter& step, std::size_t count, const Number& centre) const;
    void drawShape(StepWriter& step, std::size_t count) const;
    void drawNeeds(StepWriter& step, std::size_t rank, const Number& minDueDate) const;

    const Instance& m_instance;
    const std::vector<KanetPlace>& m_places;
    Run& m_run;
};

} // namespace schedex::kanet
