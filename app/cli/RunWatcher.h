#pragma once

#include "core/algorithms/Run.h"
#include "core/platform/Interruption.h"

#include <iosfwd>
#include <mutex>
#include <thread>

namespace schedex {

/// While it lives, Ctrl+C ends the run with its best schedule. If the run takes more than a moment, one line on the
/// terminal shows the cost and the bound closing in.
class RunWatcher
{
public:
    /// `terminal` is null if nobody watches.
    RunWatcher(RunSettings& settings, std::ostream* terminal);

    /// "2.5 s  best 1204  bound 1190  gap 1.16%".
    static std::string lineFor(double seconds, const Progress& known);

private:
    void watch(const std::stop_token& done);

    Interruption m_interruption;
    std::stop_source m_stop;
    std::ostream* m_terminal;
    std::mutex m_mutex;
    Progress m_known;
    std::jthread m_thread;
};

} // namespace schedex
