#include "app/cli/ReadFlags.h"
#include "app/cli/RunFlags.h"
#include "app/cli/TextTable.h"
#include "core/io/csv/ScheduleCsv.h"
#include "core/io/json/ResultJson.h"
#include "core/model/Errors.h"
#include "core/model/Measures.h"
#include "core/model/Notation.h"

#include <ostream>

namespace schedex {
namespace {

std::string withDecimal(const Number& value)
{
    return value.isInteger() ? value.toString() : fmt::format("{} (≈{})", value.toString(), value.toDecimal(4));
}

using TextRows = std::vector<std::vector<std::string>>;

TextRows pieceRows(const Instance& instance, const Schedule& schedule)
{
    TextRows rows{{"Job", "Machine", "Start", "End", "Cost"}};
    constexpr int setupColumn = 2;
    if (hasSetups(instance))
        rows.back().emplace(rows.back().begin() + setupColumn, "Set-up");
    const std::vector<Number> costs = pieceCosts(instance, schedule);
    for (const Piece& piece : schedule) {
        rows.push_back({instance[piece.job].name, std::to_string(piece.machine + 1), piece.start.toString(),
                        piece.end.toString(), costs[&piece - schedule.data()].toString()});
        if (hasSetups(instance))
            rows.back().insert(rows.back().begin() + setupColumn, setupBefore(instance, schedule, piece).toString());
    }
    return rows;
}

TextRows workedRows(const WorkedTable& table)
{
    TextRows rows{table.headings};
    for (const WorkedTable::Row& row : table.rows) {
        rows.push_back({row.name});
        for (const std::optional<Number>& cell : row.cells)
            rows.back().push_back(cell ? cell->toString() : "");
    }
    return rows;
}

TextRows measureRows(const Measures& measures)
{
    TextRows rows;
    for (const NamedMeasure& measure : namedMeasures(measures.kinds))
        rows.push_back({std::string{measure.label}, withDecimal(measure.of(measures))});
    return rows;
}

void printForPeople(std::ostream& out, const Instance& instance, const Result& result, bool worked, double timeLimit)
{
    const std::string_view stopped = result.seconds < timeLimit ? ", stopped by Ctrl+C" : ", stopped at the time limit";
    TextRows summary{
        {"Problem", notationOf(instance)},
        {"Algorithm", result.algorithm},
        {"Cost", withDecimal(result.cost)},
        {"Status", fmt::format("{}{}", statusId(result.status), result.cutShort ? stopped : "")},
    };
    if (result.bound && result.status != Status::Optimal)
        summary.push_back({"Bound", withDecimal(*result.bound)});
    for (const Detail& detail : result.details)
        summary.push_back({detail.label, detail.text()});
    printTable(out, summary);

    printTable(out << '\n',
               worked ? workedRows(workedTable(instance, result.schedule)) : pieceRows(instance, result.schedule));
    printTable(out << '\n', measureRows(measuresOf(instance, result.schedule)));

    if (result.trace) {
        TextRows steps;
        for (const Step& step : result.trace->steps)
            steps.push_back({std::to_string(steps.size() + 1), step.kind, step.text});
        printTable(out << '\n', steps);
    }
}

void runSolve(const Invocation& call)
{
    const bool worked = call.has("--worked");
    if (worked && call.value("--format") == "json")
        throw InputError{"--worked", "it goes with the formats text and csv"};
    if (call.has("--trace") && call.value("--format") == "csv")
        throw InputError{"--trace", "it goes with the formats text and json"};
    const InstanceFile file = readInput(call);
    const Result result = solveAsAsked(call, file, call.has("--trace"));
    if (call.value("--format") == "json")
        call.out << resultJson(file.instance, result).dump() << '\n';
    else if (call.value("--format") == "csv")
        call.out << (worked ? writeWorkedCsv(workedTable(file.instance, result.schedule))
                            : writeScheduleCsv(file.instance, result.schedule));
    else
        printForPeople(call.out, file.instance, result, worked, limitSettings(call).timeLimitSeconds);
}

} // namespace

Command solveCommand()
{
    return {"solve",
            "Solve an instance and print the schedule",
            {{{.name = "FILE", .help = "An instance file or a job table", .required = true}},
             algorithmFlags(),
             limitFlags(),
             {{"--trace", "", "Also print the algorithm's steps"},
              {"--worked", "", "Print the worked table: flow time, lateness, tardiness and totals"},
              formatFlag({"json", "csv"})},
             readFlags()},
            runSolve};
}

} // namespace schedex
