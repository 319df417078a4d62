#include "core/algorithms/common/Grain.h"
#include "core/algorithms/common/Needs.h"
#include "core/algorithms/common/Scaled.h"
#include "core/algorithms/sequencing/CommonRelease.h"
#include "core/algorithms/sequencing/Effort.h"
#include "core/algorithms/sequencing/lawler_decomposition/DecompositionNarrator.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <unordered_map>

namespace schedex::sequencing::lawler_decomposition {
namespace {

/// The method calls itself once for each job.
constexpr int mostJobs = 1000;
/// Looking a set up and storing it, as against visiting one of its jobs.
constexpr int workPerSet = 50;
/// Some tens of milliseconds.
constexpr std::int64_t trialWork = 12'000'000;

/// 1‖ΣT. Once the effort is spent, a set that is not yet solved tries only one place, so a schedule is still found.
template <class T>
class Decomposition
{
public:
    Decomposition(const Instance& instance, const ScaledInstance<T>& jobs, Run& run, Effort& effort)
        : m_instance(instance), m_jobs(jobs), m_effort(effort), m_narrate(instance, run)
    {
    }

    Solution solve()
    {
        Order all = sortedBy(m_instance, &Job::p);
        std::ranges::stable_sort(all, [&](JobId a, JobId b) { return m_jobs[a].d < m_jobs[b].d; });
        m_narrate.sorted(all);
        leastTardiness(all, m_jobs[0].r);
        Order order;
        appendBestOrder(all, m_jobs[0].r, order);
        return {leftShifted(m_instance, {std::move(order)}),
                m_skippedPlaces ? Status::Feasible : Status::Optimal,
                m_skippedPlaces ? std::optional{pairingBound(all)} : std::nullopt,
                {{"sets", "Sets solved", Number{m_solved.size()}}}};
    }

private:
    using Set = std::span<const JobId>;

    /// A set holds the shortest so many of the jobs from its first to its last.
    struct Key {
        JobId first;
        JobId last;
        std::size_t size;
        T start;

        Key(Set set, T from) : first(set.front()), last(set.back()), size(set.size()), start(std::move(from)) {}
        bool operator==(const Key&) const = default;
    };
    struct KeyHash {
        std::size_t operator()(const Key& key) const
        {
            std::size_t seed = key.size;
            boost::hash_combine(seed, key.first);
            boost::hash_combine(seed, key.last);
            if (const std::optional<std::int64_t> start = Number{key.start}.toInt())
                boost::hash_combine(seed, *start);
            else
                boost::hash_combine(seed, Number{key.start}.toString());
            return seed;
        }
    };
    struct Best {
        T tardiness;
        int place;
    };
    struct Place {
        int index;
        /// Of the longest job.
        T end;
    };

    T tardinessOf(JobId job, const T& end) const { return std::max<T>(0, end - m_jobs[job].d); }

    /// The order of due dates is best for a single job, and where it leaves none late.
    std::optional<T> plainTardiness(Set set, T time) const
    {
        if (set.size() == 1)
            return tardinessOf(set.front(), time + m_jobs[set.front()].p);
        const bool isPunctual =
            std::ranges::all_of(set, [&](JobId job) { return (time += m_jobs[job].p) <= m_jobs[job].d; });
        return isPunctual ? std::optional<T>{0} : std::nullopt;
    }

    Split splitOf(Set set) const
    {
        // Of equally long jobs it is the last.
        const auto longest =
            std::max_element(set.rbegin(), set.rend(), [&](JobId a, JobId b) { return m_jobs[a].p < m_jobs[b].p; });
        Split split{*longest, static_cast<int>(set.rend() - longest) - 1, {set.begin(), set.end()}};
        split.others.erase(split.others.begin() + split.firstPlace);
        return split;
    }

    /// The longest job must end before the next job is due, and no earlier than d + p of any job that it lets pass.
    std::vector<Place> placesWorthTrying(const Split& split, const T& start) const
    {
        std::vector<Place> places;
        T end = start + m_jobs[split.longest].p;
        T earliest = end;
        for (int index = 0;; ++index) {
            const bool isLast = index == std::ssize(split.others);
            if (index >= split.firstPlace && end >= earliest && (isLast || end < m_jobs[split.others[index]].d))
                places.push_back({index, end});
            if (isLast)
                return places;
            const ScaledJob<T>& passing = m_jobs[split.others[index]];
            end += passing.p;
            if (index >= split.firstPlace)
                earliest = std::max(earliest, passing.d + passing.p);
        }
    }

    T leastTardiness(Set set, const T& start)
    {
        if (const std::optional<T> plain = plainTardiness(set, start))
            return *plain;
        Key key{set, start};
        m_effort.spend<T>(workPerSet);
        if (const auto known = m_solved.find(key); known != m_solved.end()) {
            if (m_narrate.isListening())
                m_narrate.recalled(bestOrder(set, start), m_jobs.time(start), m_jobs.time(known->second.tardiness));
            return known->second.tardiness;
        }
        m_effort.spend<T>(std::ssize(set));

        const Split split = splitOf(set);
        const std::vector<Place> places = placesWorthTrying(split, start);
        narrateSplit(split, start, places);
        std::optional<Best> best;
        for (const Place& place : places) {
            if (best && m_effort.isSpent()) {
                m_skippedPlaces = true;
                break;
            }
            m_narrate.trying(place.index);
            const T before = leastTardiness(split.before(place.index), start);
            const T own = tardinessOf(split.longest, place.end);
            const T after = leastTardiness(split.after(place.index), place.end);
            if (!best || before + own + after < best->tardiness)
                best = {before + own + after, place.index};
            if (m_narrate.isListening()) {
                m_narrate.tried({place.index, m_jobs.time(before), m_jobs.time(own), m_jobs.time(after)},
                                orderWith(split, place.index, start));
            }
        }
        m_solved.emplace(std::move(key), best.value());
        m_effort.hold(m_solved.size() * (sizeof(Key) + sizeof(Best) + 5 * sizeof(void*)));
        if (m_narrate.isListening())
            m_narrate.solved(bestOrder(set, start));
        return best->tardiness;
    }

    void narrateSplit(const Split& split, const T& start, const std::vector<Place>& places)
    {
        if (!m_narrate.isListening())
            return;
        std::vector<int> indices;
        for (const Place& place : places)
            indices.push_back(place.index);
        m_narrate.split(split, m_jobs.time(start), indices);
    }

    void appendBestOrder(Set set, const T& start, Order& order) const
    {
        if (plainTardiness(set, start))
            order.insert(order.end(), set.begin(), set.end());
        else
            appendOrderWith(splitOf(set), m_solved.at({set, start}).place, start, order);
    }

    void appendOrderWith(const Split& split, int place, T time, Order& order) const
    {
        appendBestOrder(split.before(place), time, order);
        order.push_back(split.longest);
        for (const JobId job : split.before(place))
            time += m_jobs[job].p;
        appendBestOrder(split.after(place), time + m_jobs[split.longest].p, order);
    }

    Order bestOrder(Set set, const T& start) const
    {
        Order order;
        appendBestOrder(set, start, order);
        return order;
    }

    Order orderWith(const Split& split, int place, const T& start) const
    {
        Order order;
        appendOrderWith(split, place, start, order);
        return order;
    }

    /// No kth job ends before the k shortest are done, and those ends cost least against the due dates in order.
    Number pairingBound(const Order& byDueDate) const
    {
        const Order byLength = sortedBy(m_instance, &Job::p);
        T end = m_jobs[0].r;
        T sum = 0;
        for (std::size_t place = 0; place < byLength.size(); ++place)
            sum += tardinessOf(byDueDate[place], end += m_jobs[byLength[place]].p);
        return m_instance[0].w * m_jobs.time(sum);
    }

    const Instance& m_instance;
    const ScaledInstance<T>& m_jobs;
    Effort& m_effort;
    DecompositionNarrator m_narrate;
    std::unordered_map<Key, Best, KeyHash> m_solved;
    bool m_skippedPlaces = false;
};

Solution decompose(const Instance& instance, Run& run, Effort& effort)
{
    // The sums leave the weights out, which may all be 0.
    return withScaled(instance, 2.0 * instance.size(), [&](const auto& jobs) {
        return Decomposition{instance, jobs, run, effort}.solve();
    });
}

/// The sets are few if their starts can take few values.
Status promiseOfDecomposition(const Instance& instance)
{
    constexpr int reliableJobs = 200;
    constexpr int reliableStarts = 12'000;
    const bool isReliable =
        instance.size() <= reliableJobs && total(instance, &Job::p) <= reliableStarts * grainOf(instance, &Job::p);
    return isReliable ? Status::Optimal : promiseByTrial(instance, decompose, trialWork);
}

} // namespace

Algorithm lawlerDecompositionEntry()
{
    return {
        .id = "lawler-decomposition",
        .name = "Lawler's decomposition",
        .source = "Lawler 1977; places ruled out after Potts and Van Wassenhove 1982",
        .idea = "Tries each place for the longest job, which splits the others by due date into two smaller problems.",
        .needs = "one machine, equal weights, one release date, up to 1,000 jobs",
        .complexity = "O(n⁴ Σp) for whole numbers, far less as a rule",
        .guarantee = Status::Feasible,
        .guaranteeNote = "optimal unless a limit ends it, and then with a proven bound",
        .objectives = {Objective::WeightedTardiness},
        .honours = honoursWithCommonRelease(),
        .pseudocode = {"sort the jobs by due date", "V(set, t), its least tardiness from t on:",
                       "  if it is known already: return it", "  k = the longest job of the set",
                       "  for each place that k may need:", "    V(before, t) + T(k) + V(after, C(k))",
                       "  remember and return the least"},
        .preference = 45,
        .anytime = true,
        .whyNot = [](const Instance& instance) -> WhyNot {
            return Needs{instance}.also(whyNotReleasedTogetherWithEqualWeights).atMostJobs(mostJobs);
        },
        .promise = promiseOfDecomposition,
        .solve = withinRunLimits<decompose>,
    };
}

} // namespace schedex::sequencing::lawler_decomposition
