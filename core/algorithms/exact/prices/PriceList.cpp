#include "core/algorithms/exact/prices/PriceList.h"

#include "core/platform/Vectors.h"

#include <array>
#include <cstring>

namespace schedex::prices {
namespace {

/// Each value takes a few dozen operations, each wrong by at most 2⁻⁵³ of the greatest term.
constexpr double roundingShare = 0x1.0p-45;
/// Ends that cost this many times the softness more get no share.
constexpr double softReach = 10;

/// The inner loop: the cost and rent of `count` ends, `width` apart, and the least of them. It reads and writes up to
/// `vectorLanes` places further.
SCHEDEX_WIDEST_VECTORS double tabulate(const PricedJob& job, double firstEnd, double width, const double* rents,
                                       int near, int sign, double fraction, int count, double* values)
{
    const double early = -job.early;
    const double late = job.late;
    const double squared = job.squared;
    const double firstLateness = firstEnd - job.d;
    const double direction = sign;
    const double size = count;
    const Doubles never = Doubles{} + HUGE_VAL;
    Doubles least = never;
    Doubles index{0, 1, 2, 3};
    for (int first = 0; first < count; first += vectorLanes, index += vectorLanes) {
        Doubles here;
        Doubles nearer;
        Doubles farther;
        std::memcpy(&here, rents + first, sizeof here);
        std::memcpy(&nearer, rents + first + near, sizeof nearer);
        std::memcpy(&farther, rents + first + near - sign, sizeof farther);
        const Doubles lateness = firstLateness + index * width;
        const Doubles ifEarly = early * lateness;
        const Doubles ifLate = late * lateness;
        const Doubles cost = (ifEarly > ifLate ? ifEarly : ifLate) + squared * lateness * lateness;
        const Doubles value = index < size ? cost + direction * (here - nearer - fraction * (farther - nearer)) : never;
        std::memcpy(values + first, &value, sizeof value);
        least = value < least ? value : least;
    }
    return std::min({least[0], least[1], least[2], least[3]});
}

/// The first place from `first` on whose group of `vectorLanes` values holds one within `most`.
SCHEDEX_WIDEST_VECTORS int nextGroupWithin(const double* values, int first, int count, double most)
{
    for (; first < count; first += vectorLanes) {
        Doubles group;
        std::memcpy(&group, values + first, sizeof group);
        const auto within = group <= most;
        if ((within[0] | within[1] | within[2] | within[3]) != 0)
            break;
    }
    return first;
}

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

PriceList::Series PriceList::seriesOf(const PricedJob& job, int sign) const
{
    const double offset = sign > 0 ? 0 : job.p;
    const auto placeOf = [&](double end) {
        return std::clamp((end - offset - m_cells.from) / m_cells.width, -1.0, m_cells.count + 1.0);
    };
    const double length = job.p / m_cells.width;
    return {std::max(0, static_cast<int>(std::ceil(placeOf(job.earliestEnd)))),
            std::min(m_cells.count, static_cast<int>(std::floor(placeOf(job.latestEnd)))),
            sign,
            -sign * static_cast<int>(length),
            length - std::floor(length),
            offset};
}

Choice PriceList::choose(const PricedJob& job, double softness)
{
    Choice choice{.floor = job.dropCost * (1 - roundingShare), .softValue = job.dropCost};
    if (!job.canRun())
        return choice;
    const std::array both{seriesOf(job, 1), seriesOf(job, -1)};
    const auto valuesOf = [&](const Series& series) { return &m_values[series.sign > 0 ? 0 : padding()]; };
    const std::array dates{job.earliestEnd, job.allowed(job.d),
                           job.latestEnd < HUGE_VAL ? job.latestEnd : job.earliestEnd};
    double least = HUGE_VAL;
    for (const double end : dates)
        least = std::min(least, valueAt(job, end));
    for (const Series& series : both) {
        least = std::min(least, tabulate(job, m_cells.edge(series.first) + series.offset, m_cells.width,
                                         &m_rents[padding() + series.first], series.near, series.sign, series.fraction,
                                         series.last - series.first + 1, valuesOf(series)));
    }
    choice.floor = std::min(choice.floor, least - marginFor(job));
    least = std::min(least, job.dropCost);

    const double most = least + softReach * softness;
    const double sharpness = 1 / softness;
    double total = job.dropCost <= most ? std::exp((least - job.dropCost) * sharpness) : 0;
    m_shares.clear();
    const auto weigh = [&](double value, double end, const Series* series, int edge) {
        if (value > most)
            return;
        m_shares.push_back({std::exp((least - value) * sharpness), end, series, edge});
        total += m_shares.back().weight;
        choice.end = value == least ? std::min(choice.end, end) : choice.end;
    };
    for (const double end : dates)
        weigh(valueAt(job, end), end, nullptr, 0);
    for (const Series& series : both) {
        const double* values = valuesOf(series);
        const int count = series.last - series.first + 1;
        for (int group = 0; (group = nextGroupWithin(values, group, count, most)) < count; group += vectorLanes) {
            for (int i = group; i < group + vectorLanes; ++i)
                weigh(values[i], m_cells.edge(series.first + i) + series.offset, &series, series.first + i);
        }
    }

    const double perWeight = 1 / total;
    for (const auto& [weight, end, series, edge] : m_shares) {
        const double share = weight * perWeight;
        choice.share += share;
        choice.meanEnd += share * end;
        if (series) {
            double* slopes = &m_slopes[padding() + edge];
            const double signedShare = series->sign * share;
            slopes[0] += signedShare;
            slopes[series->near] -= signedShare * (1 - series->fraction);
            slopes[series->near - series->sign] -= signedShare * series->fraction;
        } else {
            useUntil(end, share);
            useUntil(end - job.p, -share);
        }
    }
    choice.meanEnd = choice.share > 0 ? choice.meanEnd / choice.share : job.latestEnd;
    choice.softValue = least - softness * std::log(total);
    return choice;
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
    const int lastEdge = m_cells.count + starts.near + 1;
    keepIfCheap(-HUGE_VAL, m_cells.from, job.d);
    for (int edge = 0; edge < lastEdge; ++edge)
        keepIfCheap(m_cells.edge(edge), m_cells.edge(edge + 1), m_cells.edge(edge) + starts.fraction * m_cells.width);
    keepIfCheap(m_cells.edge(lastEdge), HUGE_VAL, job.d);
    return stretches;
}

} // namespace schedex::prices
