#pragma once

#include "core/io/json/Json.h"
#include "core/lab/Experiment.h"

namespace schedex {

/// The status of a solved run; else `not-applicable`, `failed` or `stopped`.
std::string_view outcomeId(const Attempt& run);
/// One row per run, in the order of the plan.
std::string experimentCsv(const ExperimentPlan& plan, std::span<const CaseResult> results);
/// One object per run, in the order of the plan. `gap` is a share of the reference, and null where none exists.
Json experimentJson(const ExperimentPlan& plan, std::span<const CaseResult> results);
/// The results by their place in the plan.
std::vector<const CaseResult*> inPlanOrder(std::span<const CaseResult> results);

} // namespace schedex
