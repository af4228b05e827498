#include "core/drawing/opaque_layer.hpp"

namespace epura {
namespace {

Colour blended(const Colour& under, const Colour& over, double opacity) {
    Colour colour{};
    for (std::size_t i = 0; i < colour.size(); ++i)
        colour[i] = static_cast<std::uint8_t>(std::lround(mix<double>(under[i], over[i], opacity)));
    return colour;
}

/// Leaves out the rings that are far from a box, which change nothing within it.
Region ringsNear(const Region& region, const Box2& box) {
    Region near;
    std::copy_if(region.begin(), region.end(), std::back_inserter(near),
                 [&](const Ring& ring) { return boundsOf(ring).intersects(box); });
    return near;
}

} // namespace

Layer madeOpaque(const Layer& layer, const DrawnView& view, const Vec2& paperSize) {
    constexpr Colour paper{255, 255, 255};
    const RegionAlgebra algebra(Box2(Vec2::Zero(), paperSize));
    Layer opaque = layer;
    opaque.opacity = 1;
    opaque.areas.clear();
    for (const Area& area : layer.areas) {
        opaque.areas.push_back({area.region, blended(paper, area.colour, layer.opacity)});
        for (const Layer& under : view.layers) {
            for (std::size_t i = 0; under.lineClass == LineClass::Fill && i < under.areas.size(); ++i) {
                const Area& fill = under.areas[i];
                if (Region both = algebra.within(fill.region, ringsNear(area.region, boundsOf(fill.region)));
                    !both.empty())
                    opaque.areas.push_back(
                        {std::move(both), blended(fill.colour, area.colour, layer.opacity)});
            }
        }
    }
    return opaque;
}

} // namespace epura
