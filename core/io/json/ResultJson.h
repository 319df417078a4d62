#pragma once

#include "core/algorithms/Solve.h"
#include "core/io/json/Json.h"
#include "core/model/Measures.h"

namespace schedex {

/// The result without its pieces and steps.
Json summaryJson(const Result& result);
Json measuresJson(const Measures& measures);
Json piecesJson(const Instance& instance, const Schedule& schedule);
/// What `solve --format json` prints.
Json resultJson(const Instance& instance, const Result& result);

} // namespace schedex
