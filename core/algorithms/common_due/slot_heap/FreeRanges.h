#pragma once

#include "core/model/Number.h"

#include <vector>

namespace schedex::slot_heap {

/// Free unit slots, which end at `from` + 1, …, `to`.
struct FreeRange {
    Number from;
    Number to;
    /// The end of the slot nearest to the due date, and its distance from it.
    Number bestEnd;
    Number cost;
};

/// A heap of free ranges, with the one that has the cheapest slot on top.
class FreeRanges
{
public:
    explicit FreeRanges(Number due) : m_due(std::move(due)) {}

    /// An empty range is left out.
    void push(const Number& from, const Number& to);
    /// Removes the cheapest slot and returns its end. What is left on either side of it stays in the heap.
    Number takeBest();

    bool empty() const { return m_heap.empty(); }
    const FreeRange& best() const { return m_heap.front(); }
    /// In the heap's order.
    const std::vector<FreeRange>& ranges() const { return m_heap; }

    static bool isDearer(const FreeRange& a, const FreeRange& b)
    {
        return a.cost != b.cost ? a.cost > b.cost : a.from > b.from;
    }

private:
    Number m_due;
    std::vector<FreeRange> m_heap;
};

} // namespace schedex::slot_heap
