#pragma once

#include <cstddef>
#include <functional>

namespace schedex {

/// Calls `work` with 0, 1, … up to `count` on this thread and one more, and returns when all are done. What a call
/// throws is thrown here.
void onTwoCores(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace schedex
