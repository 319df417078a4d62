#pragma once

#include "core/model/Schedule.h"

namespace schedex {

/// Reads an order as people type it: `C A B`, `C-A-B`, `CAB`, or by row as `3, 1, 2`. A line, `|` or `;` begins the
/// next machine. One list for several machines gives each job to the machine that is free first. Throws InputError,
/// naming what is unknown, repeated or missing.
Orders parseOrders(std::string_view text, const Instance& instance);
/// A line for each machine.
std::string ordersAsTyped(const Orders& orders, const Instance& instance);

} // namespace schedex
