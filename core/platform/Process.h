#pragma once

#include <string>
#include <vector>

/// What the system hands to a program.
namespace schedex {

/// Without the program's name, and in UTF-8.
std::vector<std::string> utf8Arguments(int count, char** arguments);

/// In UTF-8; empty if it is not set.
std::string environmentVariable(const char* name);
/// Where programs keep a user's data, in UTF-8; empty if the system does not say.
std::string userDataFolder();

/// Whether there is a desktop on which a window can open.
bool hasDisplay();
/// Whether standard error goes to a screen that a person watches.
bool errorGoesToTerminal();
/// Windows opens a console for a program that is started from the desktop. This closes it, but no terminal.
void leaveOwnConsole();

} // namespace schedex
