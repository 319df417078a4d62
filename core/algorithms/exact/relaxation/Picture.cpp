#include "core/algorithms/exact/relaxation/Picture.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace schedex::relaxation {
namespace {

constexpr int mostRows = 100;
/// About as many as the panel has pixels across.
constexpr double finestDetail = 200;
constexpr double halfRow = 0.36;
/// More labels than this on missing jobs would crowd each other.
constexpr int mostLabelled = 2;
constexpr int mostNamedRows = 10;
constexpr double fewestIterations = 5;
constexpr std::size_t mostJobsDrawn = 2000;
constexpr int pricePoints = 256;
/// A relaxed end is rounded to whole units of time, or to these parts of one if jobs are shorter than that many units.
constexpr int partsOfUnit = 4;
/// Above each machine, for the jobs that find no room on one.
constexpr int mostLanes = 2;

Curve box(Range times, double row, JobId job)
{
    return {.points = {{times.low, row - halfRow},
                       {times.high, row - halfRow},
                       {times.high, row + halfRow},
                       {times.low, row + halfRow}},
            .job = job,
            .style = CurveStyle::Region};
}

/// The distance that few of a job's neighbouring placements exceed; 0 if no job has two.
Tick spacingOf(const Placements& placements)
{
    std::vector<Tick> distances;
    for (const std::vector<Placement>& ofJob : placements) {
        for (std::size_t i = 1; i < std::min<std::size_t>(ofJob.size(), mostRows); ++i)
            distances.push_back(ofJob[i].end - ofJob[i - 1].end);
    }
    std::ranges::sort(distances);
    return distances.empty() ? 0 : distances[distances.size() * 9 / 10];
}

} // namespace

Number Picture::startOf(const Visit& visit) const
{
    return m_model->timeOf(visit.end - m_model->length(visit.job));
}

void Picture::drawOthers(StepWriter& step) const
{
    step.clear(StepWriter::scheduleLayer);
    if (m_ids.size() == m_whole.schedule().size())
        return;
    for (const Piece& piece : m_whole.schedule())
        step.put(StepWriter::scheduleLayer, piece.job,
                 Bar{.job = piece.job, .start = piece.start, .end = piece.end, .tone = Tone::Muted});
}

void Picture::drawBest(StepWriter& step) const
{
    if (m_ids.size() > mostJobsDrawn)
        return;
    drawOthers(step);
    for (const Piece& piece : m_part.schedule())
        step.place(m_ids[piece.job], piece.machine, piece.start, piece.end);
    markBestStarts(step);
}

void Picture::drawPath(StepWriter& step, const Iteration& iteration) const
{
    drawOthers(step);
    std::vector<int> drawn(m_ids.size());
    // If every machine takes the same path, only a repeat within it is worth a mark.
    const int copies = m_model->machines() / static_cast<int>(iteration.paths.size());
    for (int machine = 0; machine < m_model->machines(); ++machine) {
        for (const Visit& visit : iteration.pathOf(machine)) {
            const Number start = startOf(visit);
            Bar bar{m_ids[visit.job], machine, start, start + m_part.instance()[visit.job].p};
            if (iteration.visits[visit.job] > copies) {
                bar.label = fmt::format("×{}", iteration.visits[visit.job]);
                bar.tone = Tone::Bad;
            }
            step.put(StepWriter::scheduleLayer, StepWriter::partIndex(bar.job, drawn[visit.job]++), bar);
        }
    }
    const char* const label = std::ranges::count(iteration.visits, 0) <= mostLabelled ? "missing" : "";
    for (const Piece& piece : m_part.schedule()) {
        if (iteration.visits[piece.job] == 0)
            step.put(StepWriter::scheduleLayer, m_ids[piece.job],
                     Bar{m_ids[piece.job], piece.machine, piece.start, piece.end, 1, true, label});
    }
}

void Picture::drawPrices(StepWriter& step, const prices::TimePrices& prices) const
{
    const Normalised& table = prices.table();
    const auto timeOf = [&](double time) { return table.origin().toDouble() + table.timeUnit().toDouble() * time; };
    const double priceUnit = (table.costUnit() / table.timeUnit()).toDouble();
    const prices::Cells& cells = prices.cells();
    Curve curve{.tone = Tone::Accent, .style = CurveStyle::Region};
    // The same points in every round, so that the curve glides.
    const double from = timeOf(cells.from);
    const double to = timeOf(cells.edge(cells.count));
    curve.points.push_back({from, 0});
    for (int point = 0; point < pricePoints; ++point) {
        const int first = point * cells.count / pricePoints;
        const auto covered =
            std::span{prices.prices()}.subspan(first, std::max(1, (point + 1) * cells.count / pricePoints - first));
        const double mean = std::accumulate(covered.begin(), covered.end(), 0.0) / static_cast<double>(covered.size());
        curve.points.push_back({std::lerp(from, to, (point + 0.5) / pricePoints), priceUnit * mean});
    }
    curve.points.push_back({to, 0});
    const double lastEnd = std::ranges::max(m_part.schedule(), {}, &Piece::end).end.toDouble();
    step.panel("prices", Plot{"The price of machine time", "time", "price",
                              Range{from, std::clamp(lastEnd, std::lerp(from, to, 0.1), to)}});
    step.put("prices/curve", 0, std::move(curve));
    if (m_ids.size() <= mostJobsDrawn)
        drawChoices(step, prices);
}

void Picture::drawChoices(StepWriter& step, const prices::TimePrices& prices) const
{
    const Instance& instance = m_part.instance();
    const int endsPerTime = greatest(prices.table().instance(), &Job::p) < partsOfUnit ? partsOfUnit : 1;
    Schedule pieces;
    for (JobId job = 0; job < instance.size(); ++job) {
        if (const double end = prices.choices()[job].end; end < HUGE_VAL) {
            const Number shown = Number::fromDouble(std::round(end * endsPerTime)) / endsPerTime;
            pieces.push_back({job, 0, shown - prices.table().instance()[job].p, shown});
        }
    }
    pieces = prices.table().restored(std::move(pieces));
    std::ranges::stable_sort(pieces, {}, &Piece::start);
    step.clear(StepWriter::scheduleLayer);
    // The machines, and then each lane above them.
    std::vector<Number> freeFrom(static_cast<std::size_t>(instance.machines) * (1 + mostLanes),
                                 least(instance, &Job::r) - 1);
    for (const Piece& piece : pieces) {
        const auto isFree = [&](const Number& time) { return time <= piece.start; };
        auto row = std::ranges::find_if(freeFrom, isFree);
        row =
            row != freeFrom.end() ? row : std::ranges::min_element(freeFrom.end() - instance.machines, freeFrom.end());
        *row = piece.end;
        const int machine = static_cast<int>(row - freeFrom.begin()) % instance.machines;
        const int lane = static_cast<int>(row - freeFrom.begin()) / instance.machines;
        step.put(StepWriter::scheduleLayer, piece.job, Bar{piece.job, machine, piece.start, piece.end, lane});
    }
}

void Picture::drawBounds(StepWriter& step, int iteration)
{
    if (m_samples == 0) {
        step.clear("bounds");
        step.clear("starts");
    }
    const auto x = static_cast<double>(iteration);
    step.panel("bounds",
               Plot{"The optimum lies between", "round", "cost", Range{0, 1.05 * std::max(x, fewestIterations)}});
    step.put("bounds/upper", m_samples, Sample{x, m_part.upper().toDouble(), "best schedule", Tone::Accent});
    step.put("bounds/lower", m_samples, Sample{x, m_part.lower().toDouble(), "bound", Tone::Good});
    ++m_samples;
}

std::vector<Range> Picture::stretchesOf(JobId job, const std::vector<Placement>& placements, double grain) const
{
    const double origin = m_model->timeOf(0).toDouble();
    const double tick = tickLength();
    std::vector<Range> stretches;
    for (const Placement& placement : placements) {
        const double start = origin + tick * static_cast<double>(placement.end - m_model->length(job));
        if (stretches.empty() || start - stretches.back().high > grain)
            stretches.push_back({start - grain / 2, start});
        stretches.back().high = start + grain / 2;
    }
    return stretches;
}

void Picture::markBestStarts(StepWriter& step) const
{
    const Instance& instance = m_part.instance();
    if (!m_times || instance.size() > mostRows)
        return;
    for (const Piece& piece : m_part.schedule()) {
        const std::string name = instance.size() <= mostNamedRows ? instance[piece.job].name : "";
        step.put("starts/best", piece.job, Dot{piece.start.toDouble(), piece.job + 1.0, name, m_ids[piece.job]});
    }
}

void Picture::drawStarts(StepWriter& step, const Placements& placements)
{
    const int count = static_cast<int>(placements.size());
    const double spacing = static_cast<double>(spacingOf(placements)) * tickLength();
    if (!m_times) {
        const auto [first, last] = std::ranges::minmax(m_part.schedule(), {}, &Piece::start);
        m_times = {first.start.toDouble(), last.start.toDouble()};
        for (JobId job = 0; job < count; ++job) {
            for (const Range& stretch : stretchesOf(job, placements[job], spacing))
                m_times = {std::min(m_times->low, stretch.low), std::max(m_times->high, stretch.high)};
        }
        m_grain = spacing;
    }
    const double grain = std::max(std::min(m_grain, spacing), (m_times->high - m_times->low) / finestDetail);
    step.clear("prices");
    step.clear("starts");
    const char* const title = count <= mostRows ? "Starts left; dots are the best so far" : "Starts left";
    step.panel("starts", Plot{title, "start time", "job", m_times, Range{0.5, count + 0.5}});
    for (JobId job = 0; job < count; job += 1 + (count - 1) / mostRows) {
        int part = 0;
        for (const Range& stretch : stretchesOf(job, placements[job], grain))
            step.put("starts/open", StepWriter::partIndex(job, part++), box(stretch, job + 1, m_ids[job]));
    }
    markBestStarts(step);
}

} // namespace schedex::relaxation
