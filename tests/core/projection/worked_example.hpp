#pragma once

#include "core/linework/view_volume.hpp"
#include "core/projection/pipeline.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

#include <random>

namespace epura::test {

inline constexpr double printed = 6e-5; // The worked values have four places.
const Vec4 viewport(10, 20, 400, 600);

inline View worked(const Vec3& vrp, Projection projection) {
    return {projection, vrp, {1, 0, 1}, {0, 1, 0}, {2, 0, 2}, {-2, 2, -4, 2}, 0, -10};
}

inline Vec3 after(std::string_view stage, const View& view, const Vec3& point) {
    for (const TracedPoint& traced : trace(view, viewport, point))
        if (traced.stage == stage)
            return traced.point.hnormalized();
    return Vec3::Constant(1e9);
}

} // namespace epura::test
