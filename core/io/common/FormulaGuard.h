#pragma once

#include <string>
#include <string_view>

namespace schedex {

/// A text that a spreadsheet would run as a formula gets an apostrophe before it.
std::string withFormulaGuard(std::string_view cell);
/// Takes that apostrophe off again.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace schedex
