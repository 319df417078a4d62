#pragma once

#include "core/algorithms/heuristics/SearchNarrator.h"
#include "core/algorithms/heuristics/iterated_search/Kick.h"

namespace schedex::iterated_search {

/// Shows the first iterations on a small table, whose segments are whole machines.
class IteratedSearchNarrator : public SearchNarrator
{
public:
    enum Line { KickLine = 3, SettleLine, KeepLine = 6, UndoLine, ReturnLine };
    static std::vector<std::string> pseudocode();

    using SearchNarrator::SearchNarrator;

    void kicking(std::int64_t iteration, std::span<const Segment> segments, const Kick& kick);
    void kicked(std::span<const Segment> segments);
    void settled(std::span<const Segment> segments, int exchanges);
    void judged(std::span<const Segment> segments, bool isKept);

private:
    void sayVerdict(StepWriter& step, bool isKept) const;
    void drawLog(StepWriter& step, bool isKept);

    bool m_listening = false;
    std::int64_t m_iteration = 0;
    Orders m_before;
    Orders m_tried;
    std::optional<Number> m_costBefore;
    std::optional<Number> m_costTried;
    JobId m_moved = noJob;
    /// Only in a swap.
    JobId m_partner = noJob;
    std::string m_change;
};

} // namespace schedex::iterated_search
