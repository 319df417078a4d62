#include "core/algorithms/sequencing/lawler_moore/TablePicture.h"

#include "core/algorithms/common/Grain.h"
#include "core/algorithms/sequencing/CommonRelease.h"

#include <algorithm>

namespace schedex::sequencing::lawler_moore {
namespace {

constexpr int mostColumns = 21;
constexpr int mostRowsWrittenOut = 30;
constexpr int samples = 120;

} // namespace

TablePicture::TablePicture(const Instance& instance, const Order& byDueDate, const OnTimeTable& table)
    : m_instance(instance), m_byDueDate(byDueDate), m_table(table), m_start(commonRelease(instance)),
      m_horizon(std::clamp(instance[byDueDate.back()].d, m_start, m_start + total(instance, &Job::p)))
{
    const Number grain = instance.size() <= mostRowsWrittenOut ? grainOf(instance, &Job::p) : 0;
    if (m_horizon < m_start + mostColumns * grain) {
        for (Number time = m_start; time <= m_horizon; time += grain)
            m_times.push_back(time);
        m_horizon = m_times.back();
    }
    noteRow();
}

void TablePicture::noteRow()
{
    std::vector<std::string>& entries = m_entries.emplace_back();
    for (const Number& time : m_times.empty() ? std::span{&m_horizon, 1} : std::span{m_times})
        entries.push_back(m_table.newest(time).toBrief());
}

void TablePicture::draw(StepWriter& step, const Number& filledUntil, const std::vector<Mark>& marks) const
{
    if (m_times.empty())
        plot(step, marks.empty() ? 0 : marks.front().row);
    else
        writeOut(step, filledUntil, marks);
}

void TablePicture::writeOut(StepWriter& step, const Number& filledUntil, const std::vector<Mark>& marks) const
{
    Table heading{"f(j, t): the most weight on time among the first j jobs, up to time t", {"t ="}};
    for (const Number& time : m_times)
        heading.columns.push_back(time.toBrief());
    step.panel("table", std::move(heading));
    for (int index = 0; index <= m_instance.size(); ++index) {
        const JobId job = index == 0 ? noJob : m_byDueDate[index - 1];
        Row row{{fmt::format("{}: {}", index, job == noJob ? "no job" : m_instance[job].name)}, job};
        for (std::size_t column = 0; column < m_times.size(); ++column) {
            const bool isFilled = index < m_table.rows() || (index == m_table.rows() && m_times[column] <= filledUntil);
            row.cells.push_back(isFilled ? m_entries[index][column] : "");
        }
        for (const Mark& mark : marks) {
            if (mark.row != index)
                continue;
            row.marks.emplace_back(static_cast<int>(std::ranges::upper_bound(m_times, mark.time) - m_times.begin()),
                                   mark.tone);
            row.tone = mark.tone == Tone::Accent ? Tone::Accent : row.tone;
        }
        step.put("table/rows", index, std::move(row));
    }
}

void TablePicture::plot(StepWriter& step, int litRow) const
{
    step.panel("table", Table{"By due date", {"Job", "p", "d", "w", "most weight"}});
    for (int index = 1; index <= m_instance.size(); ++index) {
        const JobId id = m_byDueDate[index - 1];
        const Job& job = m_instance[id];
        step.put("table/rows", index,
                 Row{{job.name, job.p.toBrief(), job.d.toBrief(), job.w.toBrief(),
                      index < std::ssize(m_entries) ? m_entries[index].back() : ""},
                     id,
                     index == litRow ? Tone::Accent : Tone::Plain});
    }

    const auto curveOf = [&](Number (OnTimeTable::*row)(const Number&) const, int index, Tone tone) {
        Curve curve{.label = fmt::format("f({}, t)", index), .tone = tone};
        for (int sample = 0; sample <= samples; ++sample) {
            const Number time = m_start + (m_horizon - m_start) * sample / samples;
            if (sample > 0)
                curve.points.push_back({time.toDouble(), curve.points.back().y});
            curve.points.push_back({time.toDouble(), (m_table.*row)(time).toDouble()});
        }
        return curve;
    };
    step.panel("rows", Plot{"Most weight on time up to t", "time t", "weight"});
    if (m_table.rows() > 0)
        step.put("rows/previous", 0, curveOf(&OnTimeTable::previous, m_table.rows() - 1, Tone::Muted));
    step.put("rows/newest", 0, curveOf(&OnTimeTable::newest, m_table.rows(), Tone::Accent));
}

} // namespace schedex::sequencing::lawler_moore
