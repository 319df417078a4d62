#include "core/platform/Process.h"

#include "core/platform/Interruption.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <unistd.h>

namespace schedex {
namespace {

std::atomic<bool> interrupted = false;
void (*previousHandler)(int) = nullptr;

} // namespace

Interruption::Interruption()
{
    interrupted = false;
    previousHandler = std::signal(SIGINT, [](int number) {
        interrupted = true;
        std::signal(number, SIG_DFL);
    });
}

Interruption::~Interruption()
{
    std::signal(SIGINT, previousHandler);
}

bool Interruption::happened() const
{
    return interrupted;
}

std::string environmentVariable(const char* name)
{
    const char* value = std::getenv(name);
    return value ? value : "";
}

std::string userDataFolder()
{
#ifdef __APPLE__
    constexpr const char* belowHome = "/Library/Application Support";
#else
    constexpr const char* belowHome = "/.local/share";
#endif
    // A relative folder would let the working folder decide which programs count as installed.
    if (std::string chosen = environmentVariable("XDG_DATA_HOME"); chosen.starts_with('/'))
        return chosen;
    const std::string home = environmentVariable("HOME");
    return home.starts_with('/') ? home + belowHome : "";
}

bool hasDisplay()
{
#ifdef __APPLE__
    return true;
#else
    return std::ranges::any_of(std::initializer_list<const char*>{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !environmentVariable(name).empty(); });
#endif
}

bool errorGoesToTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

void leaveOwnConsole() {}

} // namespace schedex
