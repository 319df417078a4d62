#include "core/algorithms/equal_length/anchor_search/AnchorSearch.h"

#include "core/algorithms/common/Assignment.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/WorkBudget.h"
#include "core/algorithms/equal_length/anchor_search/AnchorSearchNarrator.h"
#include "core/model/Text.h"

#include <cmath>

namespace schedex::equal_length::anchor_search {
namespace {

double countAssignments(const Instance& instance, const AnchorChoices& choices)
{
    // The sets, the empty one too, of the candidates from each position on.
    const Order& candidates = choices.candidates;
    std::vector<double> setsFrom(candidates.size() + 1, 1);
    const auto release = [&](JobId job) { return earliestStart(instance, job); };
    for (auto i = std::ssize(candidates) - 1; i >= 0; --i) {
        const auto compatible =
            std::ranges::lower_bound(candidates, release(candidates[i]) + instance[0].p, {}, release);
        setsFrom[i] = setsFrom[i + 1] + setsFrom[compatible - candidates.begin()];
    }
    return choices.gridPoints.empty() ? setsFrom[0] - 1 : setsFrom[0] * static_cast<double>(choices.gridPoints.size());
}

template <class T>
class AnchorSearch
{
public:
    AnchorSearch(const Instance& instance, const ScaledInstance<T>& jobs, const AnchorChoices& choices, Run& run)
        : m_instance(instance), m_jobs(jobs), m_p(jobs[0].p), m_choices(choices), m_run(run), m_budget(run),
          m_assignment([&run] { return run.shouldStop(); }), m_byRelease(sortedBy(instance, &Job::r)),
          m_isAnchor(instance.jobs.size()), m_setCount(countAssignments(instance, choices)),
          m_narrate(instance, run, !choices.gridPoints.empty())
    {
    }

    Solution solve()
    {
        if (m_choices.gridPoints.empty())
            addAnchorsFrom(0);
        for (const Number& point : m_choices.gridPoints) {
            m_gridPoint = scaledTime(m_jobs, point);
            m_narrate.gridChosen(point, m_choices.gridPoints);
            tryAnchors();
            addAnchorsFrom(0);
        }
        if (!m_bestCost)
            return giveUp(m_instance, m_run);
        const Order order = ordersOf(m_best, 1)[0];
        if (m_run.wasCutShort())
            return unproven(m_instance, order);
        m_narrate.finished(m_best, m_setsTried);
        Solution solution = provenOptimal(m_instance, order);
        solution.details = {{"anchor_sets", "Anchor sets", Number{m_setsTried}},
                            {"assignments", "Assignments solved", Number{m_solved}}};
        return solution;
    }

private:
    void addAnchorsFrom(std::size_t first)
    {
        for (std::size_t i = first; i < m_choices.candidates.size() && !m_budget.isSpent(); ++i) {
            const JobId job = m_choices.candidates[i];
            if (!m_anchors.empty() && m_jobs[job].r < m_jobs[m_anchors.back()].r + m_p)
                continue;
            m_anchors.push_back(job);
            m_isAnchor[job] = true;
            tryAnchors();
            addAnchorsFrom(i + 1);
            m_isAnchor[job] = false;
            m_anchors.pop_back();
        }
    }

    void tryAnchors()
    {
        constexpr std::size_t setsPerReport = 1 << 14;
        if (!m_budget.spend(4 * m_byRelease.size()))
            return;
        if (++m_setsTried % setsPerReport == 0)
            m_run.progress(static_cast<double>(m_setsTried) / m_setCount);
        findSlots();
        if (m_narrate.isListening())
            m_narrate.anchored(m_anchors, m_others, trueSlots());
        if (m_slots.size() < m_others.size())
            return;

        T anchorCost = 0;
        for (const JobId job : m_anchors)
            anchorCost += costFrom(m_jobs[job], m_jobs[job].r);
        T floor = anchorCost;
        for (std::size_t row = 0; row < m_others.size(); ++row)
            floor += costFrom(m_jobs[m_others[row]], m_slots[m_firstSlots[row]]);
        if (!m_bestCost || floor < *m_bestCost)
            assignOthers(anchorCost);
        else if (m_narrate.isListening())
            m_narrate.bounded(m_jobs.cost(floor));
    }

    /// The earliest starts that do not overlap the next anchor, and for which a job is waiting.
    void findSlots()
    {
        m_others.clear();
        std::ranges::copy_if(m_byRelease, std::back_inserter(m_others), [&](JobId job) { return !m_isAnchor[job]; });
        m_slots.clear();
        m_firstSlots.clear();
        const int n = m_jobs.size();
        if (m_gridPoint)
            offerSlots(*m_gridPoint - n * m_p, 2 * n + 1, 0);
        for (std::size_t anchor = 0; anchor < m_anchors.size(); ++anchor)
            offerSlots(m_jobs[m_anchors[anchor]].r + m_p, static_cast<int>(m_others.size()), anchor + 1);
    }

    void offerSlots(T start, int count, std::size_t nextAnchor)
    {
        for (; count > 0 && m_slots.size() < m_others.size(); --count, start += m_p) {
            if (nextAnchor < m_anchors.size() && start + m_p > m_jobs[m_anchors[nextAnchor]].r)
                return;
            while (m_firstSlots.size() < m_others.size() && m_jobs[m_others[m_firstSlots.size()]].r <= start)
                m_firstSlots.push_back(static_cast<int>(m_slots.size()));
            if (m_slots.size() < m_firstSlots.size())
                m_slots.push_back(start);
        }
    }

    void assignOthers(const T& anchorCost)
    {
        const int size = static_cast<int>(m_others.size());
        const auto costOf = [&](int row, int slot) { return costInSlot(m_jobs[m_others[row]], m_slots[slot]); };
        m_assignment.reset(size, size);
        for (int row = 0; row < size; ++row) {
            if (m_assignment.add(row, costOf, [&](int from) { return m_firstSlots[from]; }) !=
                AssignmentOutcome::Solved)
                return;
        }
        ++m_solved;
        const T cost = anchorCost + m_assignment.total();
        if (!m_bestCost || cost < *m_bestCost) {
            m_bestCost = cost;
            m_best = assignedSchedule();
            m_run.improved(m_jobs.cost(cost), leftShifted(m_instance, ordersOf(m_best, 1)));
            m_narrate.assigned(m_best, true);
        } else if (m_narrate.isListening()) {
            m_narrate.assigned(assignedSchedule(), false);
        }
    }

    Schedule assignedSchedule() const
    {
        Schedule schedule;
        const auto add = [&](JobId job, const T& start) {
            schedule.push_back({job, 0, m_jobs.time(start), m_jobs.time(start + m_p)});
        };
        for (const JobId job : m_anchors)
            add(job, m_jobs[job].r);
        for (int row = 0; row < std::ssize(m_others); ++row)
            add(m_others[row], m_slots[m_assignment.columnOf(row)]);
        return schedule;
    }

    std::vector<Number> trueSlots() const
    {
        std::vector<Number> starts;
        for (const T& slot : m_slots)
            starts.push_back(m_jobs.time(slot));
        return starts;
    }

    const Instance& m_instance;
    const ScaledInstance<T>& m_jobs;
    T m_p;
    const AnchorChoices& m_choices;
    Run& m_run;
    WorkBudget m_budget;
    Assignment<T> m_assignment;
    Order m_byRelease;
    std::optional<T> m_gridPoint;
    /// Both by release date.
    Order m_anchors;
    Order m_others;
    std::vector<bool> m_isAnchor;
    std::vector<T> m_slots;
    /// For each of the others, the first slot at which it is released.
    std::vector<int> m_firstSlots;
    double m_setCount;
    std::size_t m_setsTried = 0;
    std::size_t m_solved = 0;
    std::optional<T> m_bestCost;
    Schedule m_best;
    AnchorSearchNarrator m_narrate;
};

} // namespace

WhyNot whyNotAnchorSearch(const Instance& instance, const AnchorChoices& choices)
{
    constexpr double mostOperations = 5e10;
    constexpr double mostToWriteOut = 1e12;
    const double most = std::floor(mostOperations / std::pow(instance.size(), 3));
    const double count = countAssignments(instance, choices);
    if (count <= most)
        return {};
    return Obstacle{fmt::format("reaches {} sets of anchors for {}, but these release dates allow {}{}",
                                grouped(static_cast<std::size_t>(most)), counted(instance.jobs.size(), "job"),
                                count > mostToWriteOut ? "over " : "",
                                grouped(static_cast<std::size_t>(std::min(count, mostToWriteOut))))};
}

Solution searchAnchors(const Instance& instance, const AnchorChoices& choices, Run& run)
{
    return withScaled(instance, 8.0 * instance.size(), [&](const auto& jobs) {
        return AnchorSearch{instance, jobs, choices, run}.solve();
    });
}

} // namespace schedex::equal_length::anchor_search
