#include "core/algorithms/exact/prices/QuasiNewton.h"

#include <algorithm>
#include <deque>
#include <numeric>

namespace schedex::prices {
namespace {

constexpr std::size_t rememberedSteps = 12;
/// A step must gain this share of what its slope promises.
constexpr double sufficientGain = 1e-4;

double dot(const Point& a, const Point& b)
{
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

void addMultiple(Point& target, double factor, const Point& source)
{
    for (std::size_t i = 0; i < target.size(); ++i)
        target[i] += factor * source[i];
}

/// A step, and how much the gradient fell along it.
struct Secant {
    Point step;
    Point fall;
    double curvature = 0;
};

/// Coordinates at 0 that want to fall stay where they are.
Point directionFrom(const Point& point, const Point& gradient, const std::deque<Secant>& secants, double scale)
{
    const auto holdStill = [&](Point& direction) {
        for (std::size_t i = 0; i < point.size(); ++i)
            direction[i] = point[i] == 0 && gradient[i] <= 0 ? 0 : direction[i];
    };
    Point direction = gradient;
    holdStill(direction);
    std::vector<double> shares(secants.size());
    for (std::size_t i = secants.size(); i-- > 0;) {
        shares[i] = dot(secants[i].step, direction) / secants[i].curvature;
        addMultiple(direction, -shares[i], secants[i].fall);
    }
    for (double& coordinate : direction)
        coordinate *= scale;
    for (std::size_t i = 0; i < secants.size(); ++i)
        addMultiple(direction, shares[i] - dot(secants[i].fall, direction) / secants[i].curvature, secants[i].step);
    holdStill(direction);
    return direction;
}

} // namespace

void climb(const SmoothFunction& function, Point& point, double step, int evaluations)
{
    Point gradient(point.size());
    std::optional<double> value = function(point, gradient);
    std::deque<Secant> secants;
    Point direction = directionFrom(point, gradient, secants, step);
    Point next(point.size());
    Point nextGradient(point.size());
    for (double length = 1; value && --evaluations > 0;) {
        Secant secant{Point(point.size()), gradient};
        for (std::size_t i = 0; i < point.size(); ++i) {
            // In this order, max also turns a NaN into a number.
            next[i] = std::max(0.0, point[i] + length * direction[i]);
            secant.step[i] = next[i] - point[i];
        }
        const std::optional<double> nextValue = function(next, nextGradient);
        if (!nextValue)
            return;
        if (!(*nextValue >= *value + sufficientGain * std::max(0.0, dot(gradient, secant.step)))) {
            length /= 3;
            continue;
        }
        addMultiple(secant.fall, -1, nextGradient);
        secant.curvature = dot(secant.step, secant.fall);
        if (secant.curvature > 1e-3 * dot(secant.step, gradient) && secant.curvature > 0) {
            step = secant.curvature / dot(secant.fall, secant.fall);
            secants.push_back(std::move(secant));
            if (secants.size() > rememberedSteps)
                secants.pop_front();
        } else {
            step *= 4;
        }
        point.swap(next);
        gradient.swap(nextGradient);
        value = nextValue;
        direction = directionFrom(point, gradient, secants, step);
        length = 1;
    }
}

} // namespace schedex::prices
