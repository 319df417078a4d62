#include "tests/support/CommandRun.h"

#include "app/cli/CommandLine.h"

#include <sstream>

namespace schedex {

CommandRun runCommand(std::vector<std::string> arguments)
{
    std::ostringstream out;
    std::ostringstream messages;
    const int status = runCommandLine(std::move(arguments), out, messages);
    return {status, out.str(), messages.str()};
}

} // namespace schedex
