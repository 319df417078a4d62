#include "core/algorithms/exact/relaxation/Narrator.h"

#include "core/algorithms/exact/GapPicture.h"
#include "core/algorithms/exact/relaxation/Branching.h"
#include "core/model/Text.h"

#include <algorithm>
#include <array>

namespace schedex::relaxation {
namespace {

constexpr std::size_t mostNames = 3;
constexpr const char* tanaka = "Tanaka, Fujikuma and Araki 2009";

std::size_t countOf(const Placements& placements)
{
    std::size_t count = 0;
    for (const std::vector<Placement>& ofJob : placements)
        count += ofJob.size();
    return count;
}

} // namespace

Narrator::Narrator(const Bounds& whole, Run& run, bool priced) : m_whole(whole), m_run(run), m_isPriced(priced)
{
    m_episode.emplace(Episode{Picture{whole, whole, allJobs(whole.instance())}});
    std::vector<std::string> lines{
        "upper bound: the cost of a good schedule",
        "let jobs overlap, but pay for machine time",
        "  each job takes its cheapest start",
        "  prices: up where too many jobs run",
        priced ? "instead, let jobs run any number of times" : "let jobs run any number of times",
        "until the bounds meet:",
        "  lower bound: the cheapest path through time",
        "  multipliers: up if missing, down if doubled",
        "  repair the path into a schedule",
        "  rule out starts that cannot do better",
        "  when the lower bound stalls:",
        "    forbid neighbours that should swap",
        "    search the orders that are left",
        branches(whole.instance()) ? "    split a job's window, and bound each part"
                                   : "    refine time, or make some jobs run once",
    };
    if (!priced)
        lines.erase(lines.begin() + PriceLine, lines.begin() + RelaxLine);
    run.usePseudocode(std::move(lines));
}

std::string Narrator::inWords(const Number& bound)
{
    return bound.decimalPlaces().value_or(INT32_MAX) <= 3 ? bound.toDecimal(3) : exact::inDecimals(bound);
}

std::string Narrator::multiplierOf(const Iteration& iteration, JobId job) const
{
    const TimeModel& model = *m_episode->model;
    return (iteration.multipliers[job] / model.costUnit() + model.fixedCost(job)).toDecimal(2);
}

std::string Narrator::valueOf(Fixed bound) const
{
    Number value = bound / m_episode->model->costUnit();
    for (JobId job = 0; job < bounds().instance().size(); ++job)
        value += m_episode->model->fixedCost(job);
    return value.toDecimal(2);
}

void Narrator::started()
{
    if (StepWriter step = milestone("start", StartLine)) {
        step.say("Any schedule is an upper bound on the optimum. This one, by a quick rule, costs {}.",
                 m_whole.upper());
        if (m_whole.haveMet())
            step.say("Nothing costs less than that.");
        m_episode->picture.drawBest(step);
        // Prices come so close at once that a first bound of 0 would flatten the rest of the plot.
        if (!m_isPriced)
            m_episode->picture.drawBounds(step, 0);
    }
}

void Narrator::improved(Source source)
{
    constexpr std::array<std::pair<Line, std::string_view>, 6> sources{{
        {StartLine, "Moving and exchanging jobs gives a better schedule"},
        {StartLine, "Assigning the jobs to the ends 1, 2, 3, … gives a better order"},
        {RepairLine, "This path needs no repair: it is a schedule"},
        {RepairLine, "Dropping a path's repeats and putting its missing jobs back gives a better schedule"},
        {SearchLine, "The search finds a better order among the starts that are left"},
        {ChoiceLine, "Dealing the jobs to the machines in the order of their cheapest starts gives a better schedule"},
    }};
    const auto& [line, origin] = sources.at(static_cast<std::size_t>(source));
    if (StepWriter step = milestone("improve", line)) {
        step.say("{}. The upper bound falls to {}.", origin, bounds().upper());
        m_episode->picture.drawBest(step);
        if (!m_isPriced || m_episode->iteration > 0)
            m_episode->picture.drawBounds(step, m_episode->iteration);
    }
}

void Narrator::relaxed(const TimeModel& model, const Network& network)
{
    m_episode->model = &model;
    m_episode->picture.use(model);
    if (StepWriter step = milestone("relax", RelaxLine)) {
        const Placements placements = network.placements(bounds().instance().size());
        m_episode->starts = countOf(placements);
        if (m_episode->pricedBound)
            step.say("The prices get no further, but they rule out every start that is too dear.");
        step.say("The jobs have {} between them{}. Now let each run any number of times, and earn a reward, its "
                 "multiplier, for every run. The cheapest such plan is a shortest path through time.",
                 counted(m_episode->starts, "possible start"), model.canRefine() ? " on a coarse grid" : "");
        step.why(
            {.reason = fmt::format(
                 "This is a Lagrangian relaxation. If job j has the multiplier μⱼ and runs nⱼ times, a "
                 "path's value is its cost less μⱼ for each run beyond the one that is due. A schedule has "
                 "every nⱼ = 1, so its value is its cost, and the least value is a lower bound.{}",
                 model.slack() == 0 ? "" : " Costs on the grid are lowered by the most that moving there can add."),
             .formula = "value = cost + Σμⱼ(1 − nⱼ)",
             .source = fmt::format("{}; idle time after Tanaka and Fujikuma 2012", tanaka)});
        m_episode->picture.drawStarts(step, placements);
    }
}

std::string Narrator::faultsOf(const Iteration& iteration) const
{
    std::vector<std::string> repeated;
    std::vector<std::string> missing;
    for (JobId job = 0; job < std::ssize(iteration.visits); ++job) {
        if (iteration.visits[job] != 1)
            (iteration.visits[job] > 1 ? repeated : missing).push_back(nameOf(job));
    }
    std::vector<std::string> faults;
    if (!repeated.empty())
        faults.push_back("repeats " + listed(repeated, mostNames));
    if (!missing.empty())
        faults.push_back("leaves out " + listed(missing, mostNames));
    return faults.empty() ? "runs every job once" : joined(faults, ", and ");
}

/// Once for each episode, on a job whose multiplier has moved the way that its fault asks for.
void Narrator::explainMultipliers(const Iteration& next)
{
    const Iteration& shown = *m_episode->shown;
    for (JobId job = 0; job < shown.multipliers.size() && !m_episode->explainedMultipliers; ++job) {
        const bool missing = shown.visits[job] == 0;
        if (shown.visits[job] == 1 || (next.multipliers[job] > shown.multipliers[job]) != missing ||
            multiplierOf(next, job) == multiplierOf(shown, job))
            continue;
        m_episode->explainedMultipliers = true;
        if (StepWriter step = detail("prices", MultiplierLine)) {
            const std::string fault = fmt::format("{} {}", nameOf(job), missing ? "is left out" : "is repeated");
            step.ask(fault + ". What should happen to its multiplier, the reward for running it?",
                     {"It rises", "It falls"}, missing ? 0 : 1);
            step.say("{}, so its multiplier {} from {} to {}. A real schedule runs every job once, so multipliers "
                     "change only what cheating is worth.",
                     fault, missing ? "rises" : "falls", multiplierOf(shown, job), multiplierOf(next, job));
            step.why({.reason = "The path's value grows by 1 − nⱼ for each unit of μⱼ, where nⱼ counts the job's runs. "
                                "These slopes are a subgradient: they point towards a higher bound. Shor's r-algorithm "
                                "turns them into the moves, of which only those that raise the bound are shown.",
                      .formula = fmt::format("slope for {} = 1 − nⱼ = 1 − {} = {}", nameOf(job), shown.visits[job],
                                             1 - shown.visits[job]),
                      .source = "Subgradients as in Lagrangian relaxation; the moves by Shor's r-algorithm"});
            step.flash(Highlight{m_episode->picture.idOf(job)});
        }
    }
}

Why Narrator::whyBound(const Iteration& iteration) const
{
    constexpr std::size_t mostTerms = 4;
    std::vector<std::string> terms;
    const TimeModel& model = *m_episode->model;
    Number cost = 0;
    for (int machine = 0; machine < model.machines(); ++machine) {
        for (const Visit& visit : iteration.pathOf(machine))
            cost += visit.cost / model.costUnit() + model.fixedCost(visit.job);
    }
    for (JobId job = 0; job < iteration.multipliers.size(); ++job) {
        const int shortfall = 1 - iteration.visits[job];
        const std::string multiplier = multiplierOf(iteration, job);
        if (shortfall == 0 || terms.size() > mostTerms)
            continue;
        const std::string times = std::abs(shortfall) == 1 ? "" : fmt::format("{}·", std::abs(shortfall));
        terms.push_back(terms.size() == mostTerms
                            ? " + …"
                            : fmt::format(" {} {}{}", shortfall > 0 ? "+" : "−", times,
                                          multiplier.starts_with('-') ? "(" + multiplier + ")" : multiplier));
    }
    return {.reason =
                "A path adds the multiplier μⱼ of a job that it leaves out, and takes it off for each extra run; nⱼ "
                "counts the runs. Any schedule that could beat the best is a path whose value is its cost, so "
                "none costs less than the least value.",
            .formula = fmt::format("value = cost + Σμⱼ(1 − nⱼ)\n≈ {}{} ≈ {}", cost.toDecimal(2),
                                   terms.empty() ? " + 0" : joined(terms, ""), valueOf(iteration.bound)),
            .source = tanaka};
}

void Narrator::multipliersUpdated(const LagrangianDual& dual)
{
    if (!m_run.tracing())
        return;
    const Iteration& iteration = dual.best();
    m_episode->iteration = m_episode->priceRounds + dual.iterations();
    if (m_episode->shown) {
        const bool looksTheSame = valueOf(iteration.bound) == valueOf(m_episode->shown->bound);
        if (looksTheSame && !iteration.isSchedule() && !bounds().haveMet())
            return;
        explainMultipliers(iteration);
    }
    if (StepWriter step = detail("bound", PathLine)) {
        const std::string_view plan = iteration.paths.size() > 1 ? "set of paths whose lengths add up to all the work"
                                      : m_episode->model->machines() > 1 ? "path, taken by every machine,"
                                                                         : "path";
        step.say("Round {}: the cheapest {} {}.", m_episode->iteration, plan, faultsOf(iteration));
        if (iteration.bound <= 0)
            step.say("Its cost and multipliers come to {}, which proves nothing yet.", valueOf(iteration.bound));
        else if (m_episode->model->boundOf(iteration.bound) < bounds().lower())
            step.say("Its cost and multipliers come to {}, still below the bound of {}.", valueOf(iteration.bound),
                     inWords(bounds().lower()));
        else if (m_episode->model->slack() == 0 && valueOf(iteration.bound) != bounds().lower().toDecimal(2))
            step.say("Its cost and multipliers come to {}. Rounded up to a possible cost, the bound is {}.",
                     valueOf(iteration.bound), inWords(bounds().lower()));
        else
            step.say("Its cost and multipliers show that no schedule costs less than {}.", inWords(bounds().lower()));
        step.why(whyBound(iteration));
        m_episode->picture.drawPath(step, iteration);
        m_episode->picture.drawBounds(step, m_episode->iteration);
        m_episode->shown = iteration;
    }
}

void Narrator::conclude(StepWriter& step)
{
    step.say("So {} is optimal{}.", bounds().upper(), m_inGroups ? " for this group" : "");
    m_episode->finished = true;
    m_episode->picture.drawBest(step);
    m_episode->picture.drawBounds(step, m_episode->iteration);
    if (m_episode->model && m_episode->partsShown == 0)
        m_episode->picture.drawStarts(step, Placements(bounds().instance().size()));
}

void Narrator::boundsMet()
{
    if (!bounds().haveMet() || m_episode->finished)
        return;
    if (StepWriter step = milestone("proof", LoopLine)) {
        const bool hasPaths = m_episode->model != nullptr;
        step.say("The bounds meet{}.", m_episode->partsShown > 0 ? ": no part is left that could hold a better schedule"
                                       : hasPaths                ? ": no path is cheap enough to be a better schedule"
                                                                 : "");
        step.why(
            {.reason = hasPaths
                           ? "If a better schedule existed, an optimal one would still be among the paths, with its "
                             "cost as its value. No path that is left has so low a value."
                           : "No schedule costs less than the lower bound, and this one costs no more.",
             .formula = fmt::format("lower bound = {} = upper bound", bounds().upper()),
             .source = tanaka});
        conclude(step);
    }
}

void Narrator::eliminated(const Network& network)
{
    if (!m_run.tracing())
        return;
    const Placements placements = network.placements(bounds().instance().size());
    const std::size_t left = countOf(placements);
    if (left == 0)
        boundsMet();
    if (left == 0 || left == m_episode->starts)
        return;
    if (StepWriter step = detail("eliminate", EliminateLine)) {
        const std::string removed = counted(m_episode->starts - left, "start");
        if (std::exchange(m_episode->explainedElimination, true)) {
            step.say("The same test against {} rules out {}, and leaves {}.", bounds().upper(), removed, grouped(left));
        } else {
            step.say("A start is ruled out if even the cheapest path through it cannot beat {}. That removes {}, and "
                     "leaves {}.",
                     bounds().upper(), removed, grouped(left));
        }
        step.why(
            {.reason =
                 "One pass forwards and one backwards give the least value of a path through each start. "
                 "That bounds every schedule which uses the start, so if it cannot beat the best, the start can go.",
             .formula = fmt::format(
                 "rule out if value up to it + its own + value after it cannot beat {}\nstarts left = {} − {} = {}",
                 bounds().upper(), m_episode->starts, m_episode->starts - left, left),
             .source = tanaka});
        m_episode->starts = left;
        m_episode->picture.drawStarts(step, placements);
    }
}

void Narrator::orderedNeighbours(const Iteration& iteration)
{
    StepWriter step = milestone("neighbours", NeighbourLine);
    if (!step)
        return;
    if (!iteration.paths.empty())
        step.say("Multipliers alone get no further.");
    step.say("From now on no job may follow itself, or a neighbour with which it should change places.");
    step.why({.reason = "If exchanging two neighbours lowers their cost, no optimum has them in this order, and of two "
                        "equal orders one is enough. So an optimum stays among the paths, while many cheap cheats go.",
              .formula = "keep i just before j only if cost(i, then j) ≤ cost(j, then i), or j cannot be first",
              .source = tanaka});
    if (iteration.paths.empty())
        return;
    const TimeModel& model = *m_episode->model;
    const Path& path = iteration.paths.front();
    const auto pair = std::ranges::adjacent_find(path, [&](const Visit& first, const Visit& second) {
        return second.end - model.length(second.job) == first.end && !model.mayMeet(first.job, second.job, first.end);
    });
    if (pair == path.end())
        return;
    const Number start = m_episode->picture.startOf(pair[0]);
    const Number end = m_episode->picture.startOf(pair[1]) + bounds().instance()[pair[1].job].p;
    step.say("That forbids {} {} here.", nameOf(pair[0].job),
             pair[0].job == pair[1].job ? "twice in a row" : "just before " + nameOf(pair[1].job));
    step.flash(Span{SpanStyle::Bracket, 0, start, end, "forbidden", Tone::Bad});
    m_episode->picture.drawPath(step, iteration);
}

void Narrator::searched(const BeamResult& beam)
{
    if (StepWriter step = milestone("search", SearchLine)) {
        if (beam.exhaustive) {
            step.say("Building real orders from the starts that are left takes {}, and none does better.",
                     counted(beam.tried, "step"));
            step.why({.reason = "A better schedule could use only the starts that are left. Every order of them was "
                                "built, or dropped because its value or a rival order showed that it cannot win.",
                      .formula = fmt::format("no order of the starts left costs less than {}", bounds().upper()),
                      .source = "Schedex"});
            conclude(step);
        } else {
            step.say("A search tries {} from the starts that are left, but there are too many to try them all.",
                     counted(beam.tried, "partial order"));
        }
    }
}

void Narrator::refined(const Network& network)
{
    if (StepWriter step = milestone("refine", TightenLine)) {
        const Placements placements = network.placements(bounds().instance().size());
        m_episode->starts = countOf(placements);
        step.say("Rounding to the grid accounts for much of the gap, so the times that are left are cut finer, into "
                 "{}. Rounding now costs the bound at most {}.",
                 counted(m_episode->starts, "start"),
                 (Number{m_episode->model->slack()} / m_episode->model->costUnit()).toDecimal(6));
        step.why(
            {.reason = "Moving a block from its best place to the middle of a cell of width 2h adds at most its "
                       "weight times h², which the bound gives away. A quarter of the width gives away a sixteenth.",
             .formula = fmt::format("Σw · h² + a margin for floating point ≈ {}",
                                    (Number{m_episode->model->slack()} / m_episode->model->costUnit()).toDecimal(6)),
             .source = "Schedex"});
        m_episode->picture.drawStarts(step, placements);
    }
}

void Narrator::augmented(const Order& jobs, const Iteration& iteration)
{
    if (StepWriter step = milestone("remember", TightenLine)) {
        step.say("Paths still cheat on {}. From now on a path remembers whether it has run {}, and must do so exactly "
                 "once.",
                 namesOf(bounds().instance(), jobs), jobs.size() == 1 ? "that job" : "each of them");
        step.why({.reason =
                      "Every schedule runs these jobs once, so none is lost, but this path is. Each point in time "
                      "is copied for the subsets of them that can be done by then.",
                  .formula = fmt::format("copies of a point ≤ 2^{} = {}", jobs.size(), 1U << jobs.size()),
                  .source = "Successive sublimation: Ibaraki 1987; Ibaraki and Nakamura 1994"});
        m_episode->picture.drawPath(step, iteration);
        for (const JobId job : jobs)
            step.flash(Highlight{m_episode->picture.idOf(job)});
    }
}

void Narrator::drawGroups(StepWriter& step, const Orders& groups)
{
    step.show(m_whole.schedule());
    std::vector<const Piece*> pieceOf(m_whole.schedule().size());
    for (const Piece& piece : m_whole.schedule())
        pieceOf[piece.job] = &piece;
    int number = 0;
    for (const Order& group : groups) {
        const auto [first, last] = std::ranges::minmax(group, {}, [&](JobId job) { return pieceOf[job]->start; });
        step.flash(
            Span{SpanStyle::Bracket, 0, pieceOf[first]->start, pieceOf[last]->end, fmt::format("group {}", ++number)});
    }
}

void Narrator::split(const Orders& groups)
{
    m_inGroups = groups.size() > 1;
    if (!m_inGroups)
        return;
    if (StepWriter step = milestone("split", StartLine)) {
        step.say("The schedule falls into {} groups, which are solved one at a time. If their optima do not overlap, "
                 "they make up the optimum of the whole.",
                 groups.size());
        drawGroups(step, groups);
    }
}

void Narrator::focused(const Bounds& part, const Order& ids)
{
    m_episode.emplace(Episode{Picture{m_whole, part, ids}});
    if (!m_inGroups)
        return;
    if (StepWriter step = detail("group", StartLine)) {
        step.say("Alone on the machine, {} cost {} in this order.", namesOf(m_whole.instance(), ids), part.upper());
        m_episode->picture.drawBest(step);
        m_episode->picture.drawBounds(step, 0);
    }
}

void Narrator::united(const Orders& groups)
{
    if (StepWriter step = milestone("unite", StartLine)) {
        step.say("Some groups' optima overlap, so those groups are united and solved again. That leaves {}.",
                 counted(groups.size(), "group"));
        drawGroups(step, groups);
    }
}

void Narrator::leftGroups()
{
    m_episode.reset();
    if (!m_inGroups || !m_whole.haveMet())
        return;
    if (StepWriter step = milestone("proof", LoopLine)) {
        step.say("The groups' optima add up to {}, which this schedule reaches. Sharing a machine cannot make them "
                 "cheaper, so it is optimal.",
                 m_whole.upper());
        step.why({.reason = "Take any schedule of the whole and look at one group's jobs: they are a schedule of that "
                            "group, and cost at least its optimum.",
                  .formula = fmt::format("optimum ≥ Σ optima of the groups = {}", m_whole.upper()),
                  .source = "Schedex"});
        step.show(m_whole.schedule());
    }
}

} // namespace schedex::relaxation
