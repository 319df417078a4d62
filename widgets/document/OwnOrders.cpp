#include "widgets/document/OwnOrders.h"

#include "core/algorithms/common/Timing.h"
#include "core/model/Evaluator.h"

#include <algorithm>

namespace schedex {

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

int placeOfOwnOrder(const Snapshot& snapshot)
{
    const View& view = snapshot.file.view;
    const auto found = std::ranges::find_if(
        view.pinned, [&](const PinnedSchedule& pinned) { return pinned.isOwnOrder && pinned.name == view.ownOrder; });
    return found == view.pinned.end() ? -1 : static_cast<int>(found - view.pinned.begin());
}

Orders ownOrders(const Snapshot& snapshot)
{
    const int place = placeOfOwnOrder(snapshot);
    return unbrokenOrders(snapshot.instance(), place < 0 ? Schedule{} : snapshot.file.view.pinned[place].schedule);
}

void arrangeByHand(Snapshot& snapshot, const Orders& orders)
{
    if (snapshot.ownOrderUse != OwnOrderUse::Shown)
        showOwnOrder(snapshot, snapshot.pin({.name = "My order", .isOwnOrder = true}));
    PinnedSchedule& pinned = snapshot.file.view.pinned[placeOfOwnOrder(snapshot)];
    pinned.schedule = inOrder(snapshot.instance(), orders);
    pinned.unknownKeysOfPieces.clear();
}

void showOwnOrder(Snapshot& snapshot, const std::string& name)
{
    snapshot.file.view.ownOrder = name;
    snapshot.ownOrderUse = OwnOrderUse::Shown;
}

Schedule retimed(const Instance& instance, const PinnedSchedule& pinned)
{
    Schedule schedule = pinned.schedule;
    normalise(schedule);
    if (pinned.isOwnOrder || whyInfeasible(instance, schedule)) {
        schedule = inOrder(instance, unbrokenOrders(instance, pinned.schedule));
        normalise(schedule);
    }
    return schedule;
}

InstanceFile fileToSave(const Snapshot& snapshot)
{
    InstanceFile file = snapshot.file;
    for (PinnedSchedule& pinned : file.view.pinned) {
        if (pinned.isOwnOrder && pinned.unknownKeysOfPieces.empty())
            pinned.schedule = retimed(file.instance, pinned);
    }
    if (snapshot.ownOrderUse != OwnOrderUse::Shown)
        file.view.ownOrder.clear();
    if (file.lesson)
        file.lesson->isOutdated = snapshot.isLessonOutdated();
    return file;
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
