#pragma once

#include "core/algorithms/Run.h"

namespace schedex::interchange_search {

/// Koopmans' Algorithm 4: improves the orders until no swap on a machine, and no move to another machine, lowers the
/// cost, or until the run should stop.
Orders improvedByInterchanges(const Instance& instance, Orders orders, Run& run);

} // namespace schedex::interchange_search
