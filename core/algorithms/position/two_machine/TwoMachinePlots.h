#pragma once

#include "core/algorithms/position/two_machine/TwoMachineStages.h"
#include "core/trace/StepWriter.h"

namespace schedex::two_machine {

/// Plots the last stage's function and its derivative, with lₖ, rₖ and Tₖ, and a dot at the time `marked`.
void drawStagePlots(std::span<const TwoMachineStage> stages, const Number& marked, StepWriter& step);

} // namespace schedex::two_machine
