#include "core/algorithms/exact/relaxation/Stages.h"

#include "core/algorithms/exact/general/SimpleBound.h"
#include "core/algorithms/exact/relaxation/SuccessiveSublimation.h"

#include <cmath>

namespace schedex::relaxation {
namespace {

/// Each update of the multipliers takes n² steps besides its shortest path.
constexpr int mostJobsOnPaths = 2'000;
/// They fill about 2 GB.
constexpr double mostPlacements = 24e6;
/// Over more than these, paths are so slow that finer prices come first, up to so many times.
constexpr double quickPlacements = 4e6;
constexpr int finerPasses = 2;

/// Each round raises the bound, and its choices are repaired into a schedule.
void boundByPrices(Proof& proof, prices::TimePrices& prices)
{
    const double origin = prices.table().origin().toDouble();
    const double unit = prices.table().timeUnit().toDouble();
    while (proof.isOpen() && !prices.hasConverged()) {
        prices.sharpen(proof.bounds.upper(), proof.run, [&](double work) { proof.spend(work); });
        proof.bounds.raise(std::min(proof.target(), prices.bound()));
        proof.narrate.priced(prices);
        if (!proof.isOpen())
            break;
        std::vector<Wish> wishes;
        for (const prices::Choice& choice : prices.choices())
            wishes.push_back({origin + unit * choice.meanEnd, choice.share});
        Orders orders = repaired(proof.bounds.instance(), wishes);
        proof.offer(orders, Narrator::Source::Prices);
        if (proof.background)
            proof.background->suggest(std::move(orders));
    }
}

/// A job's multiplier is its cost and rent at its cheapest start.
MultiplierEstimate multipliersAt(const prices::TimePrices& prices, const Proof& proof, const TimeModel& model)
{
    const double unit = (prices.table().costUnit() * model.costUnit()).toDouble();
    const double gap = ((proof.bounds.upper() - prices.bound()) * model.costUnit()).toDouble();
    MultiplierEstimate estimate;
    for (const prices::Choice& choice : prices.choices())
        estimate.multipliers.push_back(unit * choice.floor);
    estimate.uncertainties.assign(prices.choices().size(), gap / std::sqrt(prices.choices().size()));
    return estimate;
}

/// Returns the ticks that the prices leave; null if those are too many, or the proof is over.
std::unique_ptr<IntegerTimeModel> narrowByPrices(Proof& proof, prices::TimePrices& prices)
{
    for (int pass = 0; pass <= finerPasses; ++pass, prices.goFiner()) {
        boundByPrices(proof, prices);
        std::unique_ptr<IntegerTimeModel> model =
            proof.isOpen() ? modelOf(prices.table(), proof.bounds.upper()) : nullptr;
        if (!model)
            continue;
        if (const auto ends = prices.endsWithin(proof.target(), proof.run); !ends.empty())
            model->narrow(ends);
        if (model->placementCount() <= (pass < finerPasses ? quickPlacements : mostPlacements))
            return model;
    }
    return nullptr;
}

} // namespace

std::unique_ptr<IntegerTimeModel> modelOf(const Normalised& table, const Number& ceiling)
{
    if (table.instance().size() > mostJobsOnPaths || !IntegerTimeModel::fits(table))
        return {};
    return std::make_unique<IntegerTimeModel>(table, ceiling);
}

void closeGapByPricesFirst(Proof& proof)
{
    if (proof.bounds.haveMet())
        return;
    const Normalised table{proof.bounds.instance()};
    const Number simple = general::simpleLowerBound(table.instance());
    proof.bounds.raise(std::min(proof.target(), std::max(table.restoredBound(simple), table.restoredCost(simple))));
    BackgroundSearch background{proof.bounds, proof.run};
    proof.background = proof.wantsLocalSearch() ? &background : nullptr;
    prices::TimePrices prices{table};
    const std::unique_ptr<IntegerTimeModel> model = narrowByPrices(proof, prices);
    if (model)
        closeGap(proof, *model, multipliersAt(prices, proof, *model));
    if (!proof.bounds.haveMet() && proof.run.wasCutShort() && background.collect())
        proof.narrate.improved(Narrator::Source::LocalSearch);
    proof.background = nullptr;
    proof.narrate.boundsMet();
}

} // namespace schedex::relaxation
