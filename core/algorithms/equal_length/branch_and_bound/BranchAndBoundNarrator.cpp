#include "core/algorithms/equal_length/branch_and_bound/BranchAndBoundNarrator.h"

#include "core/algorithms/equal_length/Drawing.h"
#include "core/model/Text.h"

#include <algorithm>
#include <numeric>

namespace schedex::equal_length::branch_and_bound {
namespace {

enum Line { BestLine = 2, BoundLine = 4, DominanceLine, PlaceLine, EndLine };

constexpr std::size_t mostNodes = 40;

void askFate(StepWriter& step, const Instance& instance, const BranchTrial& trial, int answer)
{
    step.ask(fmt::format("{} is tried at {}. What happens?", instance[trial.job].name, trial.start),
             {"It is placed", "Cut by the bound", "Cut by dominance"}, answer);
}

} // namespace

BranchAndBoundNarrator::BranchAndBoundNarrator(const Instance& instance, Run& run,
                                               const std::vector<std::size_t>& nodesPerLevel)
    : m_instance(instance), m_run(run), m_nodesPerLevel(nodesPerLevel), m_listening(run.tracing())
{
}

void BranchAndBoundNarrator::placed(const BranchTrial& trial)
{
    StepWriter step = m_run.step("place", PlaceLine);
    m_listening = static_cast<bool>(step);
    if (!step)
        return;
    showTrial(step, trial, NodeState::Current);
    m_path.push_back(m_tree.rbegin()->first);
    m_placed.push_back({trial.job, 0, trial.start, trial.start + m_instance[trial.job].p});
    showPieces(step, m_instance, m_placed);
    const auto number = std::ranges::find(trial.starts, trial.start) - trial.starts.begin() + 1;
    step.say("{} is placed at {}, {}, and {}.", m_instance[trial.job].name, trial.start,
             trial.starts.size() == 1 ? "its only possible start"
                                      : fmt::format("number {} of its {} possible starts", number, trial.starts.size()),
             latenessText(m_instance, trial.job, trial.start));
    step.say("The cost so far is {}{}.", trial.cost,
             m_bestCost ? fmt::format(", below the best, {}", *m_bestCost) : "");
    if (m_bestCost)
        askFate(step, m_instance, trial, 0);
}

void BranchAndBoundNarrator::cutByBound(const BranchTrial& trial)
{
    StepWriter step = m_run.step("cut-by-bound", BoundLine);
    m_listening = static_cast<bool>(step);
    if (!step)
        return;
    showTrial(step, trial, NodeState::CutByBound);
    step.say("With {} at {}, the placed jobs cost {}{}, which cannot beat the best, {}.", m_instance[trial.job].name,
             trial.start, trial.cost, trial.floor > 0 ? fmt::format(" and the rest at least {}", trial.floor) : "",
             *m_bestCost);
    step.say("No later start is cheaper, so the search goes back.");
    askFate(step, m_instance, trial, 1);
}

void BranchAndBoundNarrator::cutByDominance(const BranchTrial& trial, JobId rival)
{
    StepWriter step = m_run.step("cut-by-dominance", DominanceLine);
    m_listening = static_cast<bool>(step);
    if (!step)
        return;
    showTrial(step, trial, NodeState::CutByDominance);
    const Number other = std::ranges::find(m_placed, rival, &Piece::job)->start;
    const Number kept = costAt(m_instance, trial.job, trial.start) + costAt(m_instance, rival, other);
    const Number exchanged = costAt(m_instance, trial.job, other) + costAt(m_instance, rival, trial.start);
    step.say("{} at {} and {} at {} cost {} together.", m_instance[trial.job].name, trial.start, m_instance[rival].name,
             other, kept);
    if (exchanged < kept)
        step.say("Exchanged, they cost {}, so no optimum lies in this branch.", exchanged);
    else
        step.say("Exchanged, they cost the same, and only that order is searched.");
    const Number half = m_instance[rival].p / 2;
    step.flash(Arrow{.from = trial.start + half, .to = other + half, .label = "exchange"});
    askFate(step, m_instance, trial, 2);
}

void BranchAndBoundNarrator::newBest(const Schedule& schedule, const Number& cost)
{
    if (StepWriter step = m_run.milestone("new-best", BestLine)) {
        step.say("Every job is placed, at a cost of {}{}.", cost,
                 m_bestCost ? fmt::format(" instead of {}", *m_bestCost) : "");
        step.say("From now on a branch must stay below {}.", cost);
        step.clear("ticks");
        showPieces(step, m_instance, schedule);
        showLevels(step);
        if (m_listening) {
            restate(step, NodeState::Best, NodeState::Open);
            restate(step, NodeState::Current, NodeState::Best);
        }
    }
    m_best = schedule;
    m_bestCost = cost;
}

void BranchAndBoundNarrator::finished(bool stopped)
{
    if (StepWriter step = stopped ? StepWriter{} : m_run.milestone("searched", EndLine)) {
        step.say("After {} no branch is left, so nothing costs less than {}.",
                 counted(std::reduce(m_nodesPerLevel.begin(), m_nodesPerLevel.end()), "node"), *m_bestCost);
        step.clear("ticks");
        showPieces(step, m_instance, m_best);
        showLevels(step);
    }
}

void BranchAndBoundNarrator::showTrial(StepWriter& step, const BranchTrial& trial, NodeState state)
{
    m_placed.resize(trial.level);
    m_path.resize(trial.level + 1);
    showTicks(step, trial.starts);
    if (state != NodeState::Current) {
        showPieces(step, m_instance, m_placed);
        Bar ghost = ghostAt(m_instance, trial.job, trial.start);
        ghost.tone = Tone::Bad;
        step.put(StepWriter::scheduleLayer, trial.job, std::move(ghost));
    }
    if (m_tree.empty()) {
        step.panel("search", Tree{"Search tree"});
        setNode(step, 0, {});
    }
    restate(step, NodeState::Current, NodeState::Open);
    const std::int64_t index = m_tree.rbegin()->first + 1;
    if (m_tree.size() >= mostNodes)
        forgetOldLeaf(step);
    setNode(step, index, {m_path.back(), trial.start.toBrief(), trial.job, state});
    showLevels(step);
}

void BranchAndBoundNarrator::setNode(StepWriter& step, std::int64_t index, Node node)
{
    m_tree[index] = node;
    step.put("search/nodes", index, std::move(node));
}

void BranchAndBoundNarrator::restate(StepWriter& step, NodeState from, NodeState to)
{
    for (const auto& [index, node] : m_tree) {
        if (node.state == from)
            setNode(step, index, {node.parent, node.label, node.job, to});
    }
}

void BranchAndBoundNarrator::forgetOldLeaf(StepWriter& step)
{
    // Nodes are numbered depth first, so a node's first remaining child would follow it directly.
    for (auto node = m_tree.begin(); std::next(node) != m_tree.end(); ++node) {
        const bool isLeaf = std::next(node)->second.parent != node->first;
        if (isLeaf && node->second.state != NodeState::Best && node->first != m_path.back()) {
            step.erase("search/nodes", node->first);
            m_tree.erase(node);
            return;
        }
    }
}

void BranchAndBoundNarrator::showLevels(StepWriter& step) const
{
    step.panel("levels", Plot{.title = "Nodes per level", .xLabel = "jobs placed"});
    for (int level = 0; level < m_instance.size(); ++level) {
        const std::size_t nodes = m_nodesPerLevel[level];
        step.put("levels/nodes", level, Column{static_cast<double>(nodes), std::to_string(level + 1), grouped(nodes)});
    }
}

} // namespace schedex::equal_length::branch_and_bound
