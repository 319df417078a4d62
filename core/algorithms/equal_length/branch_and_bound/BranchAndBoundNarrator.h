#pragma once

#include "core/algorithms/Run.h"

namespace schedex::equal_length::branch_and_bound {

/// A job tried at one of its possible starts.
struct BranchTrial {
    int level = 0;
    JobId job = noJob;
    Number start;
    /// Of the jobs placed so far and this one.
    Number cost;
    /// What the bound adds for the jobs that are not placed.
    Number floor;
    std::vector<Number> starts;
};

/// Shows the placed jobs, the part of the tree that was searched last, and the nodes per level.
class BranchAndBoundNarrator
{
public:
    /// `nodesPerLevel` is the search's running count.
    BranchAndBoundNarrator(const Instance& instance, Run& run, const std::vector<std::size_t>& nodesPerLevel);

    /// Whether trials are still recorded. New bests and the end always are.
    bool isListening() const { return m_listening; }
    void placed(const BranchTrial& trial);
    void cutByBound(const BranchTrial& trial);
    void cutByDominance(const BranchTrial& trial, JobId rival);
    void newBest(const Schedule& schedule, const Number& cost);
    void finished(bool stopped);

private:
    void showTrial(StepWriter& step, const BranchTrial& trial, NodeState state);
    void setNode(StepWriter& step, std::int64_t index, Node node);
    void restate(StepWriter& step, NodeState from, NodeState to);
    void forgetOldLeaf(StepWriter& step);
    void showLevels(StepWriter& step) const;

    const Instance& m_instance;
    Run& m_run;
    const std::vector<std::size_t>& m_nodesPerLevel;
    bool m_listening;
    /// The placed jobs, and their nodes behind the root, by level.
    Schedule m_placed;
    std::vector<std::int64_t> m_path{0};
    std::map<std::int64_t, Node> m_tree;
    Schedule m_best;
    std::optional<Number> m_bestCost;
};

} // namespace schedex::equal_length::branch_and_bound
