#pragma once

#include "core/trace/Scene.h"

namespace schedex {

/// A moment between two scenes: 0 is `from` and 1 is `to`.
struct Blend {
    const Scene& from;
    const Scene& to;
    double progress = 1;

    /// What a key holds at the two ends. An item that only fades is its own other end.
    struct Pair {
        std::string_view layer;
        std::int64_t index = 0;
        const Item& from;
        const Item& to;
        double opacity = 1;
        /// Whether the nearer end has it.
        bool isPresent = true;
    };

    double mix(double before, double after) const
    {
        return progress >= 1 ? after : before + (after - before) * progress;
    }
    double mix(const Number& before, const Number& after) const { return mix(before.toDouble(), after.toDouble()); }
    /// For what cannot glide, such as a label.
    template <class T>
    const T& nearer(const T& before, const T& after) const
    {
        return progress < 0.5 ? before : after;
    }

    /// Visits the items of the layers under `parent`, or of all layers: first those that fade out, then the rest.
    void forEach(std::string_view parent, const std::function<void(const Pair&)>& visit) const;
};

/// The moment at which a scene stands still.
inline Blend still(const Scene& scene)
{
    return {scene, scene, 1};
}

} // namespace schedex
