#include "app/cli/GeneratorFlags.h"
#include "app/cli/InstanceOutput.h"

#include <ostream>

namespace schedex {
namespace {

void runGenerate(const Invocation& call)
{
    call.out << instanceText({generate(generatorRequest(call, call.value("KIND").value()))},
                             call.value("--format").value_or("json"), call);
}

} // namespace

Command generateCommand()
{
    return {"generate",
            "Print a random instance; a seed gives the same one on every platform",
            {{{.name = "KIND", .help = "The generator", .required = true, .choices = generatorIds()},
              {"--seed", "N", "Seed of the random choices; 1 by default"},
              {"--objective", "ID", "Use this objective instead of the generator's own"},
              {"--machines", "N", "Use this many machines"},
              instanceFormatFlag()},
             generatorFlags()},
            runGenerate};
}

} // namespace schedex
