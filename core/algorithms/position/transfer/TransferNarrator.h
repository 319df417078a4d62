#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/position/transfer/TransferSweep.h"

namespace schedex::transfer {

std::vector<std::string> transferPseudocode();

/// The kind of the step that ends with the event.
std::string_view kindOf(TransferEvent event);
/// Asks which event ends the transfer. Without rivals, being overtaken is not among the choices.
void askForEvent(const Instance& instance, const Transfer& transfer, bool hasRivals, StepWriter& step);

/// Tells the transfers that the sweep has made. It comes after them, because even the first step shows the whole
/// curve OPT(t), for which the sweep is carried on past the minimum.
void narrateTransfers(const Instance& instance, TransferSweep sweep, Run& run);

} // namespace schedex::transfer
