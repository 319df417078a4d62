#include "widgets/scene/Blend.h"

#include <algorithm>

namespace schedex {
namespace {

template <class T>
bool both(const Item& a, const Item& b)
{
    return a.as<T>() && b.as<T>();
}

bool glides(const Item& a, const Item& b)
{
    if (both<Bar>(a, b))
        return a.as<Bar>()->job == b.as<Bar>()->job;
    if (both<Span>(a, b))
        return a.as<Span>()->style == b.as<Span>()->style && a.as<Span>()->machine == b.as<Span>()->machine;
    if (both<Curve>(a, b))
        return a.as<Curve>()->points.size() == b.as<Curve>()->points.size();
    return both<Marker>(a, b) || both<Arrow>(a, b) || both<Highlight>(a, b) || both<Sample>(a, b) || both<Dot>(a, b) ||
           both<Rule>(a, b) || both<Strip>(a, b) || both<Column>(a, b) || both<Row>(a, b) || both<Node>(a, b);
}

} // namespace

void Blend::forEach(std::string_view parent, const std::function<void(const Pair&)>& visit) const
{
    const auto walk = [&](const Scene& scene, const auto& visitKey) {
        for (const auto& [name, layer] : scene.layers()) {
            if (!parent.empty() && !belongsTo(name, parent))
                continue;
            for (const auto& [index, item] : layer)
                visitKey(name, index, item);
        }
    };
    // New items come before old ones leave, so that what is swapped for its like does not blink.
    const double leaving = std::clamp(2 - 2.4 * progress, 0.0, 1.0);
    const double coming = std::min(1.0, 2.4 * progress);
    if (progress < 1 && leaving > 0) {
        walk(from, [&](std::string_view layer, std::int64_t index, const Item& item) {
            if (!glides(item, to.find(layer, index)))
                visit({layer, index, item, item, leaving, progress < 0.5});
        });
    }
    walk(to, [&](std::string_view layer, std::int64_t index, const Item& item) {
        const Item before = progress < 1 ? from.find(layer, index) : Item{};
        if (glides(before, item))
            visit({layer, index, before, item, 1});
        else if (coming > 0)
            visit({layer, index, item, item, coming, progress >= 0.5});
    });
}

} // namespace schedex
