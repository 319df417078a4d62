#include "app/cli/InstanceOutput.h"

#include "core/io/csv/InstanceCsv.h"
#include "core/io/json/InstanceJson.h"
#include "core/io/lp/LpModel.h"
#include "core/model/Text.h"

#include <ostream>

namespace schedex {
namespace {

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

} // namespace

Flag instanceFormatFlag()
{
    return {.name = "--format",
            .valueName = "FORMAT",
            .help = "The format to write; json by default",
            .choices = {"json", "csv", "lp"}};
}

std::string instanceText(const InstanceFile& file, const std::string& format, const Invocation& call)
{
    if (format == "json")
        return writeInstanceJson(file);
    if (format == "csv") {
        call.messages << "note: A table does not hold " << listed(lostInCsv(file), SIZE_MAX, "or") << ".\n";
        return writeInstanceCsv(file.instance);
    }
    const LpModelKind kind = chosenModel(file.instance, call);
    std::string model = writeLpModel(file.instance, kind);
    call.messages << "note: " << lpSolverAdvice(file.instance, kind)
                  << (kind == LpModelKind::General ? " `convert --model fixed-order` writes that.\n" : "\n");
    return model;
}

} // namespace schedex
