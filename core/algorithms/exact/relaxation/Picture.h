#pragma once

#include "core/algorithms/exact/prices/TimePrices.h"
#include "core/algorithms/exact/relaxation/Bounds.h"
#include "core/algorithms/exact/relaxation/LagrangianDual.h"
#include "core/trace/StepWriter.h"

namespace schedex::relaxation {

/// Draws the chart and the two panels for the jobs that the engine is working on.
class Picture
{
public:
    /// `ids` gives each job of `part` its row in `whole`.
    Picture(const Bounds& whole, const Bounds& part, Order ids) : m_whole(whole), m_part(part), m_ids(std::move(ids)) {}

    const Bounds& bounds() const { return m_part; }
    JobId idOf(JobId job) const { return m_ids[job]; }
    void use(const TimeModel& model) { m_model = &model; }
    /// Closes the panel of the starts for good.
    void dropStarts(StepWriter& step)
    {
        step.clear("starts");
        m_times.reset();
    }

    void drawBest(StepWriter& step) const;
    /// Missing jobs float above their place in the best schedule.
    void drawPath(StepWriter& step, const Iteration& iteration) const;
    /// Each job at its cheapest start, above the machines where those are taken, and the prices over time.
    void drawPrices(StepWriter& step, const prices::TimePrices& prices) const;
    /// Extends the two lines of the bounds.
    void drawBounds(StepWriter& step, int iteration);
    /// One row for each job, with the times at which it may still start.
    void drawStarts(StepWriter& step, const Placements& placements);

    Number startOf(const Visit& visit) const;

private:
    double tickLength() const { return (m_model->timeOf(1) - m_model->timeOf(0)).toDouble(); }
    void drawOthers(StepWriter& step) const;
    void drawChoices(StepWriter& step, const prices::TimePrices& prices) const;
    void markBestStarts(StepWriter& step) const;
    /// Placements closer than the eye can tell apart are joined.
    std::vector<Range> stretchesOf(JobId job, const std::vector<Placement>& placements, double grain) const;

    const Bounds& m_whole;
    const Bounds& m_part;
    Order m_ids;
    const TimeModel* m_model = nullptr;
    int m_samples = 0;
    /// All start times that there were at first.
    std::optional<Range> m_times;
    /// The distance between those.
    double m_grain = 0;
};

} // namespace schedex::relaxation
