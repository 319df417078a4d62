#include "core/platform/Process.h"

#include "core/platform/Interruption.h"

#include <boost/nowide/convert.hpp>

#include <windows.h>

#include <array>
#include <atomic>
#include <cstdlib>

namespace schedex {
namespace {

std::atomic<bool> interrupted = false;

BOOL WINAPI noteInterruption(DWORD event)
{
    return (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT) && !interrupted.exchange(true);
}

} // namespace

Interruption::Interruption()
{
    interrupted = false;
    SetConsoleCtrlHandler(noteInterruption, TRUE);
}

Interruption::~Interruption()
{
    SetConsoleCtrlHandler(noteInterruption, FALSE);
}

bool Interruption::happened() const
{
    return interrupted;
}

std::string environmentVariable(const char* name)
{
    const wchar_t* value = _wgetenv(boost::nowide::widen(name).c_str());
    return value ? boost::nowide::narrow(value) : "";
}

std::string userDataFolder()
{
    return environmentVariable("APPDATA");
}

bool hasDisplay()
{
    return true;
}

bool errorGoesToTerminal()
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void leaveOwnConsole()
{
    std::array<DWORD, 2> sharers{};
    if (GetConsoleProcessList(sharers.data(), sharers.size()) == 1)
        FreeConsole();
}

} // namespace schedex
