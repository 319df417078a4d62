#include "core/platform/Interruption.h"
#include "core/platform/Modules.h"
#include "core/platform/Process.h"
#include "tests/core/platform/SavedFile.h"

#include <windows.h>

#include <array>

namespace schedex {
namespace {

/// Runs one disabled test of this program in a console of its own, and returns its exit code.
DWORD exitCodeOf(const std::wstring& arguments)
{
    std::wstring line =
        L"\"" + programPath().native() + L"\" --gtest_also_run_disabled_tests --gtest_filter=Child." + arguments;
    STARTUPINFOW start{.cb = sizeof(STARTUPINFOW)};
    PROCESS_INFORMATION child{};
    DWORD code = STILL_ACTIVE;
    if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, FALSE, CREATE_NO_WINDOW, nullptr, nullptr, &start,
                       &child)) {
        WaitForSingleObject(child.hProcess, 20'000);
        GetExitCodeProcess(child.hProcess, &code);
        CloseHandle(child.hThread);
        CloseHandle(child.hProcess);
    }
    return code;
}

/// Apart from what a test program returns when it passes, fails or finds no test.
constexpr UINT childPassed = 7;

TEST(Child, DISABLED_ReadsArguments)
{
    ExitProcess(utf8Arguments(__argc, __argv).back() == "Aufträge 作業.csv" ? childPassed : 1);
}

TEST(Child, DISABLED_IsInterrupted)
{
    SetConsoleCtrlHandler(nullptr, FALSE); // A parent that ignores Ctrl+C passes that on.
    const Interruption interruption;
    const bool tooEarly = interruption.happened();
    GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
    for (int wait = 0; wait < 500 && !interruption.happened(); ++wait)
        Sleep(10);
    ExitProcess(interruption.happened() && !tooEarly ? childPassed : 1);
}

TEST(Child, DISABLED_LeavesItsConsole)
{
    std::array<DWORD, 2> sharers{};
    const DWORD before = GetConsoleProcessList(sharers.data(), sharers.size());
    leaveOwnConsole();
    ExitProcess(before == 1 && GetConsoleProcessList(sharers.data(), sharers.size()) == 0 ? childPassed : 1);
}

TEST(Process, GivesArgumentsInUtf8)
{
    EXPECT_EQ(exitCodeOf(L"*ReadsArguments \"Aufträge 作業.csv\""), childPassed);
}

TEST(Process, LeavesAConsoleOfItsOwn)
{
    EXPECT_EQ(exitCodeOf(L"*LeavesItsConsole"), childPassed);
}

TEST(Interruption, NotesCtrlC)
{
    EXPECT_EQ(exitCodeOf(L"*IsInterrupted"), childPassed);
}

TEST_F(SavedFile, StaysWholeWhileAnotherProgramHoldsIt)
{
    for (const DWORD sharing : {FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE}) {
        HANDLE other = CreateFileW(path.c_str(), GENERIC_READ, sharing, nullptr, OPEN_EXISTING, 0, nullptr);
        EXPECT_THROW(saveAtomically(path, "new"), std::system_error);
        CloseHandle(other);
        EXPECT_EQ(contentOf(path), "old");
        EXPECT_EQ(fileCount(), 1);
    }
}

TEST(SavingToADevice, WritesToIt)
{
    EXPECT_NO_THROW(saveAtomically("NUL", "new"));
}

} // namespace
} // namespace schedex
