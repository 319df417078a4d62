#include "app/Module.h"
#include "core/platform/Console.h"
#include "core/platform/Modules.h"
#include "core/platform/Process.h"

namespace schedex {
namespace {

#ifdef SCHEDEX_MODULE
/// Loading Qt takes several times as long as solving a table, so it sits in a module that waits until it is needed.
auto* graphicalEntry()
{
    try {
        const std::filesystem::path home = programPath().parent_path();
        std::filesystem::path path;
        for (const char* folder : {SCHEDEX_MODULE_FOLDERS}) {
            path = (home / folder / SCHEDEX_MODULE).lexically_normal();
            if (std::filesystem::exists(path))
                break;
        }
        return reinterpret_cast<decltype(&schedexGraphicalCommands)>(moduleFunction(path, "schedexGraphicalCommands"));
    } catch (const std::runtime_error& error) {
        throw std::runtime_error{std::string{"the window and `render` cannot be loaded: "} + error.what()};
    }
}
#else
auto* graphicalEntry()
{
    return &schedexGraphicalCommands;
}
#endif

GraphicalCommands loadGraphicalCommands()
{
    GraphicalCommands commands;
    graphicalEntry()(commands);
    return commands;
}

} // namespace
} // namespace schedex

int main(int argc, char** argv)
{
    using namespace schedex;
    return runCommandLine(utf8Arguments(argc, argv), standardOutput(), standardError(), loadGraphicalCommands);
}
