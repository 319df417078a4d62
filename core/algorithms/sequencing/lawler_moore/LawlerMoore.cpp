#include "core/algorithms/common/Grain.h"
#include "core/algorithms/sequencing/CommonRelease.h"
#include "core/algorithms/sequencing/Effort.h"
#include "core/algorithms/sequencing/lawler_moore/LawlerMooreNarrator.h"
#include "core/algorithms/sequencing/lawler_moore/StairTable.h"
#include "core/model/Errors.h"

#include <algorithm>

namespace schedex::sequencing::lawler_moore {
namespace {

/// A second or so, and some milliseconds.
constexpr double reliableWork = 2e8;
constexpr std::int64_t trialWork = 4'000'000;

/// The best set of the rows so far. If the table is unfinished, each further job joins it if it fits.
Solution readOff(const Instance& instance, const Order& byDueDate, const OnTimeTable& table)
{
    const Number horizon = commonRelease(instance) + total(instance, &Job::p);
    std::vector<bool> isChosen(byDueDate.size());
    for (const JobId job : table.onTime(table.rows(), horizon))
        isChosen[job] = true;

    Order order;
    Order late;
    Number end = commonRelease(instance);
    Number bound = 0;
    for (int row = 0; row < instance.size(); ++row) {
        const JobId id = byDueDate[row];
        const Job& job = instance[id];
        const bool isOnTime = row < table.rows() ? isChosen[id] : end + job.p <= job.d;
        (isOnTime ? order : late).push_back(id);
        if (isOnTime)
            end += job.p;
        else if (row < table.rows())
            bound += job.w;
    }
    order.insert(order.end(), late.begin(), late.end());
    return {leftShifted(instance, {std::move(order)}),
            table.rows() == instance.size() ? Status::Optimal : Status::Feasible, bound};
}

/// 1‖ΣwU.
Solution lawlerMoore(const Instance& instance, Run& run, Effort& effort)
{
    return withScaled(instance, 2, [&]<class T>(const ScaledInstance<T>& jobs) {
        const Order byDueDate = sortedBy(instance, &Job::d);
        StairTable<T> table{jobs, byDueDate};
        LawlerMooreNarrator narrate{instance, run, byDueDate, table};
        narrate.sorted();
        std::size_t states = 0;
        while (table.rows() < instance.size() && !effort.isSpent()) {
            table.addRow();
            narrate.filledRow();
            states += table.stairs();
            effort.spend<T>(static_cast<std::int64_t>(table.stairs()));
            effort.hold(table.bytes());
        }
        Solution solution = readOff(instance, byDueDate, table);
        narrate.finished(solution);
        solution.details.push_back({"states", "Entries stored", Number{states}});
        return solution;
    });
}

/// A row has no more stairs than there are sets, sums of lengths up to its due date, or sums of weights.
double workAtWorst(const Instance& instance)
{
    const int unitCost = fitsMachineWords(scaleOf(instance), 2) ? 1 : Effort::unitCost<Number>;
    const Number lengthGrain = grainOf(instance, &Job::p);
    const Number weightGrain = grainOf(instance, &Job::w);
    const Number start = commonRelease(instance);
    double sets = 1;
    double lengths = 0;
    double weights = 0;
    double work = 0;
    for (const JobId id : sortedBy(instance, &Job::d)) {
        const Job& job = instance[id];
        sets *= 2;
        lengths = std::min(lengths + (job.p / lengthGrain).toDouble(),
                           (positivePart(job.d - start) / lengthGrain).toDouble());
        weights += job.w == 0 ? 0 : (job.w / weightGrain).toDouble();
        work += std::min({sets, lengths + 1, weights + 1});
    }
    return work * unitCost;
}

Status promiseOfTable(const Instance& instance)
{
    try {
        if (workAtWorst(instance) <= reliableWork)
            return Status::Optimal;
    } catch (const NoSchedule&) {
        // The fractions have too long a common denominator.
        return Status::Feasible;
    }
    return promiseByTrial(instance, lawlerMoore, trialWork);
}

} // namespace

Algorithm lawlerMooreEntry()
{
    return {
        .id = "lawler-moore",
        .name = "Lawler–Moore",
        .source = "Lawler and Moore 1969, section 6",
        .idea = "Chooses the on-time jobs as for a knapsack: a table holds the most weight that fits up to each time.",
        .needs = "one machine, one release date",
        .complexity = "O(n · min(Σp, Σw)) for whole numbers",
        .guarantee = Status::Feasible,
        .guaranteeNote = "optimal unless a limit ends it, and then with a proven bound",
        .objectives = {Objective::WeightedLateJobs},
        .honours = honoursWithCommonRelease(),
        .pseudocode = {"sort the jobs by due date; f(0, t) = 0",
                       "for each job j and each time t:", "  late = f(j−1, t)", "  on time = w + f(j−1, min(t, d) − p)",
                       "  f(j, t) = the greater of the two", "walk back from the last entry",
                       "run the on-time jobs first, by due date"},
        .preference = 45,
        .anytime = true,
        .whyNot = whyNotReleasedTogether,
        .promise = promiseOfTable,
        .solve = withinRunLimits<lawlerMoore>,
    };
}

} // namespace schedex::sequencing::lawler_moore
