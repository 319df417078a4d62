#include "core/algorithms/Families.h"

#define EXACT_ALGORITHMS(ENTRY) ENTRY(exact, exactEntry)

namespace schedex {

SCHEDEX_FAMILY(exactFamily, EXACT_ALGORITHMS)

} // namespace schedex
