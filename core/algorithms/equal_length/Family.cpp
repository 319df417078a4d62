#include "core/algorithms/Families.h"

#define EQUAL_LENGTH_ALGORITHMS(ENTRY)                                                                                 \
    ENTRY(subset_dp, subsetDpEntry)                                                                                    \
    ENTRY(anchor_search, anchorAssignmentEntry)                                                                        \
    ENTRY(branch_and_bound, branchAndBoundEntry)                                                                       \
    ENTRY(baptiste, baptisteEntry)                                                                                     \
    ENTRY(baptiste, baptisteLateJobsEntry)                                                                             \
    ENTRY(one_free_job, oneFreeJobEntry)                                                                               \
    ENTRY(anchor_search, narrowDueDatesEntry)                                                                          \
    ENTRY(aligned_assignment, alignedAssignmentEntry)                                                                  \
    ENTRY(shift_search, shiftSearchEntry)                                                                              \
    ENTRY(left_shift_dp, leftShiftDpEntry)                                                                             \
    ENTRY(widest_gap, widestGapEntry)                                                                                  \
    ENTRY(worst_late_search, worstLateSearchEntry)

namespace schedex::equal_length {

SCHEDEX_FAMILY(equalLengthFamily, EQUAL_LENGTH_ALGORITHMS)

} // namespace schedex::equal_length
