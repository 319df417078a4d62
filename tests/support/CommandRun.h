#pragma once

#include "tests/support/ScratchFolder.h"

#include <string>
#include <vector>

namespace schedex {

struct CommandRun {
    int status = 0;
    std::string out;
    std::string messages;
};

/// Runs the command line in this process.
CommandRun runCommand(std::vector<std::string> arguments);

} // namespace schedex
