#include "core/algorithms/squared/common_due_date/NearestTimes.h"

#include "core/algorithms/squared/common_due_date/OneDueNarrator.h"

namespace schedex::common_due_date {

bool integerTimesSuffice(const Instance& instance)
{
    return instance.integerTimes || instance[0].d <= 1;
}

std::vector<std::string> nearestTimesPseudocode()
{
    return {"sort the jobs, heaviest first", "for each job", "  take the free integer time nearest to d,",
            "    on any machine, from time 0 on"};
}

Schedule nearestIntegerTimes(const Instance& instance, Run& run)
{
    const Order byWeight = sortedByFalling(instance, &Job::w);
    OneDueNarrator narrate{instance, byWeight, run};
    const Number twiceDue = 2 * instance[0].d;
    Number early = positivePart(instance[0].d.floor());
    Number late = early + 1;
    Number end;
    Schedule schedule;
    schedule.reserve(byWeight.size());
    for (int rank = 0; rank < instance.size(); ++rank) {
        const int machine = rank % instance.machines;
        // A tie goes to the early side, which keeps the machines busy from time 0 wherever that is optimal.
        if (machine == 0 && early >= 1 && early + late >= twiceDue)
            end = std::exchange(early, early - 1);
        else if (machine == 0)
            end = std::exchange(late, late + 1);
        narrate.tookNearest(rank, schedule.emplace_back(Piece{byWeight[rank], machine, end - 1, end}), early, late);
    }
    return schedule;
}

} // namespace schedex::common_due_date
