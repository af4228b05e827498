#pragma once

#include "core/import/ifc/helper/surfaces.hpp"

namespace epura::ifc {

struct PatchPoint {
    Vec2 parameters;
    Vec3 position;
};

/// Makes triangles, which run anticlockwise in the plane of a surface's parameters, follow that surface.
/// Lawson's flips make them Delaunay, and inner sides across which it bends too far are halved. The border
/// stays as it is.
std::vector<Points> refinedPatch(const ParametricSurface& surface, std::vector<PatchPoint> points,
                                 const std::vector<Triangle>& triangles);

} // namespace epura::ifc
