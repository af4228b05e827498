#include "core/drawing/shadow_captions.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

constexpr double shadowCaptionHeight = 2.5;

/// The pole of inaccessibility, by bisection on how far the region can shrink.
Vec2 deepestPointOf(const Region& region, const RegionAlgebra& algebra) {
    constexpr int halvings = 8;
    Interval depth{0, boundsOf(region).sizes().minCoeff() / 2};
    Region core = region;
    for (int step = 0; step < halvings; ++step) {
        const double middle = (depth.from + depth.to) / 2;
        Region smaller = algebra.grown(region, -middle);
        (smaller.empty() ? depth.to : depth.from) = middle;
        if (!smaller.empty())
            core = std::move(smaller);
    }
    const Vec2 centre = boundsOf(core.front()).center();
    return windingAbout(region, centre) != 0 ? centre : core.front().front();
}

} // namespace

std::vector<Text> captionsOfShadows(const std::vector<HourShadow>& shadows) {
    Box2 field;
    for (const HourShadow& shadow : shadows)
        field.extend(boundsOf(shadow.region));
    const RegionAlgebra algebra(field);
    std::vector<Text> captions;
    for (const HourShadow& shadow : shadows) {
        if (shadow.region.empty())
            continue;
        Region alone = shadow.region;
        for (const HourShadow& other : shadows)
            if (&other != &shadow)
                alone = algebra.without(alone, other.region);
        Text caption{shadow.caption,
                     deepestPointOf(alone.empty() ? shadow.region : alone, algebra) +
                         Vec2(0, shadowCaptionHeight / 2),
                     shadowCaptionHeight, Text::Middle};
        while (std::any_of(captions.begin(), captions.end(), [&](const Text& other) {
            return grown(boundsOf(other), 1).intersects(boundsOf(caption));
        }))
            caption.place.y() += shadowCaptionHeight;
        captions.push_back(caption);
    }
    return captions;
}

} // namespace epura
