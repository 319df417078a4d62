#pragma once

#include <initializer_list>
#include <string>

namespace schedex {

struct Blend;

/// One of an item's coordinates at the two ends of a glide.
struct GlidingValue {
    double from = 0;
    double to = 0;
};

/// The label of an item under way. A figure that states one of `values` at both ends states it in between too. Any
/// other figure that changes is true of neither place, and becomes an ellipsis while the item moves.
std::string glidingLabel(const Blend& blend, const std::string& from, const std::string& to,
                         std::initializer_list<GlidingValue> values);

} // namespace schedex
