#pragma once

#include "core/model/Number.h"

namespace schedex {

/// ⌊a / b⌋ for machine integers and Numbers alike.
template <class T>
T floorQuotient(const T& a, const T& b)
{
    if constexpr (std::is_same_v<T, Number>) {
        return (a / b).floor();
    } else {
        const T quotient = a / b;
        return quotient * b != a && (a < 0) != (b < 0) ? quotient - 1 : quotient;
    }
}

} // namespace schedex
