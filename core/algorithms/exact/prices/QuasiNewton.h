#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace schedex::prices {

using Point = std::vector<double>;
/// Returns the value at a point and writes its gradient; empty to end the climb.
using SmoothFunction = std::function<std::optional<double>(const Point& point, Point& gradient)>;

/// Climbs a concave function over the points without a negative coordinate, by projected L-BFGS (Nocedal 1980). The
/// first step is `step` times the gradient. It only proposes points: no proof depends on its arithmetic.
void climb(const SmoothFunction& function, Point& point, double step, int evaluations);

} // namespace schedex::prices
