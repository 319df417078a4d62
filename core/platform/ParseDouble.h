#pragma once

#include <optional>
#include <string_view>

namespace schedex {

/// Empty unless the whole text is a finite number such as `-2.5e3`. The locale plays no part.
std::optional<double> parseDouble(std::string_view text);

} // namespace schedex
