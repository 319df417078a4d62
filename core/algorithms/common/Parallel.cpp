#include "core/algorithms/common/Parallel.h"

#include <atomic>
#include <future>

namespace schedex {

void onTwoCores(std::size_t count, const std::function<void(std::size_t)>& work)
{
    std::atomic<std::size_t> next = 0;
    const auto workOff = [&] {
        for (std::size_t index = next++; index < count; index = next++)
            work(index);
    };
    std::future<void> other = count > 1 ? std::async(std::launch::async, workOff) : std::future<void>{};
    workOff();
    if (other.valid())
        other.get();
}

} // namespace schedex
