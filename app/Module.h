#pragma once

#include "app/cli/CommandLine.h"

/// All that the program takes from the part that needs Qt, whether that is a module or linked in.
extern "C" void schedexGraphicalCommands(schedex::GraphicalCommands& commands);
