#pragma once

#include "core/model/Number.h"

#include <algorithm>

namespace schedex {

/// The value as a plot's coordinate, which must be finite.
inline double finiteCoordinate(const Number& value)
{
    return std::clamp(value.toDouble(), -1e300, 1e300);
}

} // namespace schedex
