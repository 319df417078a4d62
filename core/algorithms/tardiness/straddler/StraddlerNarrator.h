#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/tardiness/straddler/Plan.h"

namespace schedex::straddler {

/// The steps of both straddler algorithms: one per guess, then the winning guess job by job.
class StraddlerNarrator
{
public:
    /// Where the two pseudocodes differ.
    struct Lines {
        int guess = 0;
        int early = 0;
        int tardy = 0;
        int push = 0;
        int close = 0;
    };

    StraddlerNarrator(const Instance& instance, const CostlyJobs& costly, Run& run, Lines lines)
        : m_instance(instance), m_costly(costly), m_run(run), m_lines(lines)
    {
    }

    void started(const Schedule& schedule, const Number& cost);
    /// A round of the approximation scheme, which looks for costs up to `limit`.
    void round(const Number& target, const Number& limit);
    /// `best` and `cost` are the best so far, this guess included.
    void guessed(const Plan& plan, const Schedule& best, const Number& before, const Number& cost);
    void replay(const Plan& plan, const Schedule& schedule, const Number& cost);
    /// No guess has matched the heuristic.
    void keptStart(const Schedule& schedule, const Number& cost);

private:
    std::string inWords(const Guess& guess) const;
    void decided(const Plan& plan, std::size_t stage);
    void pushed(const Plan& plan, int anchor);
    /// The first `decided` jobs in their blocks, and the first `pushed` straddlers on the machine.
    Schedule layOut(const Plan& plan, std::size_t decided, int pushed) const;
    void drawPlan(StepWriter& step, const Plan& plan, std::size_t decided, int pushed) const;
    void drawStages(StepWriter& step, const Plan& plan) const;
    void listGuess(StepWriter& step, const Plan& plan, const Number& cost);
    /// Adds a row to the table, lit until the next.
    void addRow(StepWriter& step, Row row);

    const Instance& m_instance;
    const CostlyJobs& m_costly;
    Run& m_run;
    Lines m_lines;
    std::optional<Number> m_roundLimit;
    int m_rows = 0;
    Row m_lastRow;
    int m_failuresShown = 0;
};

} // namespace schedex::straddler
