#include "core/io/common/FormulaGuard.h"

namespace schedex {
namespace {

/// Looks past apostrophes, so that a text which itself begins with a guard survives as well.
bool needsGuard(std::string_view cell)
{
    const std::size_t first = cell.find_first_not_of("' ");
    return first != std::string_view::npos && std::string_view{"=+-@\t\r"}.find(cell[first]) != std::string_view::npos;
}

} // namespace

std::string withFormulaGuard(std::string_view cell)
{
    return std::string{needsGuard(cell) ? "'" : ""}.append(cell);
}

std::string_view withoutFormulaGuard(std::string_view cell)
{
    return cell.starts_with('\'') && needsGuard(cell) ? cell.substr(1) : cell;
}

} // namespace schedex
