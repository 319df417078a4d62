#include "tests/support/MixedInstances.h"

namespace schedex {

Instance mixedInstance(Objective objective, int count, Random& random)
{
    const bool integerTimes = random.below(3) == 0;
    const int denominator = 1 + random.below(3);
    const int latestRelease = random.below(2) * 2 * count;
    Instance instance = randomInstance(objective, count, random, [&](Job& job, Random& draw) {
        job.p = randomNumber(draw, 1, 4, integerTimes ? 1 : denominator);
        job.r = randomNumber(draw, 0, latestRelease, denominator);
        job.d = randomNumber(draw, -2, 4 * count, denominator);
        for (const Field weight : {&Job::w, &Job::alpha, &Job::beta})
            job.*weight = randomNumber(draw, 0, 4, denominator);
    });
    instance.integerTimes = integerTimes;
    return instance;
}

void addRandomSlots(Instance& instance, int count, Random& random)
{
    instance.slots.assign(instance.machines, {});
    for (std::vector<Number>& slots : instance.slots) {
        Number time = 0;
        for (int left = count + random.below(3); left > 0; --left)
            slots.push_back(time += randomNumber(random, 1, 4, random.below(4) == 0 ? 2 : 1));
    }
}

} // namespace schedex
