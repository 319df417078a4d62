#include "core/algorithms/exact/relaxation/Decomposition.h"

#include "core/algorithms/common/Assignment.h"
#include "core/algorithms/common/Scaled.h"
#include "core/algorithms/exact/relaxation/GridModel.h"

#include <algorithm>

namespace schedex::relaxation {
namespace {

/// The best order for the ends 1, 2, …, n; empty if the run stops.
std::optional<Order> bestPackedOrder(const Instance& instance, const Run& run)
{
    const int count = instance.size();
    return withScaled(instance, 4.0 * count, [&]<class T>(const ScaledInstance<T>& jobs) -> std::optional<Order> {
        const auto costOf = [&](JobId job, int place) {
            const T deviation = jobs[job].p * (place + 1) - jobs[job].d;
            return jobs[job].w * deviation * deviation;
        };
        Assignment<T> assignment{[&] { return run.shouldStop(); }};
        if (assignment.solve(count, count, costOf) != AssignmentOutcome::Solved)
            return {};
        Order order(count);
        for (JobId job = 0; job < count; ++job)
            order[assignment.columnOf(job)] = job;
        return order;
    });
}

struct Group {
    /// In the best order found.
    Order jobs;
    Number start;
    Number end;
    Number bound;
    bool solved = false;
};

class GroupSolver
{
public:
    explicit GroupSolver(const Proof& whole)
        : m_instance(whole.bounds.instance()), m_whole(whole.bounds), m_narrate(whole.narrate), m_run(whole.run),
          m_tuning(whole.tuning)
    {
    }

    void solve()
    {
        split();
        do {
            for (Group& group : m_groups) {
                if (!group.solved && !m_whole.haveMet() && !m_run.shouldStop())
                    solve(group);
            }
        } while (!m_whole.haveMet() && !m_run.shouldStop() && uniteOverlaps());
        m_narrate.leftGroups();
    }

private:
    /// A group ends where its jobs push no further to the right. Jobs without weight can wait until the end.
    void split()
    {
        Number push = 0;
        for (const Piece& piece : m_whole.schedule()) {
            const Job& job = m_instance[piece.job];
            if (job.w == 0) {
                m_weightless.push_back(piece.job);
                continue;
            }
            if (m_groups.empty() || push == 0 || piece.start > m_groups.back().end) {
                m_groups.push_back({.start = piece.start});
                push = 0;
            }
            push += job.w * (job.d - piece.end);
            m_groups.back().jobs.push_back(piece.job);
            m_groups.back().end = piece.end;
        }
        m_narrate.split(jobsByGroup());
    }

    Orders jobsByGroup() const
    {
        Orders jobs;
        for (const Group& group : m_groups)
            jobs.push_back(group.jobs);
        return jobs;
    }

    void solve(Group& group)
    {
        Order ids = group.jobs;
        std::ranges::sort(ids);
        Order order;
        for (const JobId job : group.jobs)
            order.push_back(static_cast<JobId>(std::ranges::lower_bound(ids, job) - ids.begin()));
        Instance part{.objective = m_instance.objective};
        for (const JobId job : ids)
            part.jobs.push_back(m_instance[job]);
        const auto takeSchedule = [&](const Bounds& now) {
            std::ranges::transform(now.orders().front(), group.jobs.begin(), [&](JobId job) { return ids[job]; });
            group.start = now.schedule().front().start;
            group.end = now.schedule().back().end;
        };
        const auto onUpper = [&](const Bounds& now) {
            takeSchedule(now);
            offerAll();
        };
        Bounds bounds{part, {order}, {onUpper, [&](const Bounds& now) { raise(group, now.lower()); }}};
        takeSchedule(bounds);
        if (part.size() == 1) {
            bounds.raise(bounds.upper());
        } else {
            m_narrate.focused(bounds, ids);
            solvePart(bounds);
        }
        group.solved = true;
    }

    void solvePart(Bounds& bounds)
    {
        Proof proof{bounds, m_narrate, m_run, m_tuning};
        searchLocally(proof);
        const std::optional<Order> packed = bestPackedOrder(bounds.instance(), m_run);
        if (!packed)
            return;
        proof.offer({*packed}, Narrator::Source::Packing);
        GridModel model{bounds.instance(), bounds.upper()};
        closeGap(proof, model);
    }

    void raise(Group& group, const Number& bound)
    {
        if (bound <= group.bound)
            return;
        m_bound += bound - std::exchange(group.bound, bound);
        m_whole.raise(m_bound);
    }

    void offerAll()
    {
        Order order;
        for (const Group& group : m_groups)
            order.insert(order.end(), group.jobs.begin(), group.jobs.end());
        order.insert(order.end(), m_weightless.begin(), m_weightless.end());
        m_whole.offer({order});
    }

    bool uniteOverlaps()
    {
        std::ranges::stable_sort(m_groups, {}, &Group::start);
        offerAll();
        std::vector<Group> united;
        for (const Group& group : m_groups) {
            if (united.empty() || united.back().end <= group.start) {
                united.push_back(group);
                continue;
            }
            Group& last = united.back();
            last.jobs.insert(last.jobs.end(), group.jobs.begin(), group.jobs.end());
            last.end = std::max(last.end, group.end);
            last.bound += group.bound;
            last.solved = false;
        }
        if (united.size() == m_groups.size() || m_whole.haveMet())
            return false;
        m_groups = std::move(united);
        m_narrate.united(jobsByGroup());
        return true;
    }

    const Instance& m_instance;
    Bounds& m_whole;
    Narrator& m_narrate;
    const Run& m_run;
    const Tuning& m_tuning;
    std::vector<Group> m_groups;
    Order m_weightless;
    /// The sum of the groups' bounds.
    Number m_bound = 0;
};

} // namespace

void solveInGroups(const Proof& proof)
{
    if (!proof.bounds.haveMet())
        GroupSolver{proof}.solve();
}

} // namespace schedex::relaxation
