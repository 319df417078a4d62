#pragma once

#include "core/model/Instance.h"

namespace schedex {

/// Finds jobs by name. It uses open addressing, since a node per name would cost more than reading a million jobs.
class JobsByName
{
public:
    /// Enters each job that has a name; of two with the same name, the first.
    explicit JobsByName(const std::vector<Job>& jobs);

    /// noJob if there is none.
    JobId find(std::string_view name) const { return m_table[placeOf(name)]; }
    /// False if another job has the name.
    bool enter(JobId job);
    /// The jobs that could not be entered at first.
    const std::vector<JobId>& leftOut() const { return m_leftOut; }

private:
    std::size_t placeOf(std::string_view name) const;

    const std::vector<Job>& m_jobs;
    std::vector<JobId> m_table;
    std::vector<JobId> m_leftOut;
};

struct Renaming {
    std::size_t missing = 0;
    std::size_t repeated = 0;
    /// One of the names made for a repeated one.
    std::string example;
};

/// A job without a name becomes J7; a second "Mill" becomes "Mill (2)". Other names stay.
Renaming makeNamesUnique(std::vector<Job>& jobs);

} // namespace schedex
