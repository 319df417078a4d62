#include "core/algorithms/common_due/slot_heap/FreeRanges.h"

#include <algorithm>

namespace schedex::slot_heap {

void FreeRanges::push(const Number& from, const Number& to)
{
    if (from >= to)
        return;
    const Number bestEnd = std::clamp(m_due, from + 1, to);
    m_heap.push_back({from, to, bestEnd, abs(bestEnd - m_due)});
    std::push_heap(m_heap.begin(), m_heap.end(), isDearer);
}

Number FreeRanges::takeBest()
{
    std::pop_heap(m_heap.begin(), m_heap.end(), isDearer);
    const FreeRange range = std::move(m_heap.back());
    m_heap.pop_back();
    push(range.from, range.bestEnd - 1);
    push(range.bestEnd, range.to);
    return range.bestEnd;
}

} // namespace schedex::slot_heap
