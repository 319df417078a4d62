#pragma once

// For __GLIBC__.
#include <cstdlib>

/// Compiles a function once more for AVX2, and lets the loader choose. Elsewhere the one version uses whatever vectors
/// the target always has. Both compute the same. The thread sanitizer cannot run the loader's choice.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define SCHEDEX_WIDEST_VECTORS [[gnu::target_clones("avx2", "default")]]
#else
#define SCHEDEX_WIDEST_VECTORS
#endif

namespace schedex {

inline constexpr int vectorLanes = 4;
/// Arithmetic and `?:` work on all lanes at once.
using Doubles [[gnu::vector_size(vectorLanes * sizeof(double))]] = double;

} // namespace schedex
