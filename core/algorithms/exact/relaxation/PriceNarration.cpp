#include "core/algorithms/exact/relaxation/Narrator.h"
#include "core/model/Text.h"

namespace schedex::relaxation {

void Narrator::priced(const prices::TimePrices& prices)
{
    if (!m_run.tracing())
        return;
    const Number bound = prices.bound();
    const bool isFirst = !m_episode->pricedBound;
    m_episode->iteration = ++m_episode->priceRounds;
    // A round that closes less than this share of the gap would look like the last.
    constexpr int partsOfGap = 8;
    if (!isFirst && partsOfGap * (bound - *m_episode->pricedBound) < bounds().upper() - *m_episode->pricedBound)
        return;
    m_episode->pricedBound = bound;
    StepWriter step = milestone("price", isFirst ? PriceLine : RentLine);
    if (!step)
        return;
    const int machines = bounds().instance().machines;
    if (isFirst) {
        step.say(
            "Now let jobs overlap, but charge them for machine time. Each takes the start at which its cost and its "
            "rent are least.");
    } else {
        step.say("Prices rise where more than {} at once, and fall where a machine stands idle.",
                 counted(machines, "job runs", "jobs run"));
    }
    const prices::Accounts accounts = prices.accounts();
    step.say("Costs and rents, less the rent of {} for all time, show that no schedule costs less than {}.",
             machines == 1 ? "the machine" : "all machines", inWords(bound));
    step.why(
        {.reason = "This is a Lagrangian relaxation of the machines' capacity. In a real schedule at most m jobs run "
                   "at once, so together they pay no more than the rent of m machines, whatever the prices π. And no "
                   "job does better there than at its cheapest start. Lengths and times need no rounding.",
         .formula = fmt::format("bound = Σ least (cost + rent) − m · ∫π\n≈ {} − {} · {} ≈ {}",
                                accounts.jobs.toDecimal(2), accounts.machines, accounts.rent.toDecimal(2),
                                (accounts.jobs - accounts.machines * accounts.rent).toDecimal(2)),
         .source = "Prices for machine time: Fisher 1976; on several machines, Luh, Hoitomt, Max and Pattipati 1988"});
    m_episode->picture.drawBounds(step, m_episode->iteration);
    m_episode->picture.drawPrices(step, prices);
}

} // namespace schedex::relaxation
