#pragma once

#include "core/io/json/Json.h"

#include <functional>

namespace schedex {

/// As Json::parse, but the elements of the top-level list `key` go to `take` one by one, and the list stays empty.
/// A tree of a million jobs would take a gigabyte.
Json parseJsonStreaming(std::string_view text, std::string_view key, const std::function<void(const Json&)>& take);

/// Sizes found without parsing, so that a file beyond the limits is refused at once.
struct JsonExtent {
    std::size_t values = 0;
    /// Of the top-level list that was asked for.
    std::size_t elements = 0;
};

JsonExtent measureJson(std::string_view text, std::string_view key);

} // namespace schedex
