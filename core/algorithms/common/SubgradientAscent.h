#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace schedex::relaxation {

/// Shor's r-algorithm, for the top of a concave function with ridges. It walks straight until the subgradient turns,
/// then shrinks space across the ridge that it has crossed, so that the next walk runs along it. It only proposes
/// points: no proof depends on its arithmetic.
class SubgradientAscent
{
public:
    /// `reach` is how far each coordinate may move in the first step.
    SubgradientAscent(std::vector<double> start, std::vector<double> reach);

    const std::vector<double>& point() const { return m_point; }
    /// Moves on, given a subgradient at point() and how much higher the top can be.
    void advance(std::span<const int> subgradient, double headroom = HUGE_VAL);
    /// Goes on from another point, with what has been learnt about the ridges.
    void resumeAt(std::vector<double> point);

private:
    void forgetRidges();
    std::vector<double> dilated(std::span<const int> subgradient) const;
    void shrinkAcross(std::span<const int> subgradient, std::vector<double>& direction);
    void turn(std::span<const int> subgradient);

    std::vector<double> m_point;
    std::vector<double> m_reach;
    /// Symmetric; it turns a subgradient into a direction.
    std::vector<double> m_metric;
    /// At the start of the current walk.
    std::vector<int> m_subgradient;
    std::vector<double> m_direction;
    double m_stride = 0;
    double m_step = 1;
    int m_stepsWalked = 0;
};

} // namespace schedex::relaxation
