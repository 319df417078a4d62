#pragma once

#include "core/algorithms/Run.h"

namespace schedex::equal_length {

/// Keeps a hot loop within the run's limits without reading the clock at every turn.
class WorkBudget
{
public:
    explicit WorkBudget(const Run& run) : m_run(run) {}

    /// Counts elementary operations. False once the algorithm must give up.
    bool spend(std::size_t operations)
    {
        m_unpolled += operations;
        if (m_unpolled >= operationsPerPoll) {
            m_unpolled = 0;
            m_spent = m_spent || m_run.shouldStop();
        }
        return !m_spent;
    }

    /// Counts memory that stays in use. Half the limit is left for vectors that grow by doubling.
    void hold(std::size_t bytes)
    {
        m_bytes += bytes;
        m_spent = m_spent || m_bytes > m_run.memoryLimit() / 2;
    }

    bool isSpent() const { return m_spent; }

private:
    static constexpr std::size_t operationsPerPoll = 4'096;

    const Run& m_run;
    std::size_t m_unpolled = 0;
    std::size_t m_bytes = 0;
    bool m_spent = false;
};

} // namespace schedex::equal_length
