#pragma once

#include "core/model/Instance.h"

namespace schedex {

/// The greatest number of which both are whole multiples; 0 if both are 0.
Number commonGrain(Number one, Number other);
/// The same for a field of all jobs.
Number grainOf(const Instance& instance, Field field);

} // namespace schedex
