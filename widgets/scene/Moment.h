#pragma once

#include "core/model/Measures.h"
#include "widgets/scene/ChartFrame.h"

#include <memory>

namespace schedex {

/// What the bars on the machines amount to in one frame of an animation, so that header and table can say the same.
struct Moment {
    /// Why the bars are no schedule, apart from jobs that are missing.
    enum class Flaw { None, Overlap, Repeated, TooEarly };

    Number cost;
    /// A job that is not on a machine has no pieces.
    std::shared_ptr<const std::vector<JobOutcome>> jobs;
    /// How many jobs are on the machines in full.
    int placed = 0;
    Flaw flaw = Flaw::None;
    /// Bars are under way, and the figures are rounded.
    bool inPassing = false;
};

Moment momentOf(const Instance& instance, const ChartFrame& frame);

} // namespace schedex
