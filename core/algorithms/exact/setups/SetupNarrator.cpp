#include "core/algorithms/exact/setups/SetupNarrator.h"

#include "core/algorithms/common/Timing.h"
#include "core/model/Measures.h"
#include "core/model/Text.h"

namespace schedex::exact_setups {
namespace {

enum Line { StartLine = 1, BoundLine, ExtendLine = 4, KeepLine = 6, ReturnLine };

} // namespace

SetupNarrator::SetupNarrator(const Instance& instance, const exact::Incumbent& best, Run& run)
    : m_instance(instance), m_best(best), m_run(run), m_gap(instance, best)
{
}

std::vector<std::string> SetupNarrator::pseudocode(bool bySets)
{
    return {"best ← a local search's schedule",
            "bound ← each job with its shortest set-up",
            bySets ? "for k = 1 to n:" : "depth first, by rising start:",
            bySets ? "  extend each kept order to k jobs" : "  put each ready job on each machine",
            "  cut it if its bound reaches the best",
            bySets ? "  per set and last family, keep the unbeaten" : "  if it is complete: best ← it",
            "return the best"};
}

void SetupNarrator::started()
{
    StepWriter step = m_run.milestone("start", StartLine);
    if (!step)
        return;
    if (!m_best.cost())
        return step.say("A local search finds no schedule that meets the deadlines, so there is no cost to beat yet.");
    step.say("A local search finds a schedule of {} {}, whose set-ups take {} in all.", m_gap.noun(), *m_best.cost(),
             measuresOf(m_instance, m_best.schedule()).setupTime);
    step.why({.reason =
                  "The search only has to look at what could beat this schedule, so a good one saves most of the work.",
              .source = "Schedex"});
    m_gap.drawBest(step);
}

void SetupNarrator::bounded()
{
    if (StepWriter step = m_run.milestone("bound", BoundLine)) {
        step.say("If each job needed only its shortest set-up, the {} would still be at least {}.", m_gap.noun(),
                 exact::inDecimals(*m_best.bound()));
        step.why({"Whatever runs before a job, it needs at least its shortest set-up. Counted as part of the job, that "
                  "gives "
                  "a table without set-ups in which no job has to end later than here.",
                  "new length = p + shortest set-up\nnew release = max(0, r − shortest set-up)", "Schedex"});
        m_gap.drawBounds(step);
    }
}

void SetupNarrator::extended(const LayerCounts& counts, const Orders& leader)
{
    StepWriter step = m_run.milestone("extend", counts.dominated > 0 ? KeepLine : ExtendLine);
    if (!step)
        return;
    const std::size_t formed = counts.kept + counts.cut + counts.dominated;
    step.say("Orders of {}: {} formed, {} cut by their bounds{}{}.", counted(counts.jobs, "job"), grouped(formed),
             grouped(counts.cut), hasDeadlines(m_instance) ? " or deadlines" : "",
             counts.dominated == 0 ? "" : fmt::format(", {} beaten by another", grouped(counts.dominated)));
    if (leader.empty()) {
        step.say("None is left.");
    } else {
        step.say("{} shown; it cannot lead to less than {}.",
                 counts.kept == 1 ? "The one that is left is"
                                  : fmt::format("Of the {} left, the most promising is", grouped(counts.kept)),
                 exact::inDecimals(*m_best.bound()));
        step.show(inOrder(m_instance, leader));
    }
    step.why({"All that the later jobs notice of an order is which jobs it holds, which family the machine is set up "
              "for, and "
              "when it is free. So of two orders that agree in the first two, one can go if the other is as cheap and "
              "as early. An order is also cut if its cost and a bound on the rest reach the best.",
              fmt::format("kept = formed − cut − beaten = {} − {} − {} = {}", formed, counts.cut, counts.dominated,
                          counts.kept),
              "Held and Karp 1962"});
    step.panel("layers", Table{"Partial orders", {"Jobs", "Cut", "Beaten", "Kept"}});
    // The newest row comes first.
    step.put("layers/rows", -counts.jobs,
             Row{{std::to_string(counts.jobs), grouped(counts.cut), grouped(counts.dominated), grouped(counts.kept)}});
    m_gap.drawBounds(step);
}

void SetupNarrator::improved(std::size_t lists)
{
    if (StepWriter step = m_run.step("improve", KeepLine)) {
        step.say("After {}, the search finds one of {} {}.", counted(lists, "partial schedule"), m_gap.noun(),
                 *m_best.cost());
        m_gap.drawBest(step);
        m_gap.drawBounds(step);
    }
}

void SetupNarrator::enumerated(std::size_t lists)
{
    if (StepWriter step = m_run.milestone("enumerate", ExtendLine)) {
        step.say("The search has formed {}.", counted(lists, "partial schedule"));
        step.why(
            {.reason =
                 "No job gains by waiting, so some optimum starts each as early as its machine, its set-up and its "
                 "predecessors allow. Adding jobs in the order of their starts meets each such schedule once.",
             .source = "Schedex"});
    }
}

void SetupNarrator::finished()
{
    if (!m_best.isProven())
        return m_gap.giveUp(m_run, ReturnLine);
    if (StepWriter step = m_run.milestone("proved", ReturnLine)) {
        step.say("No order that is left out could do better, so {} is optimal.", *m_best.cost());
        m_gap.drawBest(step);
        m_gap.drawBounds(step);
    }
}

} // namespace schedex::exact_setups
