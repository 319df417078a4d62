#pragma once

#include "core/algorithms/Run.h"

namespace schedex::block_merge {

/// How jobs join the schedule in a pass of block merging.
enum class Arrivals {
    OneByOne,
    /// Neighbours with the same due date come as one block. That is right if lengths and weights are equal.
    ByDueDate,
};

/// The lines that a pass lights, after `opening`, whose last line must begin the loop over arrivals.
std::vector<std::string> blockMergePseudocode(std::vector<std::string> opening);

/// Times the orders optimally and narrates it. `loopLine` is the number of lines of the pseudocode's opening.
Schedule mergeBlocks(const Instance& instance, const Orders& orders, Arrivals arrivals, Run& run, int loopLine);

} // namespace schedex::block_merge
