#pragma once

#include "core/import/ifc/helper/solid.hpp"
#include "core/import/ifc/helper/surfaces.hpp"

namespace epura::ifc {

/// The triangles of the part of a surface that some rings bound. The rings keep their points and get no more,
/// so that neighbouring faces meet. `agrees` is whether the face looks the way that the surface's normal
/// does. None if the rings enclose nothing.
std::vector<Face> facesOnSurface(const ParametricSurface& surface, const std::vector<Points>& rings,
                                 bool agrees, double tolerance);

} // namespace epura::ifc
