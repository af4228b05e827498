#pragma once

#include "core/base/progress.hpp"
#include "core/geometry/box_tree.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Triangles joined across edges that have two faces.
struct Shell {
    Box3 bounds;
    /// Signed as the file winds most of its triangles.
    double volume = 0;
    /// Every edge has two faces, and they can all be wound one way.
    bool closed = true;
};

/// A mesh recentred and welded, with each triangle once, in the order of a tree over them.
struct Surface {
    Vec3 origin = Vec3::Zero(); ///< The middle of the model's bounds; `points` are relative to it.
    double size = 1;            ///< The diagonal of the bounds.
    double epsilon = 0;         ///< What lies closer than this touches.

    std::vector<Vec3> points;
    std::vector<Triangle> triangles;
    /// For each triangle, the mesh's first triangle of the polygon that it came from.
    std::vector<Index> polygons;
    /// For each triangle, whether the file also has it wound the other way.
    std::vector<std::uint8_t> backToBack;
    /// Each such polygon in order, with a triangle of the mesh that is its back. Only a mesh of several
    /// materials has them.
    std::vector<Edge> backs;
    std::vector<Index> parts; ///< For each triangle.
    std::vector<Edge> lines;
    std::vector<Index> lineParts; ///< For each line.
    BoxTree tree;

    // These are empty until its shells are wound.
    std::vector<Shell> shells;
    std::vector<Index> shellOf; ///< For each triangle.
    /// For each side, numbered 3 × triangle + corner, the side of the one other triangle along it, or
    /// noIndex.
    std::vector<Index> twins;

    /// A triangle of the mesh that is the back of a polygon, or else the polygon itself.
    Index polygonBehind(Index polygon) const;

    std::array<Vec3, 3> cornersOf(Index triangle) const {
        const Triangle& corners = triangles[triangle];
        return {points[corners[0]], points[corners[1]], points[corners[2]]};
    }

    Vec3 areaNormalOf(Index triangle) const {
        const Triangle& corners = triangles[triangle];
        return areaNormal(points[corners[0]], points[corners[1]], points[corners[2]]);
    }

    FloatBox boxOf(Index triangle) const {
        FloatBox box;
        for (const Index corner : triangles[triangle])
            box.extend(toFloats(points[corner]));
        return box;
    }
};

/// The positions of a mesh that are in use, recentred and welded.
struct Welding {
    Surface surface;            ///< With no triangles or lines yet.
    std::vector<Index> pointOf; ///< For each position; noIndex if unused.
};

Welding weld(const Mesh& mesh);
Surface makeSurface(const Mesh& mesh, Progress& progress);

/// Surface::epsilon for a mesh whose bounds have this diagonal.
double epsilonOf(const Mesh& mesh, double size);

/// Over its longest side.
double heightOf(const std::array<Vec3, 3>& triangle);

} // namespace epura
