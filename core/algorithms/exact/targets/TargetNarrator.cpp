#include "core/algorithms/exact/targets/TargetNarrator.h"

#include "core/model/Text.h"

namespace schedex::targets {
namespace {

enum Line { ListLine = 3, MetLine = 6, ImpossibleLine, UndecidedLine };

} // namespace

std::vector<std::string> TargetNarrator::pseudocode()
{
    return {"begin with a good schedule and a bound", "until the two meet:",
            "  search a few lists of the jobs",       "  choose a target between them",
            "  relax: can every job end within it?",  "  if so, that is a better schedule",
            "  if not, the bound rises past it",      "  if undecided, try it again later"};
}

void TargetNarrator::conclude(StepWriter& step)
{
    if (m_best.isProven())
        step.say("So {} is optimal.", *m_best.cost());
    else
        m_gap.sayGap(step);
    m_gap.drawBest(step);
    m_gap.drawBounds(step);
}

void TargetNarrator::listed(std::size_t lists, bool improved)
{
    if (StepWriter step = m_run.milestone("lists", ListLine)) {
        step.say("A search lists the jobs in the order in which they start.");
        if (improved)
            step.say("Among {} it finds a {} of {}.", counted(lists, "list"), m_gap.noun(), *m_best.cost());
        if (m_best.isProven())
            step.say("No list is left that could do better.");
        conclude(step);
    }
}

void TargetNarrator::tried(const Number& target, Verdict verdict)
{
    StepWriter step = verdict == Verdict::Undecided
                          ? m_run.step("target", UndecidedLine)
                          : m_run.milestone("target", verdict == Verdict::Met ? MetLine : ImpossibleLine);
    if (!step)
        return;
    const bool isMakespan = m_instance.objective == Objective::Makespan;
    step.say("Can every job end {}?", isMakespan
                                          ? fmt::format("by {}", exact::inDecimals(target))
                                          : fmt::format("with a lateness of at most {}", exact::inDecimals(target)));
    if (verdict == Verdict::Met)
        step.say("Yes: this schedule's {} is {}.", m_gap.noun(), exact::inDecimals(*m_best.cost()));
    else if (verdict == Verdict::Impossible)
        step.say("No: the relaxation shows that some job must end later.");
    else
        step.say("That is not decided yet.");
    conclude(step);
    step.why({.reason =
                  "Move every due date by the target. A schedule meets the target exactly if no job is tardy then. "
                  "The Lagrangian relaxation of total tardiness finds such a schedule, or proves a bound above 0.",
              .formula = isMakespan ? "Cmax ≤ target ⇔ Σ max(0, C − target) = 0"
                                    : "Lmax ≤ target ⇔ Σ max(0, C − d − target) = 0",
              .source = "Schedex"});
    if (isMakespan)
        step.flash(Marker{target, "target", verdict == Verdict::Impossible ? Tone::Bad : Tone::Accent});
}

} // namespace schedex::targets
