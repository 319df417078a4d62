#include "core/algorithms/position/two_machine/TwoMachineStages.h"

namespace schedex::two_machine {
namespace {

/// The sign of curvature·at − pull. Whole data stays whole this way, which spares the reduction of a fraction.
int derivativeSign(const Number& curvature, const Number& at, const Number& pull)
{
    return (curvature * at.numerator() - pull * at.denominator()).sign();
}

} // namespace

void TwoMachineStages::add(JobId id, const Job& job)
{
    TwoMachineStage stage{id, job.p, job.w, job.p};
    if (!m_stages.empty()) {
        const Number& before = m_stages.back().work;
        const Number unbrokenStart = minimiser(0, job.w * job.p);
        stage.work += before;
        stage.left = minimiser(job.w, job.w * before);
        stage.shifts = 2 * stage.left + job.p <= before;
        stage.right = std::min(stage.left + job.p, before - stage.left);
        stage.flat = std::min(unbrokenStart + job.p, before - unbrokenStart);
    }
    m_stages.push_back(std::move(stage));
}

Number TwoMachineStages::minimiser(const Number& omega, Number pi) const
{
    // The recursion is unrolled, as it can be n deep: down to the stage whose middle piece holds the minimum, and up
    // again through those where it lay to the right of that piece.
    std::vector<const TwoMachineStage*> passedOnTheRight;
    Number best = 0;
    for (std::size_t k = m_stages.size() - 1; k > 0; --k) {
        const TwoMachineStage& stage = m_stages[k];
        // On the middle piece the derivative is curvature·s − pull.
        const Number curvature = 2 * (stage.w - omega);
        const Number pull = stage.w * stage.work - pi;
        if (derivativeSign(curvature, stage.left, pull) > 0) {
            pi -= stage.w * stage.p;
        } else if (derivativeSign(curvature, stage.right, pull) < 0) {
            passedOnTheRight.push_back(&stage);
            pi = stage.shifts ? pi + (stage.w - 2 * omega) * stage.p
                              : stage.w * stage.p + 2 * omega * m_stages[k - 1].work - pi;
        } else {
            best = curvature == 0 ? stage.right : pull / curvature;
            break;
        }
    }
    for (auto passed = passedOnTheRight.rbegin(); passed != passedOnTheRight.rend(); ++passed) {
        const TwoMachineStage& stage = **passed;
        best = std::min(stage.flat, stage.shifts ? stage.p + best : stage.work - stage.p - best);
    }
    return best;
}

std::vector<Number> TwoMachineStages::traceBack() const
{
    std::vector<Number> ends(m_stages.size());
    ends.back() = m_stages.back().flat;
    for (std::size_t k = m_stages.size() - 1; k > 0; --k)
        ends[k - 1] = secondMachineStart(ends[k], m_stages[k].left, m_stages[k].p, m_stages[k - 1].work);
    return ends;
}

Schedule TwoMachineStages::partsFor(const std::vector<Number>& secondEnds) const
{
    Schedule parts;
    Number firstFree = 0;
    Number secondFree = 0;
    for (std::size_t k = 0; k < m_stages.size(); ++k) {
        const Number firstEnd = m_stages[k].work - secondEnds[k];
        parts.push_back({m_stages[k].job, 1, std::exchange(secondFree, secondEnds[k]), secondEnds[k]});
        parts.push_back({m_stages[k].job, 0, std::exchange(firstFree, firstEnd), firstEnd});
    }
    return parts;
}

Schedule withMachinesExchanged(Schedule parts, std::span<const Number> times)
{
    for (Piece& part : parts) {
        if ((std::ranges::upper_bound(times, part.start) - times.begin()) % 2 == 1)
            part.machine = 1 - part.machine;
    }
    return parts;
}

} // namespace schedex::two_machine
