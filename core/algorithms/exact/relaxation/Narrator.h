#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/exact/prices/TimePrices.h"
#include "core/algorithms/exact/relaxation/BeamSearch.h"
#include "core/algorithms/exact/relaxation/Picture.h"

namespace schedex::relaxation {

/// What became of one part of the branch and bound.
struct PartReport {
    /// From 0, which is the whole.
    std::int64_t id = 0;
    std::int64_t parent = -1;
    /// What sets it apart from its parent: the job ends by `time`, or else later.
    JobId job = noJob;
    Tick time = 0;
    bool endsLater = false;
    /// Empty if it holds no better schedule.
    std::optional<Fixed> bound;
};

class Narrator
{
public:
    /// Where a better schedule came from.
    enum class Source { LocalSearch, Packing, CheapestPath, Repair, Search, Prices };

    /// `priced` says whether prices over time come first.
    Narrator(const Bounds& whole, Run& run, bool priced);

    void started();
    void improved(Source source);
    void priced(const prices::TimePrices& prices);
    void relaxed(const TimeModel& model, const Network& network);
    void multipliersUpdated(const LagrangianDual& dual);
    void eliminated(const Network& network);
    void orderedNeighbours(const Iteration& iteration);
    void searched(const BeamResult& beam);
    void refined(const Network& network);
    void augmented(const Order& jobs, const Iteration& iteration);
    void bounded(const PartReport& part);
    /// After a round of the branch and bound, with so many parts bounded in all and so many still open.
    void branched(std::size_t bounded, std::size_t open);
    /// Says so, if they have and that is news.
    void boundsMet();

    void split(const Orders& groups);
    /// Until the next call, the steps are about `part`. `ids` gives its jobs' rows in the whole table.
    void focused(const Bounds& part, const Order& ids);
    void united(const Orders& groups);
    void leftGroups();

private:
    enum Line {
        StartLine,
        PriceLine,
        ChoiceLine,
        RentLine,
        RelaxLine,
        LoopLine,
        PathLine,
        MultiplierLine,
        RepairLine,
        EliminateLine,
        StallLine,
        NeighbourLine,
        SearchLine,
        TightenLine,
    };

    /// The story of one run of the engine.
    struct Episode {
        Picture picture;
        const TimeModel* model = nullptr;
        std::size_t starts = 0;
        int iteration = 0;
        int priceRounds = 0;
        std::optional<Iteration> shown;
        bool explainedMultipliers = false;
        bool explainedElimination = false;
        bool finished = false;
        /// The bound after the last round of prices that was shown.
        std::optional<Number> pricedBound;
        std::size_t partsShown = 0;
        std::size_t partsAtSummary = 0;
    };

    const Bounds& bounds() const { return m_episode->picture.bounds(); }
    /// Its place in the pseudocode, from 1.
    int numberOf(Line line) const { return 1 + line - (m_isPriced || line < PriceLine ? 0 : RelaxLine - PriceLine); }
    StepWriter detail(std::string_view kind, Line line) { return m_run.step(kind, numberOf(line)); }
    StepWriter milestone(std::string_view kind, Line line) { return m_run.milestone(kind, numberOf(line)); }
    /// A bound reads better as a decimal than as a fraction of a thousand.
    static std::string inWords(const Number& bound);
    const std::string& nameOf(JobId job) const { return bounds().instance()[job].name; }
    /// In the table's costs, with those that paths leave out.
    std::string multiplierOf(const Iteration& iteration, JobId job) const;
    std::string valueOf(Fixed bound) const;
    std::string faultsOf(const Iteration& iteration) const;
    Why whyBound(const Iteration& iteration) const;
    void explainMultipliers(const Iteration& next);
    void drawGroups(StepWriter& step, const Orders& groups);
    void conclude(StepWriter& step);

    const Bounds& m_whole;
    Run& m_run;
    std::optional<Episode> m_episode;
    bool m_isPriced;
    bool m_inGroups = false;
};

} // namespace schedex::relaxation
