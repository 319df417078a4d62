#pragma once

#include "core/algorithms/Run.h"

/// The steps of unit-weight before its blocks merge.
namespace schedex::unit_weight {

inline constexpr int unitWeightGroupLine = 3;

void narrateDueDateOrder(const Instance& instance, Run& run);
void narrateDealing(const Instance& instance, const Orders& orders, Run& run);
void narrateGroups(const Instance& instance, const Orders& orders, Run& run);

} // namespace schedex::unit_weight
