#pragma once

#include "core/algorithms/exact/GapPicture.h"

namespace schedex::targets {

enum class Verdict { Met, Impossible, Undecided };

class TargetNarrator
{
public:
    TargetNarrator(const Instance& instance, const exact::Incumbent& best, Run& run, exact::GapPicture& gap)
        : m_instance(instance), m_best(best), m_run(run), m_gap(gap)
    {
    }

    static std::vector<std::string> pseudocode();

    void listed(std::size_t lists, bool improved);
    void tried(const Number& target, Verdict verdict);

private:
    void conclude(StepWriter& step);

    const Instance& m_instance;
    const exact::Incumbent& m_best;
    Run& m_run;
    exact::GapPicture& m_gap;
};

} // namespace schedex::targets
