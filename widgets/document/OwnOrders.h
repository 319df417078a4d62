#pragma once

#include "widgets/document/Snapshot.h"

/// Schedules that the user arranges by dragging bars or typing. Only their orders count: they are timed anew for each
/// table.
namespace schedex {

/// The place of the own order that the view names, among the pinned schedules; −1 for none.
int placeOfOwnOrder(const Snapshot& snapshot);
/// Its orders, with the jobs that it lacks at the end of the first machine.
Orders ownOrders(const Snapshot& snapshot);
/// Changes the own order that is on show, or else adds one and shows it.
void arrangeByHand(Snapshot& snapshot, const Orders& orders);
void showOwnOrder(Snapshot& snapshot, const std::string& name);
/// A pinned schedule for the table as it is now. An own order, and any other that no longer fits, is timed at its best.
Schedule retimed(const Instance& instance, const PinnedSchedule& pinned);
/// With the own orders timed, and the lesson marked if it is outdated.
InstanceFile fileToSave(const Snapshot& snapshot);

/// The orders with `job` taken out and put on `machine`, behind `place` other jobs.
Orders withJobMoved(Orders orders, JobId job, int machine, int place);
/// Each job once, on the machine where it first starts.
Orders unbrokenOrders(const Instance& instance, const Schedule& schedule);

} // namespace schedex
