#pragma once

#include "core/algorithms/common/BlockStack.h"
#include "core/algorithms/common/WaitingCost.h"
#include "core/algorithms/heuristics/FloatInstance.h"

namespace schedex::iterated_search {

/// Fitting comes before costing little.
struct SegmentPrice {
    /// Jobs that find no slot, or no room.
    int misfits = 0;
    double cost = 0;

    SegmentPrice operator+(const SegmentPrice& other) const { return {misfits + other.misfits, cost + other.cost}; }
    auto operator<=>(const SegmentPrice&) const = default;
};

/// The jobs of one machine between two times.
struct Segment {
    int machine = 0;
    Order jobs;
    double from = 0;
    double until = HUGE_VAL;
    std::vector<double> ends;
    SegmentPrice price;

    int size() const { return static_cast<int>(jobs.size()); }
};

SegmentPrice priceOf(std::span<const Segment> segments);
Orders ordersOfSegments(std::span<const Segment> segments);

/// Times, prices and tidies segments in floating point.
class SegmentPricer
{
public:
    SegmentPricer(const Instance& instance, const FloatInstance& floats);

    /// Sets the ends and the price.
    void retime(Segment& segment);
    /// Exchanges neighbours while that pays even with all other jobs held still. Returns how often; if at all, the
    /// segment must be timed again.
    int settle(Segment& segment);
    /// A maximum hardly ever moves, so under maximum lateness a segment costs by how much its jobs pass a target.
    /// This sets the target just below the segments' maximum, and prices them again.
    void aimBelow(std::span<Segment> segments);

private:
    double term(JobId job, double end) const;
    void timeFreely(Segment& segment);
    void timeInSlots(Segment& segment) const;
    void mergeBlocks(Segment& segment);
    bool exchangeIfItPays(Segment& segment, int second);

    const FloatInstance& m_jobs;
    Objective m_objective;
    bool m_mayWait;
    double m_target = 0;
    WaitingCost<double> m_waiting;
    BlockStack<double> m_blocks;
};

} // namespace schedex::iterated_search
