#include "core/algorithms/squared/unit_weight_shifting/UnitWeightShiftingNarrator.h"

#include "core/algorithms/common/BlockTiming.h"
#include "core/algorithms/squared/Drawing.h"

namespace schedex::unit_weight_shifting {
namespace {

enum Line { CentreLine = 2, TrialLine = 4, PlaceLine = 6 };

constexpr std::size_t mostTrialsShown = 10;

} // namespace

UnitWeightShiftingNarrator::UnitWeightShiftingNarrator(const Instance& instance, const DueGroups& placed, Run& run)
    : m_instance(instance), m_placed(placed), m_run(run)
{
}

void UnitWeightShiftingNarrator::arrived(const DueGroup& group)
{
    StepWriter step = m_run.step("group", CentreLine);
    if (!step)
        return;
    const bool alone = group.jobs.size() == 1;
    step.say("{} {} due at {} and would best start at {}.", namesOf(m_instance, group.jobs), alone ? "is" : "are",
             group.due, group.start);
    if (group.start < m_placed.end()) {
        step.say("But the machine is busy until {}.", m_placed.end());
        step.flash(Span{SpanStyle::Band, 0, group.start, m_placed.end(), "overlap", Tone::Bad});
        if (group.start < m_placed.earliestStart())
            step.say("A start before {} would push a job past time 0.", m_placed.earliestStart());
    }
    Schedule pieces;
    appendRun(pieces, m_instance, group.jobs, 0, group.start);
    drawBars(step, StepWriter::scheduleLayer, pieces, 1);
    m_trials.clear();
    plotTrials(step, group.start);
    step.put("trials/columns", m_instance.size(),
             Column{0, std::max(group.start, m_placed.end()).toBrief(), "?", noJob, Tone::Muted});
    step.panel("groups", Table{"Groups", {"Due", "Jobs", "Ideal start", "Total cost"}});
    step.put("groups/rows", ++m_groups,
             Row{{group.due.toBrief(), std::to_string(group.jobs.size()), group.start.toBrief(), ""}, group.jobs[0]});
}

void UnitWeightShiftingNarrator::tried(const DueGroup& group, const Number& cost)
{
    StepWriter step = m_run.step("trial", TrialLine);
    if (!step)
        return;
    m_trials.push_back({group.start, cost * m_instance[0].w});
    if (group.start == m_placed.end())
        step.say("Starting at {} disturbs nobody.", group.start);
    else
        step.say("Starting at {} pushes the jobs before it left by {}.", group.start, m_placed.end() - group.start);
    step.say("The total cost would be {}.", m_trials.back().cost);
    draw(step, group, true);
    plotTrials(step, group.start);
}

void UnitWeightShiftingNarrator::chose(const DueGroup& group)
{
    StepWriter step = m_run.step(m_trials.empty() ? "place" : "choose", PlaceLine);
    if (!step)
        return;
    const Number cost = m_placed.costWith(group) * m_instance[0].w;
    if (m_trials.empty())
        step.say("Nothing is in the way, so the start stays at {}.", group.start);
    else
        step.say("The start at {} is the cheapest.", group.start);
    step.say("The jobs so far cost {}, which is optimal for them.", cost);
    if (m_trials.empty())
        m_trials.push_back({group.start, cost});
    draw(step, group, false);
    plotTrials(step, group.start);
    step.put("groups/rows", m_groups,
             Row{{group.due.toBrief(), std::to_string(group.jobs.size()), group.idealStart().toBrief(), cost.toBrief()},
                 group.jobs[0]});
    if (m_trials.size() > 1) {
        askForNumber(step, "Which start does the group take?", group.start,
                     {m_trials.front().start, m_trials[m_trials.size() / 2].start, m_trials.back().start});
    }
}

void UnitWeightShiftingNarrator::draw(StepWriter& step, const DueGroup& group, bool onTrial) const
{
    DueGroups groups = m_placed;
    groups.add(group);
    const Schedule schedule = groups.schedule(m_instance);
    drawBars(step, StepWriter::scheduleLayer, schedule);
    drawBars(step, StepWriter::scheduleLayer, {schedule.end() - std::ssize(group.jobs), schedule.end()}, 0, onTrial);
}

void UnitWeightShiftingNarrator::plotTrials(StepWriter& step, const Number& litStart) const
{
    step.panel("trials", Plot{"Total cost by the group's start", "start", "cost"});
    step.clear("trials/columns");
    const std::size_t hidden = m_trials.size() - std::min(m_trials.size(), mostTrialsShown);
    for (std::size_t index = hidden; index < m_trials.size(); ++index) {
        const Trial& trial = m_trials[index];
        // Trials run from right to left.
        step.put("trials/columns", m_instance.size() - static_cast<std::int64_t>(index),
                 Column{trial.cost.toDouble(), trial.start.toBrief(), trial.cost.toBrief(), noJob,
                        trial.start == litStart ? Tone::Accent : Tone::Plain});
    }
}

} // namespace schedex::unit_weight_shifting
