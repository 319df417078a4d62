#pragma once

#include "core/algorithms/exact/GapPicture.h"

namespace schedex::exact_setups {

/// What became of the partial schedules of one size.
struct LayerCounts {
    int jobs = 0;
    std::size_t kept = 0;
    std::size_t cut = 0;
    std::size_t dominated = 0;
};

class SetupNarrator
{
public:
    SetupNarrator(const Instance& instance, const exact::Incumbent& best, Run& run);

    /// For the search over sets, or that over starts.
    static std::vector<std::string> pseudocode(bool bySets);

    void started();
    void bounded();
    /// `leader` is the partial schedule of least bound; empty if none is left.
    void extended(const LayerCounts& counts, const Orders& leader);
    void improved(std::size_t lists);
    void enumerated(std::size_t lists);
    void finished();

private:
    const Instance& m_instance;
    const exact::Incumbent& m_best;
    Run& m_run;
    exact::GapPicture m_gap;
};

} // namespace schedex::exact_setups
