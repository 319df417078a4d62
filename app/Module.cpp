#include "app/Module.h"

#include "app/graphical/GraphicalCommands.h"

void schedexGraphicalCommands(schedex::GraphicalCommands& commands)
{
    commands = {schedex::windowCommand(), {schedex::renderCommand()}};
}
