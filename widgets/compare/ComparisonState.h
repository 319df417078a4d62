#pragma once

#include "core/model/Measures.h"
#include "widgets/compare/SeriesFigure.h"
#include "widgets/document/Snapshot.h"
#include "widgets/scene/ChartFrame.h"

namespace schedex {

/// A contender's run on the current table, as far as it has got.
struct ContenderRun {
    Contender contender;
    bool running = true;
    /// While it runs, its best schedule so far, if it has told of one.
    std::shared_ptr<const Attempt> outcome;
    std::shared_ptr<const Trace> trace;
};

/// A contender or a pinned schedule, held against the others.
struct ComparisonEntry {
    QString name;
    /// Empty for a pinned schedule.
    std::optional<Contender> contender;
    /// Into the file's pinned schedules; −1 for a contender.
    int pinned = -1;
    bool isOwnOrder = false;
    bool wasRetimed = false;
    bool running = false;
    /// Empty if there is no schedule, and then `obstacle` says why.
    std::optional<Result> result;
    QString obstacle;
    std::shared_ptr<const Trace> trace;

    Gap gap;
    /// How many entries cost strictly less.
    int rank = 0;
    Measures measures;
    /// Both against the best schedule.
    std::vector<JobId> placedDifferently;
    Order outOfOrder;
    /// Jobs out of order are outlined, and those that are placed as in the best schedule are faded.
    ChartFrame frame;
};

/// All that the Compare tab shows. It takes time linear in the jobs to make, so a background thread does.
struct ComparisonState {
    SnapshotPtr snapshot = std::make_shared<const Snapshot>();
    /// The contenders, then the pinned schedules. An entry's place is its series.
    std::vector<ComparisonEntry> entries;
    /// The best schedule, a proven one if there is a tie; −1 without schedules.
    int best = -1;
    std::optional<Reference> reference;
    /// Cover all schedules, and all their animations.
    ChartExtent extent;
    ChartExtent playingExtent;
    /// As long as the longest animation, with its sentences but nothing to draw: it sets the pace for all.
    std::shared_ptr<const Trace> pace;
    /// A mark's subject is its job.
    SeriesFigure jobCosts;
    SeriesFigure costOverTime;

    bool isRunning() const;
};

using ComparisonPtr = std::shared_ptr<const ComparisonState>;

ComparisonState compareRuns(const SnapshotPtr& snapshot, const std::vector<ContenderRun>& runs);

} // namespace schedex
