#pragma once

#include "core/model/Schedule.h"

#include <algorithm>
#include <optional>

namespace schedex::relaxation {

/// A cost or a multiplier in fixed point. All that a proof rests on is added and compared in this type.
using Fixed = std::int64_t;
using Tick = std::int64_t;

/// A time at which a job may end, and no more than what it costs there.
struct Placement {
    Tick end = 0;
    Fixed cost = 0;
};

/// For each job, by rising time.
using Placements = std::vector<std::vector<Placement>>;

/// The ends from `first` to `last`.
struct Window {
    Tick first = INT64_MIN;
    Tick last = INT64_MAX;

    bool holds(Tick end) const { return first <= end && end <= last; }
};

/// What some jobs cost at the end of a schedule, if the time at which they can begin is known only roughly.
struct TailCost {
    /// At their best times.
    Number alone;
    /// The first few, which may be pushed off those times.
    Schedule pushed;

    /// Against another order of the same jobs: where the push hits both alike, their costs keep their distance.
    bool isNoWorseThan(const TailCost& rival) const
    {
        return alone <= rival.alone && std::ranges::mismatch(pushed, rival.pushed).in1 == pushed.end();
    }
};

/// What the engine knows of a problem: the times, the costs, and rules that one optimal schedule obeys all at once.
class TimeModel
{
public:
    virtual ~TimeModel() = default;

    /// Those that could be part of a schedule within `limit`.
    virtual std::vector<Placement> placementsOf(JobId job, Fixed limit) const = 0;
    virtual Tick length(JobId job) const = 0;
    /// Each machine takes a path of its own.
    virtual int machines() const { return 1; }
    /// Whether every machine works without a break from tick 0 until it is done.
    virtual bool neverWaits() const { return false; }

    /// Whether the job may end at `end` as the first job, or after idle time.
    virtual bool mayOpenBlock(JobId job, Tick end) const = 0;
    /// Whether the job may end at `end` as the last job, or before idle time.
    virtual bool mayCloseBlock(JobId job, Tick end) const = 0;
    /// Whether `second` may start at `time`, just as `first` ends, although the two could change places.
    virtual bool mayMeet(JobId first, JobId second, Tick time) const = 0;
    /// Whether `first` comes somewhere before `second`. Only on one machine.
    virtual bool precedes(JobId first, JobId second) const = 0;

    /// How far a path's cost can fall short of the schedule that it draws. 0 where paths are priced exactly.
    virtual Fixed slack() const { return 0; }
    virtual bool canRefine() const { return false; }
    /// Moves to a finer set of times with less slack, and returns what the placements become there.
    virtual Placements refine(const Placements& coarse) { return coarse; }
    /// For ties that the slack hides: the last jobs of an order, behind a path that is free at `time`.
    virtual std::optional<TailCost> costOfTail(const Order& /*tail*/, Tick /*time*/) const { return {}; }

    /// Whether each block of the optimum lies where it would alone, so that it does not matter which machine has it.
    virtual bool hasFreeBlocks() const { return false; }
    /// Then: the orders of the machines if each of these blocks lies there.
    virtual Orders dealt(const Orders& /*blocks*/) const { return {}; }

    /// No sum along a path overflows while multipliers stay within this.
    virtual Fixed greatestMultiplier() const = 0;
    /// What 1 in the instance's cost is in fixed point.
    virtual Number costUnit() const = 0;
    /// The part of a job's cost that it has anywhere, which paths leave out.
    virtual Number fixedCost(JobId /*job*/) const { return 0; }
    /// The least difference between two costs; 0 if there is none.
    virtual Fixed grain() const { return 0; }
    virtual Number timeOf(Tick tick) const = 0;
    /// The most that the path of a schedule cheaper than `cost` can cost.
    virtual Fixed limitBelow(const Number& cost) const = 0;
    /// The least that a schedule can cost if its path costs `value` or more.
    virtual Number boundOf(Fixed value) const = 0;
};

/// The greatest cost or multiplier that leaves room to add up `terms` of each, forwards and backwards.
inline Fixed greatestTerm(double terms)
{
    return static_cast<Fixed>(0x1.0p59 / (terms + 1));
}

} // namespace schedex::relaxation
