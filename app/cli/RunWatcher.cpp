#include "app/cli/RunWatcher.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <ostream>

namespace schedex {
namespace {

constexpr std::chrono::milliseconds lookEvery{20};
constexpr double firstLineAt = 0.5;
constexpr double secondsPerLine = 0.1;

} // namespace

RunWatcher::RunWatcher(RunSettings& settings, std::ostream* terminal)
    : m_terminal(terminal), m_thread([this](const std::stop_token& done) { watch(done); })
{
    settings.stop = m_stop.get_token();
    if (!terminal)
        return;
    settings.onProgress = [this](const Progress& news) {
        const std::scoped_lock lock{m_mutex};
        m_known.cost = news.cost ? news.cost : m_known.cost;
        m_known.bound = news.bound ? news.bound : m_known.bound;
    };
}

std::string RunWatcher::lineFor(double seconds, const Progress& known)
{
    std::string line = fmt::format("{:.1f} s", seconds);
    if (known.cost)
        line += "  best " + known.cost->toDecimal(2);
    if (known.bound)
        line += "  bound " + known.bound->toDecimal(2);
    if (known.cost && known.bound && *known.cost != 0)
        line += fmt::format("  gap {:.3g}%", (100 * abs((*known.cost - *known.bound) / *known.cost)).toDouble());
    return line;
}

void RunWatcher::watch(const std::stop_token& done)
{
    const auto began = std::chrono::steady_clock::now();
    std::condition_variable_any alarm;
    std::unique_lock lock{m_mutex};
    double nextLineAt = firstLineAt;
    std::size_t width = 0;
    while (!alarm.wait_for(lock, done, lookEvery, [&] { return done.stop_requested(); })) {
        if (m_interruption.happened())
            m_stop.request_stop();
        const double seconds = std::chrono::duration<double>{std::chrono::steady_clock::now() - began}.count();
        if (!m_terminal || seconds < nextLineAt)
            continue;
        nextLineAt = seconds + secondsPerLine;
        const std::string line = lineFor(seconds, m_known) + "  (Ctrl+C stops)";
        width = std::max(width, line.size());
        *m_terminal << fmt::format("\r{:<{}}", line, width) << std::flush;
    }
    // The terminal has echoed ^C behind the line.
    if (width > 0)
        *m_terminal << '\r' << std::string(width + 2, ' ') << '\r' << std::flush;
}

} // namespace schedex
