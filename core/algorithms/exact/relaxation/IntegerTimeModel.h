#pragma once

#include "core/algorithms/common/Normalised.h"
#include "core/algorithms/common/Scaled.h"
#include "core/algorithms/exact/relaxation/TimeModel.h"
#include "core/trace/Items.h"

namespace schedex::relaxation {

/// A minimised sum on identical machines, with release dates and deadlines, in whole ticks.
///
/// The rules hold for the optimum with the least Σ pC and, among those, the fewest pairs out of rank. Moving a job
/// earlier lowers the first; exchanging two jobs of a machine into rank keeps the first and lowers the second.
///
/// A job that is late for good gets a place of its own behind all others. Under squared deviation in real time, each
/// end of that optimum moves to the nearest multiple of a step h. That keeps it feasible, and since a block that no
/// date holds moves as one from its lowest point, the cost rises by at most Σw · h² / 4: the slack.
class IntegerTimeModel : public TimeModel
{
public:
    /// Whether the numbers fit into machine words. The table must be without slots, precedence and set-ups.
    static bool fits(const Normalised& table);

    /// `table` must outlive it. `ceiling` is the cost of any schedule.
    IntegerTimeModel(const Normalised& table, const Number& ceiling);

    /// Keeps only the ends within these stretches of the normalised table's time. Call it once at most.
    void narrow(const std::vector<std::vector<Range>>& ends);
    /// At least as many as `placementsOf` gives for all jobs.
    double placementCount() const;

    std::vector<Placement> placementsOf(JobId job, Fixed limit) const override;
    Tick length(JobId job) const override { return m_jobs[job].p; }
    int machines() const override { return m_machines; }
    bool neverWaits() const override { return !m_waits && m_objective != Objective::WeightedLateJobs; }
    bool mayOpenBlock(JobId job, Tick end) const override;
    bool mayCloseBlock(JobId job, Tick end) const override;
    bool mayMeet(JobId first, JobId second, Tick time) const override;
    bool precedes(JobId first, JobId second) const override { return m_machines == 1 && leads(first, second); }

    Fixed slack() const override;
    bool canRefine() const override { return m_isRounded && m_step > 1; }
    Placements refine(const Placements& coarse) override;
    bool hasFreeBlocks() const override { return m_isRounded && m_machines > 1; }
    Orders dealt(const Orders& blocks) const override;

    Fixed greatestMultiplier() const override { return m_greatestMultiplier; }
    Number costUnit() const override { return m_fixedPerCost / m_table.costUnit(); }
    Number fixedCost(JobId job) const override { return m_table.fixedCost(job); }
    Fixed grain() const override { return (m_table.costGrain() * m_fixedPerCost).floor().toInt().value_or(0); }
    Number timeOf(Tick tick) const override { return m_table.origin() + m_table.timeUnit() * tick / m_ticksPerTime; }
    Fixed limitBelow(const Number& cost) const override;
    Number boundOf(Fixed value) const override;

private:
    static constexpr Tick refinement = 4;

    struct IntegerJob : ScaledJob<std::int64_t> {
        /// By its deadline, or by its due date if it has a late place.
        Tick latestEnd = INT64_MAX;
        /// Its end if it is late for good; 0 if it cannot be.
        Tick latePlace = 0;
        std::vector<Window> windows;
    };

    /// The times `from`, `from` + stride, … up to `to`.
    struct Progression {
        Tick from = 0;
        Tick to = 0;
    };

    void readJobs(const Scale& scale, Tick subdivision);
    void findProgressions();
    void rankJobs();
    void findWindows();
    void chooseMagnification(const Scale& scale, Tick subdivision, const Number& ceiling);
    bool dominates(JobId first, JobId second) const;
    /// Whether `first` comes before `second` if they share a machine.
    bool leads(JobId first, JobId second) const { return m_leads[first * m_jobs.size() + second] != 0; }
    inline std::int64_t costAt(const IntegerJob& job, Tick end) const;
    Fixed magnified(std::int64_t cost) const;
    /// The most that the rounding of the ends can hide of what an exchange saves.
    std::int64_t hiddenSaving(const IntegerJob& a, const IntegerJob& b, Tick time) const;
    /// Calls `visit` with the first and the last time of each progression within each of the job's windows.
    void forEachRun(const IntegerJob& job, const std::function<void(Tick, Tick)>& visit) const;

    const Normalised& m_table;
    Objective m_objective;
    int m_machines;
    /// The times are those of an optimum, rounded.
    bool m_isRounded;
    Number m_ticksPerTime;
    std::vector<IntegerJob> m_jobs;
    /// The least distance between two allowed times.
    Tick m_step = 1;
    /// It divides every length.
    Tick m_stride = 0;
    Tick m_work = 0;
    /// Whether some optimum has idle time.
    bool m_waits = false;
    /// Where there is none, no machine is done before this.
    Tick m_leastLoad = 0;
    /// Only late places end after it.
    Tick m_horizon = 0;
    std::vector<Progression> m_progressions;
    std::vector<int> m_rank;
    std::vector<char> m_leads;
    Fixed m_greatestMultiplier = 0;
    /// Scaled costs are multiplied by 2 to this power, to leave room for fractions of a multiplier. If it is negative,
    /// they are rounded down.
    int m_magnification = 0;
    Number m_fixedPerCost;
};

} // namespace schedex::relaxation
