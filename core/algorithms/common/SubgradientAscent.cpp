#include "core/algorithms/common/SubgradientAscent.h"

#include <cmath>
#include <numeric>

namespace schedex::relaxation {
namespace {

constexpr double dilation = 3.0;
constexpr double stepAfterShortWalk = 0.95;
constexpr double stepGrowth = 1.2;
constexpr int stepsBeforeGrowth = 2;

double dot(std::span<const int> subgradient, const std::vector<double>& direction)
{
    return std::inner_product(subgradient.begin(), subgradient.end(), direction.begin(), 0.0);
}

/// Unrolled, so that the compiler uses vector instructions.
void addMultiple(double* __restrict target, double factor, const double* __restrict source, std::size_t count)
{
    std::size_t i = 0;
    for (; i + 4 <= count; i += 4) {
        for (std::size_t lane = 0; lane < 4; ++lane)
            target[i + lane] += factor * source[i + lane];
    }
    for (; i < count; ++i)
        target[i] += factor * source[i];
}

} // namespace

SubgradientAscent::SubgradientAscent(std::vector<double> start, std::vector<double> reach)
    : m_point(std::move(start)), m_reach(std::move(reach))
{
    forgetRidges();
}

void SubgradientAscent::forgetRidges()
{
    const std::size_t size = m_point.size();
    m_metric.assign(size * size, 0);
    for (std::size_t i = 0; i < size; ++i)
        m_metric[i * size + i] = m_reach[i] * m_reach[i];
    m_step = 1;
}

void SubgradientAscent::resumeAt(std::vector<double> point)
{
    m_point = std::move(point);
    m_subgradient.clear();
}

std::vector<double> SubgradientAscent::dilated(std::span<const int> subgradient) const
{
    const std::size_t size = m_point.size();
    std::vector<double> direction(size);
    for (std::size_t i = 0; i < size; ++i) {
        if (subgradient[i] != 0)
            addMultiple(direction.data(), subgradient[i], &m_metric[i * size], size);
    }
    return direction;
}

void SubgradientAscent::shrinkAcross(std::span<const int> subgradient, std::vector<double>& direction)
{
    const std::size_t size = m_point.size();
    std::vector<double> across = direction;
    addMultiple(across.data(), -1, m_direction.data(), size);
    const double width = dot(subgradient, across) - dot(m_subgradient, across);
    if (!(width > 0))
        return;
    const double shrink = (1 / (dilation * dilation) - 1) / width;
    for (std::size_t i = 0; i < size; ++i)
        addMultiple(&m_metric[i * size], shrink * across[i], across.data(), size);
    addMultiple(direction.data(), shrink * dot(subgradient, across), across.data(), size);
}

void SubgradientAscent::turn(std::span<const int> subgradient)
{
    std::vector<double> direction = dilated(subgradient);
    if (!m_subgradient.empty()) {
        shrinkAcross(subgradient, direction);
        if (m_stepsWalked == 1)
            m_step *= stepAfterShortWalk;
    }
    // Rounding wears the metric out once space has shrunk by many orders of magnitude.
    if (!std::isnormal(dot(subgradient, direction)) || dot(subgradient, direction) < 0) {
        forgetRidges();
        direction = dilated(subgradient);
    }
    const double rise = dot(subgradient, direction);
    m_stride = rise > 0 ? 1 / std::sqrt(rise) : 0;
    m_direction = std::move(direction);
    m_subgradient.assign(subgradient.begin(), subgradient.end());
    m_stepsWalked = 0;
}

void SubgradientAscent::advance(std::span<const int> subgradient, double headroom)
{
    if (m_subgradient.empty() || !(dot(subgradient, m_direction) > 0)) {
        turn(subgradient);
        if (headroom > 0 && m_stride > 0)
            m_step = std::min(m_step, 2.0 * headroom * m_stride);
    }
    if (++m_stepsWalked > stepsBeforeGrowth)
        m_step *= stepGrowth;
    addMultiple(m_point.data(), m_step * m_stride, m_direction.data(), m_point.size());
}

} // namespace schedex::relaxation
