#include "core/algorithms/exact/relaxation/Bounds.h"

#include "core/algorithms/common/Timing.h"
#include "core/model/Evaluator.h"

namespace schedex::relaxation {

Bounds::Bounds(const Instance& instance, Orders orders, Listener listener)
    : m_instance(instance), m_listener(std::move(listener)), m_orders(std::move(orders)),
      m_schedule(inOrder(instance, m_orders)), m_upper(costOf(instance, m_schedule))
{
}

bool Bounds::offer(const Orders& orders)
{
    std::optional<Schedule> schedule =
        orders == m_orders || orders.empty() ? std::nullopt : bestTiming(m_instance, orders);
    if (!schedule)
        return false;
    Number cost = costOf(m_instance, *schedule);
    if (cost >= m_upper)
        return false;
    m_orders = orders;
    m_orders.resize(m_instance.machines);
    m_schedule = std::move(*schedule);
    m_upper = std::move(cost);
    if (m_listener.onUpper)
        m_listener.onUpper(*this);
    return true;
}

void Bounds::raise(const Number& bound)
{
    if (bound <= m_lower || haveMet())
        return;
    m_lower = std::min(bound, m_upper);
    if (m_listener.onLower)
        m_listener.onLower(*this);
}

} // namespace schedex::relaxation
