#include "core/platform/Process.h"

#include "core/platform/Interruption.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdlib>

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

bool hasDisplay()
{
#ifdef __APPLE__
    return true;
#else
    return std::ranges::any_of(std::initializer_list<const char*>{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) {
                                   const char* value = std::getenv(name);
                                   return value && *value != '\0';
                               });
#endif
}

void leaveOwnConsole() {}

} // namespace schedex
