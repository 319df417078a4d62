#pragma once

#include "core/model/Instance.h"

/// The instance as a mathematical program in CPLEX's LP format, for other solvers.
namespace schedex {

enum class LpModelKind {
    /// Squared deviation in any order on one machine: Koopmans' Appendix B, with non-convex quadratic constraints.
    General,
    /// Squared deviation in the table's order: the convex quadratic program of Koopmans' section 3.2.1.
    FixedOrder,
    /// Weighted tardiness of equal-length jobs: a binary program over the starts rⱼ + k·p.
    TimeIndexed,
};

std::vector<LpModelKind> allLpModels();
/// The models that apply, the default first.
std::vector<LpModelKind> lpModelsFor(const Instance& instance);
/// For the command line: `general`, `fixed-order` or `time-indexed`.
std::string_view lpModelId(LpModelKind kind);
/// For a menu.
std::string_view lpModelLabel(LpModelKind kind);
/// Which solvers take the model, as a sentence.
std::string lpSolverAdvice(const Instance& instance, LpModelKind kind);
/// Constraints are exact; a cost whose decimals never end is rounded to a double. Throws NotApplicable with the reason.
std::string writeLpModel(const Instance& instance, LpModelKind kind);

} // namespace schedex
