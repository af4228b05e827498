#pragma once

#include "core/geometry/regions.hpp"
#include "core/projection/view.hpp"
#include "core/topology/surface.hpp"

#include <span>

namespace epura {

/// What a view shows of space, and where that goes on a page, in the surface's own coordinates.
struct ViewVolume {
    ViewVolume(const Surface& surface, const View& view, const Vec2& page);

    Vec2 pageSize;
    double pageTolerance; ///< Lines and ends this close on the page are one.
    Mat4 pageFromSurface;
    Vec4 centre; ///< Of projection; w is 0 in a parallel view, else 1.
    /// Grows along every projector, away from the viewer. In perspective it is the page's w.
    Vec4 depth;
    /// The view volume: where none of these is negative. The front plane comes first.
    std::array<Vec4, 6> walls;

    /// Along the projector; of unit length only in a parallel view.
    Vec3 toViewer(const Vec3& point) const { return centre.head<3>() - centre.w() * point; }

    /// Narrows a segment to the view volume, and returns whether anything is left.
    bool clip(Segment3& segment) const;

    /// The part of a polygon within the first `wallCount` walls.
    std::vector<Vec3> clip(std::span<const Vec3> corners, std::size_t wallCount = 6) const;

    /// Of a polygon within the view volume.
    Ring onPage(const std::vector<Vec3>& polygon) const;
};

/// The value of an affine function at a point.
inline double valueAt(const Vec4& function, const Vec3& point) {
    return function.head<3>().dot(point) + function.w();
}

/// One step of Sutherland–Hodgman clipping: the part of a polygon where an affine function is not negative.
std::vector<Vec3> clipPolygon(const std::vector<Vec3>& polygon, const Vec4& function);

/// Says where the model is if none of it lies in the view volume.
std::optional<std::string_view> whyNothingIsSeen(const Surface& surface, const View& view);

} // namespace epura
