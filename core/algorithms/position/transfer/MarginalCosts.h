#pragma once

#include "core/model/Schedule.h"

namespace schedex::transfer {

/// Σⱼ min(sᵢ, sⱼ)·xⱼ for slopes s and changing amounts x. A Fenwick tree makes a change and a query O(log n).
class CappedSlopeSum
{
public:
    CappedSlopeSum(const Instance& instance, Field slope);

    void add(JobId job, const Number& amount);
    Number at(JobId job) const;

private:
    struct Sums {
        Number amount;
        Number weighted;
    };

    const Instance& m_instance;
    Field m_slope;
    /// By job: its place among the rising slopes, from 1.
    std::vector<std::size_t> m_place;
    std::vector<Sums> m_tree;
    Number m_total;
};

/// After `amount` more of the moving job is early, `rival` is as cheap to move.
struct Overtaking {
    JobId rival = noJob;
    Number amount;
};

/// What it costs to move a little of each job from after the due date to before it. At first all jobs are late.
///
/// Floating-point estimates rule out nearly all jobs, and the few that remain are decided exactly.
class MarginalCosts
{
public:
    explicit MarginalCosts(const Instance& instance);

    /// The flattest job with a late part whose marginal cost is `least`, which must be the least of all such jobs.
    JobId cheapest(const Number& least) const;
    /// The first job to catch up with `moving`, the cheapest, strictly before `limit` of it has moved.
    std::optional<Overtaking> firstOvertaking(JobId moving, const Number& least, const Number& limit) const;

    void move(JobId job, const Number& amount);
    /// Takes a job that has become wholly early out of the running.
    void retire(JobId job);

private:
    /// Slopes are in units of the steepest and times in units of the total length, so that nothing overflows.
    struct Estimate {
        double alpha = 0;
        double beta = 0;
        double cost = 0;
        JobId job = noJob;
        int betaRank = 0;
    };

    Number exactCost(JobId job) const { return m_early.at(job) - m_late.at(job); }
    double estimated(const Number& cost) const { return (cost / m_steepest / m_length).toDouble(); }
    /// False only if the job's marginal cost, once `amount` of a steeper job has moved, is surely above `level`.
    bool mayFallTo(const Estimate& job, double amount, double level) const;
    void findFront();

    const Instance& m_instance;
    CappedSlopeSum m_early;
    CappedSlopeSum m_late;
    Number m_steepest;
    Number m_length;
    /// The jobs with a late part, by rising α and then falling β.
    std::vector<Estimate> m_waiting;
    /// Those of them with a greater β than all before. No other can be the cheapest, and along it both slopes rise.
    std::vector<std::size_t> m_front;
};

} // namespace schedex::transfer
