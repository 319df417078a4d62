#include "core/algorithms/exact/relaxation/Picture.h"

#include <algorithm>
#include <cmath>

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
    return Number{visit.end - m_model->length(visit.job)} / m_model->timeUnit();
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
    drawOthers(step);
    for (const Piece& piece : m_part.schedule())
        step.place(m_ids[piece.job], 0, piece.start, piece.end);
    markBestStarts(step);
}

void Picture::drawPath(StepWriter& step, const Iteration& iteration) const
{
    drawOthers(step);
    std::vector<int> drawn(m_ids.size());
    for (const Visit& visit : iteration.path) {
        const Number start = startOf(visit);
        Bar bar{m_ids[visit.job], 0, start, start + m_part.instance()[visit.job].p};
        if (iteration.visits[visit.job] > 1) {
            bar.label = fmt::format("×{}", iteration.visits[visit.job]);
            bar.tone = Tone::Bad;
        }
        step.put(StepWriter::scheduleLayer, StepWriter::partIndex(bar.job, drawn[visit.job]++), bar);
    }
    const char* const label = std::ranges::count(iteration.visits, 0) <= mostLabelled ? "missing" : "";
    for (const Piece& piece : m_part.schedule()) {
        if (iteration.visits[piece.job] == 0)
            step.put(StepWriter::scheduleLayer, m_ids[piece.job],
                     Bar{m_ids[piece.job], 0, piece.start, piece.end, 1, true, label});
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
    const double unit = m_model->timeUnit().toDouble();
    std::vector<Range> stretches;
    for (const Placement& placement : placements) {
        const double start = static_cast<double>(placement.end - m_model->length(job)) / unit;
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
    const double spacing = static_cast<double>(spacingOf(placements)) / m_model->timeUnit().toDouble();
    if (!m_times) {
        m_times = {m_part.schedule().front().start.toDouble(), m_part.schedule().back().start.toDouble()};
        for (JobId job = 0; job < count; ++job) {
            for (const Range& stretch : stretchesOf(job, placements[job], spacing))
                m_times = {std::min(m_times->low, stretch.low), std::max(m_times->high, stretch.high)};
        }
        m_grain = spacing;
    }
    const double grain = std::max(std::min(m_grain, spacing), (m_times->high - m_times->low) / finestDetail);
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
