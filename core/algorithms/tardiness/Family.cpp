#include "core/algorithms/Families.h"

#define TARDINESS_ALGORITHMS(ENTRY)                                                                                    \
    ENTRY(straddler, straddlerDpEntry)                                                                                 \
    ENTRY(straddler, straddlerFptasEntry)

namespace schedex {

SCHEDEX_FAMILY(tardinessFamily, TARDINESS_ALGORITHMS)

} // namespace schedex
