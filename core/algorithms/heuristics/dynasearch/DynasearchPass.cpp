#include "core/algorithms/heuristics/dynasearch/DynasearchPass.h"

#include <algorithm>

namespace schedex::dynasearch {

void DynaMove::applyTo(Order& order) const
{
    const auto begin = order.begin() + first;
    const auto end = order.begin() + last + 1;
    if (kind == Swap)
        std::swap(order[first], order[last]);
    else if (kind != None)
        std::rotate(begin, kind == FirstToLast ? begin + 1 : end - 1, end);
}

double DynasearchPass::costOf(const Order& order) const
{
    double end = 0;
    double cost = 0;
    for (const JobId job : order) {
        end += m_jobs[job].p;
        cost += m_jobs[job].w * std::max(0.0, end - m_jobs[job].d);
    }
    return cost;
}

void DynasearchPass::search(const Order& order, const Run& run)
{
    m_placed.clear();
    double end = 0;
    for (const JobId id : order) {
        const ScaledJob<double>& job = m_jobs[id];
        end += job.p;
        m_placed.push_back({job.p, job.w, end, end - job.d, job.w * std::max(0.0, end - job.d)});
    }
    m_gain.assign(order.size() + 1, 0);
    m_moves.assign(order.size(), {});
    m_gainIfGone.assign(order.size(), 0);
    bool isStopped = false;
    for (int last = 0; last < std::ssize(order); ++last) {
        isStopped = isStopped || (last % 32 == 31 && run.shouldStop());
        m_gain[last + 1] = m_gain[last];
        // A job that costs nothing gains nothing from moving up, so a shorter move does as well.
        if (m_placed[last].cost > 0 && !isStopped)
            searchMovesEndingAt(last);
    }
}

void DynasearchPass::searchMovesEndingAt(int last)
{
    const Placed right = m_placed[last];
    double best = m_gain[last];
    const auto consider = [&](DynaMove::Kind kind, int first, double gain) {
        if (m_gain[first] + gain > best) {
            best = m_gain[first] + gain;
            m_moves[last] = {kind, first, last};
        }
    };
    double pushedBack = 0;
    double lateWeightBetween = 0;
    for (int first = last - 1; first >= std::max(0, last - m_reach); --first) {
        const Placed& left = m_placed[first];
        const double leftMoves = left.gainIfShifted(right.end - left.end);
        const double rightMoves = right.gainIfShifted(left.end - left.p + right.p - right.end);

        // The jobs between shift alike. Their cost is convex in the shift, so its tangent bounds their gain.
        const double shift = right.p - left.p;
        const double atMostBetween = std::min(-shift * lateWeightBetween, m_gainIfGone[first]);
        if (m_gain[first] + leftMoves + rightMoves + atMostBetween > best) {
            double between = 0;
            for (int position = first + 1; position < last; ++position)
                between += m_placed[position].gainIfShifted(shift);
            consider(DynaMove::Swap, first, leftMoves + rightMoves + between);
        }
        m_gainIfGone[first] += right.gainIfShifted(-left.p);
        pushedBack += left.gainIfShifted(right.p);
        lateWeightBetween += left.lateness > 0 ? left.w : 0;
        consider(DynaMove::FirstToLast, first, leftMoves + m_gainIfGone[first]);
        consider(DynaMove::LastToFirst, first, rightMoves + pushedBack);
    }
    m_gain[last + 1] = best;
}

std::vector<DynaMove> DynasearchPass::movesWithin(int count) const
{
    std::vector<DynaMove> moves;
    for (int last = count - 1; last > 0; --last) {
        if (m_moves[last].kind != DynaMove::None) {
            moves.push_back(m_moves[last]);
            last = m_moves[last].first;
        }
    }
    return moves;
}

} // namespace schedex::dynasearch
