#pragma once

#ifndef __SIZEOF_INT128__
#error "Schedex needs 128-bit integers: build it with a 64-bit GCC or Clang, on Windows with MinGW-w64."
#endif

/// What standard C++ lacks and the compiler has.
namespace schedex {

__extension__ using Wide = __int128;

/// Each of these three stores its result, and says whether that is exact.
template <class A, class B, class Result>
bool checkedAdd(A a, B b, Result& sum)
{
    return !__builtin_add_overflow(a, b, &sum);
}

template <class A, class B, class Result>
bool checkedSubtract(A a, B b, Result& difference)
{
    return !__builtin_sub_overflow(a, b, &difference);
}

template <class A, class B, class Result>
bool checkedMultiply(A a, B b, Result& product)
{
    return !__builtin_mul_overflow(a, b, &product);
}

/// Starts to bring the address into the cache. It must be inlined, or GCC finds that it has no effect.
[[gnu::always_inline]] inline void prefetch(const void* address)
{
    __builtin_prefetch(address);
}

} // namespace schedex
