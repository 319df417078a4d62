#pragma once

#include "core/algorithms/common/Scaled.h"
#include "core/algorithms/exact/relaxation/TimeModel.h"

namespace schedex::relaxation {

/// Earliness and tardiness on one machine, in scaled integers; weighted tardiness and weighted completion time
/// are special cases. Paths are priced exactly.
///
/// The rules hold for the optimum with the least Σ pC and, among those, the fewest pairs out of rank. Moving a job
/// earlier lowers the first; exchanging two jobs into rank keeps the first and lowers the second.
class IntegerTimeModel : public TimeModel
{
public:
    /// Whether the numbers fit, and the times and jobs make at most `mostPlacements` pairs.
    static bool fits(const Instance& instance, double mostPlacements);

    explicit IntegerTimeModel(const Instance& instance);

    std::vector<Placement> placementsOf(JobId job, Fixed limit) const override;
    Tick length(JobId job) const override { return m_jobs[job].p; }
    bool mayOpenBlock(JobId job, Tick end) const override;
    bool mayCloseBlock(JobId job, Tick end) const override;
    bool mayMeet(JobId first, JobId second, Tick time) const override;
    bool precedes(JobId first, JobId second) const override { return m_precedes[first * m_jobs.size() + second] != 0; }

    Fixed greatestMultiplier() const override { return m_greatestMultiplier; }
    Number costUnit() const override { return m_scale.cost * m_magnification; }
    Number timeUnit() const override { return m_scale.time; }
    Fixed limitBelow(const Number& cost) const override;
    Number boundOf(Fixed value) const override;

private:
    using IntegerJob = ScaledJob<std::int64_t>;

    /// The times `from`, `from` + stride, … up to `to`.
    struct Progression {
        Tick from = 0;
        Tick to = 0;
    };

    IntegerTimeModel(const Instance& instance, const Scale& scale);

    static std::int64_t costAt(const IntegerJob& job, Tick end);
    void findProgressions();
    double timeCount() const;
    void rankJobs();
    bool dominates(JobId first, JobId second) const;

    Scale m_scale;
    std::vector<IntegerJob> m_jobs;
    /// The least distance between two allowed times.
    Tick m_step = 1;
    /// It divides every length.
    Tick m_stride = 0;
    Tick m_work = 0;
    /// Whether some optimum has idle time.
    bool m_waits = false;
    std::vector<Progression> m_progressions;
    std::vector<Tick> m_times;
    std::vector<int> m_rank;
    std::vector<char> m_precedes;
    /// It divides the cost of an optimum.
    std::int64_t m_grain = 1;
    Fixed m_greatestMultiplier = 0;
    /// Of scaled costs, to leave room for fractions of a multiplier.
    Fixed m_magnification = 1;
};

} // namespace schedex::relaxation
