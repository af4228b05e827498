#pragma once

#include "core/model/mesh_triangles.hpp"
#include "core/recognition/part/precision.hpp"
#include "core/recognition/part/primitive_fit.hpp"
#include "core/topology/surface.hpp"

namespace epura {

/// A face before it is measured, in the surface's coordinates.
struct FoundFace {
    PrimitiveFit fit;
    std::vector<Index> triangles;
    std::vector<Vec3> points{}; ///< That it was fitted through. None if the file states it.
};

/// The faces of one shell, or of one part of a file that states them.
struct FaceGroup {
    std::vector<FoundFace> faces;
    Precision precision;
    double outwards = 1; ///< -1 if the surface's triangles are wound into the material.
};

/// Whether a triangle of a mesh's surface is wound the other way from the file's polygon that it came from.
inline bool isWoundAgainstFile(const Mesh& mesh, const Surface& surface, Index triangle) {
    return areaNormalAt(mesh, surface.polygons[triangle]).dot(surface.areaNormalOf(triangle)) < 0;
}

} // namespace epura
