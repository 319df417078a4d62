#include "core/algorithms/exact/prices/PriceList.h"

#include <array>

namespace schedex::prices {
namespace {

/// Each value takes a few dozen operations, each wrong by at most 2⁻⁵³ of the greatest term.
constexpr double roundingShare = 0x1.0p-45;

} // namespace

PriceList::PriceList(const Cells& cells, std::span<const double> prices)
    : m_cells(cells), m_highestPrice(std::ranges::max(prices)), m_rents(padding() + 1),
      m_values(2 * static_cast<std::size_t>(padding()))
{
    // The rounded sums are the true prices: they never fall, which is all that the bound needs.
    for (const double price : prices)
        m_rents.push_back(m_rents.back() + price * cells.width);
    m_rents.insert(m_rents.end(), padding(), m_rents.back());
    m_slopes.resize(m_rents.size());
}

double PriceList::totalRent() const
{
    return m_rents.back() * (1 + roundingShare);
}

double PriceList::rentUntil(double time) const
{
    const double place = std::clamp((time - m_cells.from) / m_cells.width, 0.0, 1.0 * m_cells.count);
    const double* rents = &m_rents[padding() + static_cast<int>(place)];
    return rents[0] + (place - std::floor(place)) * (rents[1] - rents[0]);
}

void PriceList::useUntil(double time, double share)
{
    const double place = std::clamp((time - m_cells.from) / m_cells.width, 0.0, 1.0 * m_cells.count);
    double* slopes = &m_slopes[padding() + static_cast<int>(place)];
    slopes[0] += share * (1 - place + std::floor(place));
    slopes[1] += share * (place - std::floor(place));
}

double PriceList::valueAt(const PricedJob& job, double end) const
{
    return job.costAt(end) + rentUntil(end) - rentUntil(end - job.p);
}

double PriceList::marginFor(const PricedJob& job) const
{
    const double span =
        std::max({std::abs(m_cells.from), std::abs(m_cells.edge(m_cells.count)), std::abs(job.d), job.earliestEnd}) +
        job.p;
    const double steepest = 2 * m_highestPrice + job.early + job.late + 4 * job.squared * span;
    return 2 * roundingShare * span * steepest + job.squared * m_cells.width * m_cells.width / 4;
}

Series PriceList::seriesOf(const PricedJob& job, int sign) const
{
    const double offset = sign > 0 ? 0 : job.p;
    const auto placeOf = [&](double end) {
        return std::clamp((end - offset - m_cells.from) / m_cells.width, -1.0, m_cells.count + 1.0);
    };
    const int first = std::max(0, static_cast<int>(std::ceil(placeOf(job.earliestEnd))));
    const int last = std::min(m_cells.count, static_cast<int>(std::floor(placeOf(job.latestEnd))));
    const double length = job.p / m_cells.width;
    return {first, std::max(0, last - first + 1),    m_cells.edge(first) + offset, m_cells.width,
            sign,  -sign * static_cast<int>(length), length - std::floor(length)};
}

Choice PriceList::choose(const PricedJob& job, double softness)
{
    Choice choice{.floor = job.dropCost * (1 - roundingShare), .softValue = job.dropCost};
    if (!job.canRun())
        return choice;
    const std::array both{seriesOf(job, 1), seriesOf(job, -1)};
    const std::array values{m_values.data(), &m_values[padding()]};
    const std::array dates{job.earliestEnd, job.allowed(job.d),
                           job.latestEnd < HUGE_VAL ? job.latestEnd : job.earliestEnd};
    std::array<double, dates.size()> atDates{};
    std::ranges::transform(dates, atDates.begin(), [&](double end) { return valueAt(job, end); });
    double least = std::ranges::min(atDates);
    for (const int side : {0, 1})
        least = std::min(least, tabulate(job, both[side], &m_rents[padding() + both[side].firstEdge], values[side]));
    choice.floor = std::min(choice.floor, least - marginFor(job));
    least = std::min(least, job.dropCost);

    for (std::size_t date = 0; date < dates.size(); ++date) {
        choice.end = atDates[date] == least ? std::min(choice.end, dates[date]) : choice.end;
        atDates[date] = softWeight((atDates[date] - least) / softness);
        choice.share += atDates[date];
        choice.meanEnd += atDates[date] * dates[date];
    }
    std::array<Spread, both.size()> spreads;
    for (const int side : {0, 1}) {
        const Series& series = both[side];
        const Spread& spread = spreads[side] = weigh(values[side], series.count, least, softness);
        choice.end = std::min(choice.end, series.firstEnd + spread.cheapest * series.spacing);
        choice.share += spread.total;
        choice.meanEnd += spread.total * series.firstEnd + spread.moment * series.spacing;
    }
    const double total = choice.share + softWeight((job.dropCost - least) / softness);
    choice.meanEnd = choice.share > 0 ? choice.meanEnd / choice.share : job.latestEnd;
    choice.share /= total;
    choice.softValue = least - softness * std::log(total);

    for (std::size_t date = 0; date < dates.size(); ++date) {
        useUntil(dates[date], atDates[date] / total);
        useUntil(dates[date] - job.p, -atDates[date] / total);
    }
    for (const int side : {0, 1})
        use(both[side], values[side], spreads[side], 1 / total);
    return choice;
}

void PriceList::use(const Series& series, const double* weights, const Spread& spread, double share)
{
    double* slopes = &m_slopes[padding() + series.firstEdge];
    const double signedShare = series.sign * share;
    addWeights(slopes, signedShare, weights, spread);
    addWeights(slopes + series.otherEdge, -signedShare * (1 - series.fraction), weights, spread);
    addWeights(slopes + series.otherEdge - series.sign, -signedShare * series.fraction, weights, spread);
}

std::vector<double> PriceList::usage() const
{
    std::vector<double> usage(m_cells.count);
    double running = 0;
    for (int edge = m_cells.count + padding(); edge > 0; --edge) {
        running += m_slopes[padding() + edge];
        if (edge <= m_cells.count)
            usage[edge - 1] = running * m_cells.width;
    }
    return usage;
}

std::vector<Range> PriceList::endsWithin(const PricedJob& job, double most) const
{
    std::vector<Range> stretches;
    const double limit = most + marginFor(job);
    const auto keepIfCheap = [&](double from, double to, double corner) {
        if (to < job.earliestEnd || from > job.latestEnd)
            return;
        const Range stretch{job.allowed(from), job.allowed(to)};
        const auto isCheap = [&](double end) {
            return end < HUGE_VAL && valueAt(job, std::clamp(end, stretch.low, stretch.high)) <= limit;
        };
        if (!std::ranges::any_of(std::array{stretch.low, stretch.high, corner, job.d}, isCheap))
            return;
        if (stretches.empty() || stretches.back().high < stretch.low)
            stretches.push_back(stretch);
        stretches.back().high = stretch.high;
    };
    if (!job.canRun())
        return stretches;
    const Series starts = seriesOf(job, -1);
    const int lastEdge = m_cells.count + starts.otherEdge + 1;
    keepIfCheap(-HUGE_VAL, m_cells.from, job.d);
    for (int edge = 0; edge < lastEdge; ++edge)
        keepIfCheap(m_cells.edge(edge), m_cells.edge(edge + 1), m_cells.edge(edge) + starts.fraction * m_cells.width);
    keepIfCheap(m_cells.edge(lastEdge), HUGE_VAL, job.d);
    return stretches;
}

} // namespace schedex::prices
