#pragma once

#include "core/algorithms/Run.h"
#include "core/algorithms/position/SplitLayout.h"

namespace schedex::symmetric_split {

/// Watches the early amounts and the room of a run, which splits the jobs in the layout's order.
class SymmetricSplitNarrator
{
public:
    SymmetricSplitNarrator(const Instance& instance, const SplitLayout& layout, const std::vector<Number>& early,
                           const Number& room, Run& run)
        : m_instance(instance), m_layout(layout), m_early(early), m_room(room), m_run(run)
    {
    }

    static std::vector<std::string> pseudocode();

    void started();
    void split(JobId job);

private:
    void draw(StepWriter& step) const;
    void drawTable(StepWriter& step) const;

    const Instance& m_instance;
    const SplitLayout& m_layout;
    const std::vector<Number>& m_early;
    const Number& m_room;
    Run& m_run;
    int m_done = 0;
};

} // namespace schedex::symmetric_split
