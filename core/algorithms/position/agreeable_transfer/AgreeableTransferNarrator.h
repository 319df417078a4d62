#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/position/transfer/TransferSweep.h"

namespace schedex::agreeable_transfer {

class AgreeableTransferNarrator
{
public:
    AgreeableTransferNarrator(const Instance& instance, const Order& order, Run& run)
        : m_instance(instance), m_order(order), m_run(run)
    {
    }

    static std::vector<std::string> pseudocode();

    void started();
    void moved(const transfer::Transfer& transfer);

private:
    /// What the late work gains per unit of time that the schedule slides.
    Number lateGain() const { return m_earlyLoss - m_now.least; }
    void draw(StepWriter& step, const std::string& arcLayer) const;

    const Instance& m_instance;
    const Order& m_order;
    Run& m_run;
    transfer::WindowOptimum m_first;
    transfer::WindowOptimum m_now;
    /// What the early work loses per unit of time that the schedule slides.
    Number m_earlyLoss;
};

} // namespace schedex::agreeable_transfer
