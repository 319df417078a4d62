#include "app/cli/ReadFlags.h"
#include "app/cli/RunFlags.h"
#include "app/cli/TextTable.h"
#include "core/io/json/ResultJson.h"
#include "core/model/Evaluator.h"
#include "core/model/Notation.h"

#include <ostream>

namespace schedex {
namespace {

std::string withDecimal(const Number& value)
{
    return value.isInteger() ? value.toString() : fmt::format("{} (≈{})", value.toString(), value.toDecimal(4));
}

void printForPeople(std::ostream& out, const Instance& instance, const Result& result)
{
    std::vector<std::vector<std::string>> summary{
        {"Problem", notationOf(instance)},
        {"Algorithm", result.algorithm},
        {"Cost", withDecimal(result.cost)},
        {"Status", fmt::format("{}{}", statusId(result.status), result.cutShort ? ", stopped at the time limit" : "")},
    };
    if (result.bound && result.status != Status::Optimal)
        summary.push_back({"Bound", withDecimal(*result.bound)});
    for (const Detail& detail : result.details)
        summary.push_back({detail.label, detail.text()});
    printTable(out, summary);

    std::vector<std::vector<std::string>> pieces{{"Job", "Machine", "Start", "End", "Cost"}};
    for (const Piece& piece : result.schedule) {
        pieces.push_back({instance[piece.job].name, std::to_string(piece.machine + 1), piece.start.toString(),
                          piece.end.toString(), pieceCost(instance, piece).toString()});
    }
    printTable(out << '\n', pieces);

    if (result.trace) {
        std::vector<std::vector<std::string>> steps;
        for (const Step& step : result.trace->steps)
            steps.push_back({std::to_string(steps.size() + 1), step.kind, step.text});
        printTable(out << '\n', steps);
    }
}

void runSolve(const Invocation& call)
{
    const InstanceFile file = readInput(call);
    const Result result = solveAsAsked(call, file, call.has("--trace"));
    if (call.value("--format") == "json")
        call.out << resultJson(file.instance, result).dump() << '\n';
    else
        printForPeople(call.out, file.instance, result);
}

} // namespace

Command solveCommand()
{
    return {"solve",
            "Solve an instance and print the schedule",
            {{{.name = "FILE", .help = "An instance file or a job table", .required = true}},
             algorithmFlags(),
             limitFlags(),
             {{"--trace", "", "Also print the algorithm's steps"}, formatFlag({"json"})},
             readFlags()},
            runSolve};
}

} // namespace schedex
