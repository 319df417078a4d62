#pragma once

#include "core/io/common/InstanceFile.h"

/// A lesson states a figure as `{measure=value}`, about its own algorithm and options, or as
/// `{algorithm:measure=value}`, about another with default options. Readers see only the value.
///
/// Measures: cost, bound, makespan, blocks, idle, late, interruptions, start.JOB, end.JOB, steps.KIND (how many),
/// detail.KEY. A value behind `≈` must match when rounded to its decimals.
namespace schedex {

/// The text as readers see it; with `mask`, that stands for every figure.
std::string withFiguresShown(std::string_view text, std::string_view mask = {});
/// Solves the lesson, and says what is wrong with each figure that does not hold.
std::vector<std::string> wrongFigures(const InstanceFile& file);

} // namespace schedex
