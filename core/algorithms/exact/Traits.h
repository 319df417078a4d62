#pragma once

#include "core/algorithms/common/Overload.h"

/// What the methods of `exact` ask of a table.
namespace schedex::exact {

/// Precedence or deadlines.
bool isConstrained(const Instance& instance);
/// A search that fills one machine after another cannot let a job wait for one on a later machine.
bool hasPrecedenceAcrossMachines(const Instance& instance);
Instance withoutConstraints(Instance instance);
/// Only these jobs, with the precedence among them.
Instance partOf(const Instance& instance, const Order& jobs);
/// The jobs of all machines in one list. Ties keep the schedule's order.
Order jobsByStart(Schedule schedule);

/// Whether the Lagrangian relaxation proves the table in a second or so.
bool isQuicklyRelaxed(const Instance& instance);

/// No job gains from ending later, and no slots hold it up: some optimum starts every job as early as its order allows.
bool isRegular(const Instance& instance);
/// It divides every length and release date, and so every time of such an optimum.
Number timeGrain(const Instance& instance);

/// The due date from which a bottleneck objective counts: 0 under makespan.
Number dueDateOf(const Instance& instance, const Job& job);
/// It divides the cost of some optimum under a bottleneck objective.
Number bottleneckGrain(const Instance& instance);
/// When the job must end to keep its deadline and a bottleneck cost of `target`.
Number limitFor(const Instance& instance, const Job& job, const Number& target);

} // namespace schedex::exact
