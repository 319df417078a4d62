#include "core/algorithms/position/transfer/TransferSweep.h"

#include "core/model/Evaluator.h"

namespace schedex::transfer {

WindowOptimum WindowOptimum::after(const Number& amount, const Number& rate) const
{
    const Number next = least + rate * amount;
    return {end - amount, cost + (least + next) * amount / 2, next};
}

Transfer unrivalledTransfer(const Instance& instance, JobId job, const Number& late, const Number& room,
                            const Number& least)
{
    Transfer next =
        room <= late ? Transfer{job, room, TransferEvent::NoRoom} : Transfer{job, late, TransferEvent::WhollyEarly};
    if (least < 0) {
        if (const Number toMinimum = -least / transferRate(instance[job]); toMinimum <= next.amount)
            next = {job, toMinimum, TransferEvent::Minimum};
    }
    return next;
}

WindowOptimum allLateOptimum(const Instance& instance)
{
    WindowOptimum point{.end = instance[0].d};
    for (const JobId id : sortedByFalling(instance, &Job::beta)) {
        const Job& job = instance[id];
        point.end += job.p;
        point.cost += completionCost(instance.objective, job, point.end);
        point.least -= job.beta * job.p;
    }
    return point;
}

TransferSweep::TransferSweep(const Instance& instance)
    : m_instance(instance), m_length(total(instance, &Job::p)), m_earliestEnd(std::max(m_length, instance[0].d)),
      m_marginals(instance), m_early(instance.jobs.size()), m_points{allLateOptimum(instance)}
{
}

Transfer TransferSweep::nextTransfer(JobId job) const
{
    Transfer next =
        unrivalledTransfer(m_instance, job, m_instance[job].p - m_early[job], now().end - m_length, now().least);
    if (const auto overtaking = m_marginals.firstOvertaking(job, now().least, next.amount))
        next = {job, overtaking->amount, TransferEvent::Overtaken, overtaking->rival};
    return next;
}

void TransferSweep::moveToNextEvent(JobId job)
{
    m_transfers.push_back(nextTransfer(job));
    const Number& amount = m_transfers.back().amount;
    m_points.push_back(now().after(amount, transferRate(m_instance[job])));
    m_marginals.move(job, amount);
    m_early[job] += amount;
    if (m_early[job] == m_instance[job].p)
        m_marginals.retire(job);
}

} // namespace schedex::transfer
