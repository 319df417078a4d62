#include "tests/support/Instances.h"

#include "core/io/json/InstanceJson.h"

#include <ostream>

namespace schedex {

Number operator""_n(const char* text, std::size_t length)
{
    return Number::parse({text, length});
}

Instance makeInstance(Objective objective, std::vector<Job> jobs, int machines)
{
    for (std::size_t i = 0; i < jobs.size(); ++i)
        jobs[i].name = fmt::format("J{}", i + 1);
    return {.objective = objective, .machines = machines, .jobs = std::move(jobs)};
}

Instance randomInstance(Objective objective, int count, Random& random, const std::function<void(Job&, Random&)>& fill)
{
    std::vector<Job> jobs(static_cast<std::size_t>(count));
    for (Job& job : jobs)
        fill(job, random);
    return makeInstance(objective, std::move(jobs));
}

Number randomNumber(Random& random, int low, int high, int denominator)
{
    return Number::ratio(random.between(std::int64_t{low} * denominator, std::int64_t{high} * denominator),
                         denominator);
}

std::ostream& operator<<(std::ostream& stream, const Instance& instance)
{
    return stream << writeInstanceJson({instance});
}

} // namespace schedex
