#include "core/algorithms/common/EqualLengthFacts.h"

#include "core/trace/Recorder.h"

#include <algorithm>
#include <tuple>

namespace schedex {
namespace {

constexpr std::size_t mostStarts = 20'000;

bool hasEqualLengthsOnOneMachine(const Instance& instance)
{
    return instance.machines == 1 && !instance.jobs.empty() && allEqual(instance, &Job::p);
}

/// The plane of two starts: x is the earlier and y the later, so that only y ≥ x + p counts. The `urgent` job is due
/// no later than the `relaxed` one, and takes x on and below a border.
class PairPlane
{
public:
    PairPlane(const Instance& instance, JobId urgent, JobId relaxed)
        : m_instance(instance), m_urgent(urgent), m_relaxed(relaxed), m_p(instance[urgent].p),
          m_from(std::max(earliestStart(instance, urgent), earliestStart(instance, relaxed))),
          m_to(std::max(m_from + m_p, lastOnTime(relaxed)) + m_p)
    {
    }

    void draw(StepWriter& step) const
    {
        const bool hasBorder = m_instance[m_urgent].w < m_instance[m_relaxed].w;
        const Number top = (hasBorder ? std::max(m_to, border(m_from)) : m_to) + m_p;
        step.panel("pair", Plot{.title = "Which goes first?",
                                .xLabel = "earlier start",
                                .yLabel = "later start",
                                .x = Range{m_from.toDouble(), m_to.toDouble()},
                                .y = Range{(m_from + m_p).toDouble(), top.toDouble()}});
        if (hasBorder)
            drawBothRegions(step, top);
        else
            drawRegion(step, m_urgent, {at(m_from, m_from + m_p), at(m_to, top), at(m_from, top)});
        for (const JobId job : {m_urgent, m_relaxed}) {
            if (lastOnTime(job) > m_from)
                step.put("pair/due", job, Rule{lastOnTime(job).toDouble(), m_instance[job].name + " late"});
        }
    }

private:
    static PlotPoint at(const Number& x, const Number& y) { return {x.toDouble(), y.toDouble()}; }
    Number lastOnTime(JobId job) const { return m_instance[job].d - m_p; }

    /// The later start at which both orders cost the same: level while the urgent job is on time at x, then falling.
    Number border(const Number& x) const
    {
        const Number& light = m_instance[m_urgent].w;
        const Number& heavy = m_instance[m_relaxed].w;
        return (heavy * lastOnTime(m_relaxed) - light * std::max(x, lastOnTime(m_urgent))) / (heavy - light);
    }

    /// Where the border meets y = x + p: the earlier of the places where its two lines do.
    Number borderEnd() const
    {
        const Number onSlope = lastOnTime(m_relaxed) - m_p + m_p * m_instance[m_urgent].w / m_instance[m_relaxed].w;
        return std::min(onSlope, border(lastOnTime(m_urgent)) - m_p);
    }

    void drawBothRegions(StepWriter& step, const Number& top) const
    {
        std::vector<PlotPoint> below{at(m_from, m_from + m_p)};
        const Number end = borderEnd();
        if (end > m_from) {
            const Number bend = std::clamp(lastOnTime(m_urgent), m_from, end);
            const std::vector<PlotPoint> line{at(m_from, border(m_from)), at(bend, border(bend)), at(end, end + m_p)};
            below.insert(below.end(), line.begin(), line.end());
            drawRegion(step, m_urgent, below);
            step.put("pair/border", 0, Curve{.points = line, .style = CurveStyle::Bold});
            if (m_from < bend && bend < end)
                step.put("pair/corners", 0, Dot{line[1].x, line[1].y, fmt::format("({}, {})", bend, border(bend))});
            step.put("pair/corners", 1, Dot{line[2].x, line[2].y, fmt::format("({}, {})", end, end + m_p)});
            below.erase(below.begin());
        }
        std::vector<PlotPoint> above = std::move(below);
        above.insert(above.end(), {at(m_to, m_to + m_p), at(m_to, top), at(m_from, top)});
        drawRegion(step, m_relaxed, std::move(above));
    }

    void drawRegion(StepWriter& step, JobId first, std::vector<PlotPoint> corners) const
    {
        step.put("pair/regions", first,
                 Curve{std::move(corners), m_instance[first].name + " first", first, Tone::Plain, CurveStyle::Region});
    }

    const Instance& m_instance;
    JobId m_urgent;
    JobId m_relaxed;
    Number m_p;
    /// The range of x.
    Number m_from;
    Number m_to;
};

} // namespace

std::vector<Number> possibleStarts(const Instance& instance)
{
    if (instance.jobs.size() > mostStarts || !hasEqualLengthsOnOneMachine(instance))
        return {};
    const Number& p = instance[0].p;
    std::vector<Number> starts;
    // Release dates with the same remainder share their multiples, so each goes on where the last one stopped.
    std::map<Number, Number> nextByRemainder;
    for (const JobId job : sortedBy(instance, &Job::r)) {
        const Number release = earliestStart(instance, job);
        const Number last = release + (instance.size() - 1) * p;
        Number& next = nextByRemainder[release - (release / p).floor() * p];
        for (next = std::max(next, release); next <= last; next += p)
            starts.push_back(next);
        if (starts.size() > mostStarts)
            return {};
    }
    std::ranges::sort(starts);
    return starts;
}

std::optional<Scene> pairRegions(const Instance& instance, JobId first, JobId second)
{
    if (first == second || std::min(first, second) < 0 || std::max(first, second) >= instance.size() ||
        instance.objective != Objective::WeightedTardiness || !hasEqualLengthsOnOneMachine(instance))
        return {};
    const auto urgency = [&](JobId job) { return std::tuple{instance[job].d, -instance[job].w, job}; };
    if (urgency(second) < urgency(first))
        std::swap(first, second);
    Recorder recorder;
    if (StepWriter step = recorder.begin("pair", 0, Importance::Essential))
        PairPlane{instance, first, second}.draw(step);
    return recorder.scene();
}

} // namespace schedex
