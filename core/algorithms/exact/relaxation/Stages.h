#pragma once

#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/exact/relaxation/IntegerTimeModel.h"
#include "core/algorithms/exact/relaxation/Proof.h"

#include <memory>

namespace schedex::relaxation {

/// Null if the table has too many jobs, or its numbers do not fit.
std::unique_ptr<IntegerTimeModel> modelOf(const Normalised& table, const Number& ceiling);

/// Bounds by prices over time. Then it closes the gap over the ticks that those leave, if they are few enough. A local
/// search runs beside both.
void closeGapByPricesFirst(Proof& proof);

} // namespace schedex::relaxation
