#include "app/cli/ReadFlags.h"
#include "core/io/common/Files.h"
#include "core/io/csv/InstanceCsv.h"
#include "core/io/json/InstanceJson.h"
#include "core/io/lp/LpModel.h"
#include "core/model/Errors.h"
#include "core/model/Text.h"

#include <algorithm>
#include <ostream>

namespace schedex {
namespace {

const std::vector<std::string> formats{"json", "csv", "lp"};

std::string chosenFormat(const Invocation& call)
{
    if (const auto format = call.value("--format"))
        return *format;
    const std::string path = call.value("--output").value_or("");
    const std::string ending = lowerCaseEnding(path);
    if (ending.empty())
        return call.has("--model") ? "lp" : "json";
    if (std::ranges::count(formats, ending.substr(1)) == 0) {
        throw InputError{path, fmt::format("Schedex does not write {} files; use another ending, or --format {}",
                                           ending, listed(formats, formats.size(), "or"))};
    }
    return ending.substr(1);
}

std::vector<std::string> modelIds()
{
    std::vector<std::string> ids;
    for (const LpModelKind kind : allLpModels())
        ids.emplace_back(lpModelId(kind));
    return ids;
}

/// Where no model applies, the one nearest to the objective, so that writing it says why not.
LpModelKind chosenModel(const Instance& instance, const Invocation& call)
{
    for (const LpModelKind kind : allLpModels()) {
        if (call.value("--model") == lpModelId(kind))
            return kind;
    }
    if (const std::vector<LpModelKind> fitting = lpModelsFor(instance); !fitting.empty())
        return fitting.front();
    return instance.objective == Objective::WeightedTardiness ? LpModelKind::TimeIndexed : LpModelKind::FixedOrder;
}

std::string written(const InstanceFile& file, const std::string& format, const Invocation& call)
{
    if (format == "json")
        return writeInstanceJson(file);
    if (format == "lp")
        return writeLpModel(file.instance, chosenModel(file.instance, call));
    call.messages << "note: A table does not hold " << listed(lostInCsv(file), SIZE_MAX, "or") << ".\n";
    return writeInstanceCsv(file.instance);
}

void runConvert(const Invocation& call)
{
    const std::string format = chosenFormat(call);
    if (call.has("--model") && format != "lp")
        throw InputError{"--model needs --format lp, or an output that ends in .lp"};
    const std::string text = written(readInput(call), format, call);
    if (const auto path = call.value("--output"))
        writeFile(*path, text);
    else
        call.out << text;
}

} // namespace

Command convertCommand()
{
    return {"convert",
            "Write an instance in another format",
            {{{.name = "FILE", .help = "An instance file or a job table", .required = true},
              {"--output", "OUT", "The file to write; its ending sets the format"},
              {.name = "--format",
               .valueName = "FORMAT",
               .help = "The format to write; json by default",
               .choices = formats},
              {.name = "--model",
               .valueName = "MODEL",
               .help = "Which program an LP file holds; by default the first that applies",
               .choices = modelIds()}},
             readFlags()},
            runConvert};
}

} // namespace schedex
