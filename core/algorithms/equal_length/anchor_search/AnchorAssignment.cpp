#include "core/algorithms/Algorithm.h"
#include "core/algorithms/equal_length/Basics.h"
#include "core/algorithms/equal_length/anchor_search/AnchorSearch.h"

namespace schedex::equal_length::anchor_search {
namespace {

constexpr int mostJobs = 400;

AnchorChoices everyJob(const Instance& instance)
{
    return {sortedBy(instance, &Job::r)};
}

WhyNot whyNotAnchorAssignment(const Instance& instance)
{
    if (WhyNot obstacle = whyNotEqualLengths<mostJobs>(instance))
        return obstacle;
    return whyNotAnchorSearch(instance, everyJob(instance));
}

} // namespace

Algorithm anchorAssignmentEntry()
{
    return {
        .id = "anchor-assignment",
        .name = "Anchors and slots",
        .source = "Gafarov and Werner 2018, §3",
        .idea = "Tries each set of jobs that start at their release dates, and assigns the others to the slots behind "
                "them.",
        .needs = "equal lengths; 22 jobs, or more if their release dates lie close together",
        .complexity = "O(n³·2ⁿ)",
        .guarantee = Status::Optimal,
        .objectives = {Objective::WeightedTardiness},
        .honours = releasesAndIntegerTimes,
        .pseudocode = {"for each set of anchors, released p apart:", "  lay slots behind each, up to the next",
                       "  skip it if too few, or too costly", "  assign the other jobs to the slots",
                       "  keep the schedule if it is the best"},
        .whyNot = whyNotAnchorAssignment,
        .solve = [](const Instance& instance, Run& run) { return searchAnchors(instance, everyJob(instance), run); },
    };
}

} // namespace schedex::equal_length::anchor_search
