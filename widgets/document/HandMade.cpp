#include "widgets/document/HandMade.h"

#include "core/algorithms/common/Timing.h"

#include <algorithm>

namespace schedex {
namespace {

constexpr std::string_view handMadeName = "Hand-made";

} // namespace

Orders unbrokenOrders(const Instance& instance, const Schedule& schedule)
{
    Schedule byStart = schedule;
    std::ranges::stable_sort(byStart, {}, &Piece::start);
    Orders orders(static_cast<std::size_t>(instance.machines));
    std::vector<bool> placed(instance.jobs.size());
    for (const Piece& piece : byStart) {
        if (!placed[piece.job])
            orders[std::min(piece.machine, instance.machines - 1)].push_back(piece.job);
        placed[piece.job] = true;
    }
    for (JobId job = 0; job < instance.size(); ++job) {
        if (!placed[job])
            orders.front().push_back(job);
    }
    return orders;
}

Orders handMadeOrders(const Snapshot& snapshot)
{
    const std::vector<PinnedSchedule>& pinned = snapshot.file.view.pinned;
    const auto found = std::ranges::find(pinned, handMadeName, &PinnedSchedule::name);
    return unbrokenOrders(snapshot.instance(), found == pinned.end() ? Schedule{} : found->schedule);
}

void setHandMade(Snapshot& snapshot, const Orders& orders)
{
    snapshot.pin(std::string{handMadeName}, inOrder(snapshot.instance(), orders));
    snapshot.handMade = HandMade::Shown;
}

Orders withJobMoved(Orders orders, JobId job, int machine, int place)
{
    for (Order& order : orders)
        std::erase(order, job);
    Order& target = orders[std::clamp(machine, 0, static_cast<int>(orders.size()) - 1)];
    target.insert(target.begin() + std::clamp(place, 0, static_cast<int>(target.size())), job);
    return orders;
}

} // namespace schedex
