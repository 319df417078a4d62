#pragma once

#include "core/model/Schedule.h"

#include <functional>

namespace schedex::relaxation {

/// The best schedule so far, and a proven bound on the optimum. Both are exact.
class Bounds
{
public:
    struct Listener {
        std::function<void(const Bounds&)> onUpper;
        std::function<void(const Bounds&)> onLower;
    };

    /// The orders must have a feasible timing.
    Bounds(const Instance& instance, Orders orders, Listener listener = {});

    /// Times the orders at their best, and keeps them if that is feasible and cheaper.
    bool offer(const Orders& orders);
    /// No schedule that beats the best so far costs less than `bound`.
    void raise(const Number& bound);

    const Instance& instance() const { return m_instance; }
    const Orders& orders() const { return m_orders; }
    /// By machine, and in the order of time.
    const Schedule& schedule() const { return m_schedule; }
    const Number& upper() const { return m_upper; }
    const Number& lower() const { return m_lower; }
    bool haveMet() const { return m_lower == m_upper; }

private:
    const Instance& m_instance;
    Listener m_listener;
    Orders m_orders;
    Schedule m_schedule;
    Number m_upper;
    Number m_lower = 0;
};

} // namespace schedex::relaxation
