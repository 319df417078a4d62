#pragma once

#include "widgets/document/Snapshot.h"

/// The schedule that the user arranges by dragging bars. Only its orders count: it is timed anew for each table.
namespace schedex {

/// The orders of the pinned hand-made schedule, with the jobs that it lacks at the end of the first machine.
Orders handMadeOrders(const Snapshot& snapshot);
/// Times the orders, pins the result and puts it on show.
void setHandMade(Snapshot& snapshot, const Orders& orders);
/// The orders with `job` taken out and put on `machine`, behind `place` other jobs.
Orders withJobMoved(Orders orders, JobId job, int machine, int place);
/// Each job once, on the machine where it first starts.
Orders unbrokenOrders(const Instance& instance, const Schedule& schedule);

} // namespace schedex
