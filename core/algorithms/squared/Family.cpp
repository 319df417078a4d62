#include "core/algorithms/Families.h"

#define SQUARED_ALGORITHMS(ENTRY)                                                                                      \
    ENTRY(block_merge, blockMergeEntry)                                                                                \
    ENTRY(slot_assignment, slotAssignmentEntry)                                                                        \
    ENTRY(unit_weight, unitWeightEntry)                                                                                \
    ENTRY(unit_weight_shifting, unitWeightShiftingEntry)                                                               \
    ENTRY(common_due_date, squaredCommonDueEntry)                                                                      \
    ENTRY(common_due_date, startAtZeroEntry)                                                                           \
    ENTRY(interchange_search, interchangeSearchEntry)                                                                  \
    ENTRY(greedy_insertion, greedyInsertionEntry)                                                                      \
    ENTRY(additive_scheme, additiveSchemeEntry)

namespace schedex {

SCHEDEX_FAMILY(squaredFamily, SQUARED_ALGORITHMS)

} // namespace schedex
