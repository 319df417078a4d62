#pragma once

#include <string>
#include <vector>

/// What the system hands to a program.
namespace schedex {

/// Without the program's name, and in UTF-8.
std::vector<std::string> utf8Arguments(int count, char** arguments);

/// Whether there is a desktop on which a window can open.
bool hasDisplay();
/// Windows opens a console for a program that is started from the desktop. This closes it, but no terminal.
void leaveOwnConsole();

} // namespace schedex
