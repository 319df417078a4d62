#pragma once

#include "core/model/Schedule.h"

namespace schedex {

/// Replaces the positions from `from` to before `to` of an order by other jobs.
struct Splice {
    int from = 0;
    int to = 0;
    std::span<const JobId> jobs;
};

/// An instance in doubles, and how far costs computed from it can be off.
class FloatJobs
{
public:
    /// Jobs without a break, which cost weight · (start − ideal)² + least.
    struct Block {
        double length = 0;
        double weight = 0;
        double ideal = 0;
        double least = 0;
        double earliest = 0;

        double start() const { return weight > 0 && ideal > earliest ? ideal : earliest; }
        bool overlaps(const Block& next) const { return next.start() < start() + length; }
        Block followedBy(const Block& next) const;
    };

    explicit FloatJobs(const Instance& instance);

    const Instance& instance() const { return m_instance; }
    const Block& operator[](JobId job) const { return m_jobs[job]; }
    /// At its best start.
    double costOf(const Block& block) const;
    /// Whether the exact cost behind estimate `a` is certainly below that behind `b`.
    bool isClearlyBelow(double a, double b) const { return a + errorOf(a) < b - errorOf(b); }

private:
    double errorOf(double cost) const;

    const Instance& m_instance;
    std::vector<Block> m_jobs;
    double m_weight = 0;
    double m_timeError = 0;
};

/// One machine's order, ready to price changes to it. It keeps the blocks of every prefix and suffix, so a change
/// re-times only the new jobs and the blocks that they then touch. Estimates decide where they can, and exact costs
/// where they cannot.
class PricedOrder
{
public:
    PricedOrder(const FloatJobs& jobs, Order order);

    const Order& order() const { return m_order; }
    int size() const { return static_cast<int>(m_order.size()); }
    Order orderWith(const Splice& splice) const;
    /// O(n).
    void apply(const Splice& splice);

    double estimate() const { return m_prefixes.back().cost; }
    double estimateWith(const Splice& splice) const;
    /// O(n), once per order.
    const Number& cost() const;
    /// O(n).
    Number costWith(const Splice& splice) const;

private:
    /// The best timing of a prefix or a suffix: its block at the cut, and where the rest is cut.
    struct Part {
        FloatJobs::Block block;
        int rest = 0;
        double cost = 0;
    };

    void retime();

    const FloatJobs* m_jobs;
    Order m_order;
    /// Both are indexed by the position of the cut.
    std::vector<Part> m_prefixes;
    std::vector<Part> m_suffixes;
    mutable std::vector<FloatJobs::Block> m_touched;
    mutable std::optional<Number> m_cost;
};

struct OrderChange {
    int machine = 0;
    Splice splice;
};

Orders ordersOf(const std::vector<PricedOrder>& machines);
Number totalCost(const std::vector<PricedOrder>& machines);
/// Exactly what changes to different machines add to the total cost.
Number costChange(const std::vector<PricedOrder>& machines, std::span<const OrderChange> changes);
/// Whether exchanging the two jobs in an order can change no cost.
bool areInterchangeable(const Job& a, const Job& b);

} // namespace schedex
