#include "core/algorithms/heuristics/iterated_search/IteratedSearchNarrator.h"

#include "core/model/Text.h"

namespace schedex::iterated_search {
namespace {

constexpr int iterationsInDetail = 15;

std::string costInWords(const std::optional<Number>& cost)
{
    return cost ? fmt::format("With the best timing that costs {}.", *cost) : "That does not fit into the slots.";
}

} // namespace

std::vector<std::string> IteratedSearchNarrator::pseudocode()
{
    return {"start from the best quick guess",
            "for each iteration:",
            "  move or swap jobs at random",
            "  exchange neighbours while that pays",
            "  if the cost is at most a little higher:",
            "    keep the change",
            "  else: undo it",
            "return the best schedule seen"};
}

void IteratedSearchNarrator::kicking(std::int64_t iteration, std::span<const Segment> segments, const Kick& kick)
{
    m_listening = isDetailed(iteration, iterationsInDetail);
    if (!m_listening)
        return;
    m_iteration = iteration;
    m_before = ordersOfSegments(segments);
    m_costBefore = costOfOrders(m_before);
    m_moved = m_before[kick.from][kick.fromPosition];
    m_partner = kick.kind == Kick::Swap ? m_before[kick.to][kick.toPosition] : noJob;
    if (kick.kind == Kick::Swap)
        m_change = fmt::format("swap {} and {}", nameOf(m_moved), nameOf(m_partner));
    else if (kick.kind == Kick::SwapRest)
        m_change = fmt::format("swap the rest of M{} and M{}", kick.from + 1, kick.to + 1);
    else
        m_change = fmt::format("move {} to {}place {}", nameOf(m_moved),
                               kick.to == kick.from ? "" : fmt::format("M{}, ", kick.to + 1), kick.toPosition + 1);
}

void IteratedSearchNarrator::kicked(std::span<const Segment> segments)
{
    if (!m_listening)
        return;
    if (StepWriter step = m_run.step("kick", KickLine)) {
        const Piece from = shownPiece(m_moved);
        m_costTried = draw(step, m_tried = ordersOfSegments(segments));
        step.say("Iteration {} tries a random change: {}. {}", m_iteration, m_change, costInWords(m_costTried));
        const Piece& to = shownPiece(m_moved);
        step.flash(Arrow{from.machine, (from.start + from.end) / 2, to.machine, (to.start + to.end) / 2});
        step.flash(Highlight{m_moved});
        if (m_partner != noJob)
            step.flash(Highlight{m_partner});
    }
}

void IteratedSearchNarrator::settled(std::span<const Segment> segments, int exchanges)
{
    if (!m_listening || exchanges == 0)
        return;
    if (StepWriter step = m_run.step("settle", SettleLine)) {
        m_costTried = draw(step, m_tried = ordersOfSegments(segments));
        step.say("Neighbours change places where that pays: {}. {}", counted(exchanges, "exchange"),
                 costInWords(m_costTried));
    }
}

void IteratedSearchNarrator::judged(std::span<const Segment> segments, bool isKept)
{
    if (!m_listening)
        return;
    if (StepWriter step = m_run.step(isKept ? "keep" : "undo", isKept ? KeepLine : UndoLine)) {
        if (m_tried != m_before)
            step.ask("Will the search keep this change?", {"Keep it", "Undo it"}, isKept ? 0 : 1);
        sayVerdict(step, isKept);
        draw(step, ordersOfSegments(segments));
        if (m_costTried && plot(step, m_iteration, *m_costTried))
            step.say("It is the best so far.");
        drawLog(step, isKept);
    }
}

void IteratedSearchNarrator::sayVerdict(StepWriter& step, bool isKept) const
{
    if (m_tried == m_before)
        step.say("The exchanges have led back to the same schedule.");
    else if (!m_costTried || !m_costBefore)
        step.say("It leaves {} jobs without a slot than before, so it is {}.", isKept ? "no more" : "more",
                 isKept ? "kept" : "undone");
    else if (!isKept && *m_costTried > *m_costBefore)
        step.say("{} is above {} by more than the search tolerates just now, so the change is undone.", *m_costTried,
                 *m_costBefore);
    else if (!isKept)
        step.say("The change brings no progress, so it is undone.");
    else if (*m_costTried > *m_costBefore)
        step.say("{} is above {}, but within what the search tolerates just now. The change is kept, as it may lead "
                 "out of a local optimum.",
                 *m_costTried, *m_costBefore);
    else if (*m_costTried == *m_costBefore)
        step.say("The cost stays {}, so the change does no harm and is kept.", *m_costTried);
    else
        step.say("The cost falls from {} to {}, so the change is kept.", *m_costBefore, *m_costTried);
}

void IteratedSearchNarrator::drawLog(StepWriter& step, bool isKept)
{
    step.clear("moves/starts");
    step.panel("moves", Table{"Changes tried", {"Change", "Cost", "Verdict"}});
    const std::string verdict = m_tried == m_before ? "no change" : isKept ? "kept" : "undone";
    Row row{{m_change, m_costTried ? m_costTried->toBrief() : "no fit", verdict}};
    row.tone = isKept && m_tried != m_before ? Tone::Good : Tone::Muted;
    // The newest row comes first.
    step.put("moves/log", -m_iteration, std::move(row));
}

} // namespace schedex::iterated_search
