#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/position/two_machine/TwoMachineStages.h"

namespace schedex::two_machine {

/// `parts` is always as TwoMachineStages::partsFor gives it.
class TwoMachineNarrator
{
public:
    TwoMachineNarrator(const Instance& instance, const TwoMachineStages& stages, Run& run)
        : m_instance(instance), m_stages(stages), m_run(run)
    {
    }

    static std::vector<std::string> pseudocode();

    void added();
    /// One step a job, from the last to the first.
    void tracedBack(const Schedule& parts);
    /// `times` ends with the exchange that joins the job's parts.
    void exchanged(JobId job, const Schedule& parts, std::span<const Number> times);

private:
    void traced(std::size_t stage, const Schedule& parts);

    const Instance& m_instance;
    const TwoMachineStages& m_stages;
    Run& m_run;
};

} // namespace schedex::two_machine
