#include "core/algorithms/exact/GapPicture.h"
#include "core/algorithms/exact/relaxation/Narrator.h"
#include "core/model/Text.h"

#include <algorithm>

namespace schedex::relaxation {
namespace {

constexpr std::size_t mostPartsShown = 15;

} // namespace

void Narrator::bounded(const PartReport& part)
{
    if (m_episode->partsShown >= mostPartsShown)
        return;
    StepWriter step = milestone("branch", TightenLine);
    if (!step)
        return;
    const TimeModel& model = *m_episode->model;
    Node node{part.parent, "all", part.job, part.bound ? NodeState::Open : NodeState::CutByBound};
    if (m_episode->partsShown++ == 0) {
        m_episode->picture.dropStarts(step);
        step.panel("parts", Tree{"Parts, by a job's end"});
    }
    if (part.job == noJob) {
        step.say("The paths disagree on when some jobs end. So the schedules are split into parts by one job's end, "
                 "and each part is bounded alone. The first part is all of them.");
    } else {
        const Number time = model.timeOf(part.time);
        const std::string end = ((100 * time).isInteger() ? "" : "≈") + time.toDecimal(2);
        node.label = fmt::format("{} {} {}", nameOf(part.job), part.endsLater ? ">" : "≤", end);
        step.say("In this part {} ends {} {}.", nameOf(part.job), part.endsLater ? "after" : "by", end);
        step.flash(Marker{time, node.label});
        step.flash(Highlight{part.job});
    }
    if (part.bound)
        step.say("Its bound is {}, so it is split in two.",
                 inWords(std::min(bounds().upper(), model.boundOf(*part.bound))));
    else
        step.say("It holds nothing cheaper than {}, and is cut.", bounds().upper());
    step.why({.reason =
                  "A job ends by some time or after it, so every schedule lies in one of the two parts. Within a part "
                  "fewer paths are left, and new multipliers give a higher bound. The lowest bound of all open parts "
                  "holds for the whole.",
              .formula = fmt::format("cut a part if its bound cannot beat {}", bounds().upper()),
              .source = "Branch and bound: Land and Doig 1960"});
    step.put("parts/nodes", part.id, node);
    m_episode->picture.drawBest(step);
}

void Narrator::branched(std::size_t bounded, std::size_t open)
{
    if (open == 0 || bounded < mostPartsShown || bounded < 4 * m_episode->partsAtSummary)
        return;
    m_episode->partsAtSummary = bounded;
    if (StepWriter step = milestone("parts", TightenLine)) {
        step.say("After {}, {} still open. The lowest of their bounds is {}.", counted(bounded, "part"),
                 counted(open, "is", "are"), inWords(bounds().lower()));
        m_episode->picture.drawBest(step);
        m_episode->picture.drawBounds(step, m_episode->iteration += 1 + m_episode->iteration / 10);
    }
}

} // namespace schedex::relaxation
