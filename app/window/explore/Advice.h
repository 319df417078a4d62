#pragma once

#include "app/window/explore/LiveSolver.h"
#include "widgets/look/NoticeBar.h"

/// An outcome in words, and what to offer the user next.
namespace schedex {

/// Who made the schedule: "Transfer (chosen automatically)".
QString makerOf(const Outcome& outcome);
QString failureInWords(const Outcome& outcome);
/// Posts the ways out of a failure, or how an own order stands, under the key "advice"; else withdraws it.
/// `isTypedIn` says that the table came from no file or example, so that its objective may never have been chosen.
void advise(NoticeBar& bar, const Outcome& outcome, DocumentSource& source, bool isTypedIn);

} // namespace schedex
