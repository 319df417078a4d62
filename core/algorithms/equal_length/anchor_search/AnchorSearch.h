#pragma once

#include "core/algorithms/Algorithm.h"

/// An anchor is a job that starts at its release date and opens a block. Once the anchors are known, so are the starts
/// of all other jobs, and what is left is an assignment.
namespace schedex::equal_length::anchor_search {

struct AnchorChoices {
    /// The jobs that may be anchors, by release date.
    Order candidates;
    /// Times τ, of which each is tried in turn: before the first anchor, jobs may then start at τ + kp. If there are
    /// none, the first job is an anchor.
    std::vector<Number> gridPoints;
};

/// Refuses choices that give too many assignments to solve.
WhyNot whyNotAnchorSearch(const Instance& instance, const AnchorChoices& choices);
/// The best schedule over all sets of candidates whose releases lie at least one length apart. The caller vouches that
/// the choices hold an optimum.
Solution searchAnchors(const Instance& instance, const AnchorChoices& choices, Run& run);

} // namespace schedex::equal_length::anchor_search
