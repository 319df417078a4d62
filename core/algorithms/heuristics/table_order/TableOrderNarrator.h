#pragma once

#include "core/algorithms/Run.h"

namespace schedex::table_order {

std::vector<std::string> tableOrderPseudocode();
/// Shows the two passes of the timing: every job as early as it can be, then from the last block to the first, the
/// delays that lead to `best`.
void narrateTableOrder(const Instance& instance, const Orders& orders, const Schedule& best, Run& run);

} // namespace schedex::table_order
