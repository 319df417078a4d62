#include "app/cli/ReadFlags.h"
#include "app/cli/RunFlags.h"
#include "app/graphical/Application.h"
#include "app/graphical/GraphicalCommands.h"
#include "core/algorithms/Registry.h"
#include "core/io/common/Files.h"
#include "core/model/Errors.h"
#include "core/model/Text.h"
#include "widgets/export/RunExport.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Words.h"

#include <QApplication>

#include <algorithm>

namespace schedex {
namespace {

void checkFlagsAgree(const Invocation& call, const std::string& ending)
{
    const std::vector<std::string> figures{".png", ".svg", ".pdf", ".tex", ".tikz"};
    const bool isFigure = std::ranges::find(figures, ending) != figures.end();
    if (!isFigure && ending != ".gif" && ending != ".csv" && ending != ".json")
        throw InputError{fmt::format("--output: the name must end in {}, .gif, .csv or .json", joined(figures, ", "))};
    if (call.has("--slides") && ending != ".pdf")
        throw InputError{"--slides: the output's name must end in .pdf"};
    for (const char* flag : {"--step", "--panel", "--compare"}) {
        if (call.has(flag) && (!isFigure || call.has("--slides")))
            throw InputError{fmt::format("{} applies only to a single figure", flag)};
    }
    for (const char* flag : {"--step", "--panel", "--algorithm", "--option"}) {
        if (call.has(flag) && call.has("--compare"))
            throw InputError{fmt::format("{} cannot be used with --compare", flag)};
    }
}

Figure comparison(const Invocation& call, const SnapshotPtr& snapshot)
{
    std::vector<CaptionedSchedule> schedules;
    for (const std::string& id : split(*call.value("--compare"), ',')) {
        const Result result = solve(snapshot->instance(), id, limitSettings(call));
        schedules.push_back({qt(fmt::format("{}: {}, {}", algorithmById(result.algorithm).name, result.cost,
                                            statusInWords(result.status))),
                             result.schedule});
    }
    if (schedules.empty())
        throw InputError{"--compare: name at least one algorithm"};
    return comparisonFigure(snapshot, std::move(schedules));
}

Figure figureAsAsked(const Invocation& call, const SnapshotPtr& snapshot, const ResultPtr& result)
{
    if (!result->trace)
        return slideFigure(snapshot, result);
    const std::int64_t steps = std::ssize(result->trace->steps);
    const auto step = static_cast<int>(call.integer("--step", 0, steps).value_or(steps));
    if (!call.has("--panel"))
        return slideFigure(snapshot, result, step);
    Replay replay{*result->trace};
    const std::vector<PanelFrame> panels = panelFrames(still(replay.seek(step)), result->trace->panels);
    if (panels.empty())
        throw InputError{fmt::format("--panel: step {} has no side panel", step)};
    return panelFigure(snapshot, panels[*call.integer("--panel", 1, std::ssize(panels)) - 1]);
}

void runRender(const Invocation& call)
{
    const std::string ending = lowerCaseEnding(*call.value("--output"));
    const QString path = QString::fromStdString(*call.value("--output"));
    checkFlagsAgree(call, ending);
    const auto snapshot = std::make_shared<const Snapshot>(readInput(call));
    const auto application = startApplication(Display::NotNeeded);
    Appearance::instance().setDark(call.has("--dark"));
    Appearance::instance().setDecimals(call.has("--decimals"));
    if (call.has("--compare"))
        return writeFigure(comparison(call, snapshot), path);

    const bool needsSteps = call.has("--step") || call.has("--panel") || call.has("--slides") || ending == ".gif";
    const auto result = std::make_shared<const Result>(solveAsAsked(call, snapshot->file, needsSteps));
    if (ending == ".csv" || ending == ".json")
        writeScheduleData(snapshot->instance(), *result, path);
    else if (ending == ".gif")
        writeAnimation(snapshot, result, path);
    else if (call.has("--slides"))
        writeSlides(snapshot, result, path);
    else
        writeFigure(figureAsAsked(call, snapshot, result), path);
}

} // namespace

Command renderCommand()
{
    return {"render",
            "Draw a schedule, a step or the whole animation",
            {{{.name = "FILE", .help = "An instance file or a job table", .required = true},
              {.name = "--output",
               .valueName = "OUT",
               .help = "Its ending picks the format: png, svg, pdf, tex, tikz, gif, csv or json",
               .required = true},
              {"--step", "N", "Draw this step, with its side panels and its sentence"},
              {"--panel", "N", "Draw only this side panel, counted from the left"},
              {"--slides", "", "Write a PDF page for every step"},
              {"--compare", "A,B", "Stack the schedules of these algorithms"},
              {"--dark", "", "Use the dark colours"},
              {"--decimals", "", "Write decimals instead of fractions"}},
             algorithmFlags(),
             limitFlags(),
             readFlags()},
            runRender};
}

} // namespace schedex
