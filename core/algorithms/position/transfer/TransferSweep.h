#pragma once

#include "core/algorithms/position/transfer/MarginalCosts.h"

namespace schedex::transfer {

/// What ends a transfer.
enum class TransferEvent { WhollyEarly, NoRoom, Minimum, Overtaken };

/// A point on the curve OPT(t): the least cost of the schedules that end at t.
struct WindowOptimum {
    Number end;
    Number cost;
    /// The least marginal cost λ, which is −OPT′(t).
    Number least;

    /// The point after `amount` has moved of a job whose slopes add up to `rate`.
    WindowOptimum after(const Number& amount, const Number& rate) const;
};

/// Part of one job crosses the due date.
struct Transfer {
    JobId job = noJob;
    Number amount;
    TransferEvent event = TransferEvent::WhollyEarly;
    /// The job that overtakes.
    JobId rival = noJob;
};

/// Walks along OPT(t) from the schedule with all jobs late towards earlier ends, one event at a time.
class TransferSweep
{
public:
    explicit TransferSweep(const Instance& instance);

    /// Whether something is still late, and there is room for it before the due date.
    bool canMove() const { return now().end > m_earliestEnd; }
    JobId cheapestJob() const { return m_marginals.cheapest(now().least); }
    /// Moves the cheapest job until the next event.
    void moveToNextEvent(JobId job);

    const WindowOptimum& now() const { return m_points.back(); }
    /// By job: how much of it runs before the due date.
    const std::vector<Number>& early() const { return m_early; }
    const std::vector<Transfer>& transfers() const { return m_transfers; }
    /// Transfer i leads from point i to point i + 1.
    const std::vector<WindowOptimum>& points() const { return m_points; }

private:
    Transfer nextTransfer(JobId job) const;

    const Instance& m_instance;
    Number m_length;
    Number m_earliestEnd;
    MarginalCosts m_marginals;
    std::vector<Number> m_early;
    std::vector<Transfer> m_transfers;
    std::vector<WindowOptimum> m_points;
};

/// How fast a job's marginal cost rises while it moves.
inline Number transferRate(const Job& job)
{
    return job.alpha + job.beta;
}

/// Moves the job's `late` part until it is gone, the `room` before the schedule is used up, or the job's marginal
/// cost, now `least`, reaches 0. Of events that coincide, one that ends the run is named.
Transfer unrivalledTransfer(const Instance& instance, JobId job, const Number& late, const Number& room,
                            const Number& least);

/// The point at which all jobs run after the due date.
WindowOptimum allLateOptimum(const Instance& instance);

} // namespace schedex::transfer
