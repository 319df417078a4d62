#include "core/algorithms/Families.h"

#define COMMON_DUE_ALGORITHMS(ENTRY)                                                                                   \
    ENTRY(slot_heap, slotHeapEntry)                                                                                    \
    ENTRY(kanet, kanetEntry)

namespace schedex {

SCHEDEX_FAMILY(commonDueFamily, COMMON_DUE_ALGORITHMS)

} // namespace schedex
