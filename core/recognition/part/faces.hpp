#pragma once

#include "core/geometry/primitive.hpp"
#include "core/topology/surface.hpp"

#include <span>

namespace epura {

/// A piece of a part's surface, as a CAD program has it. All is in the model's coordinates.
struct Face {
    Primitive primitive;  ///< A plane's axis points out of the material.
    bool concave = false; ///< The material lies outside a curved primitive, as it does round a hole.
    Index part = noIndex;
    Index shell = noIndex; ///< Faces that are joined by edges share it.
    double area = 0;
    Vec3 centroid = Vec3::Zero();
    Box3 bounds{};
    double precision = 0; ///< Its lengths are this exact, or better.

    // What it covers of a cylinder, a cone or a torus.
    Interval along{};          ///< Heights along the axis, from the primitive's origin.
    Vec3 start = Vec3::Zero(); ///< The spoke from which it runs anticlockwise about the axis.
    double sweep = 0;          ///< In radians.

    Vec3 outwardsAt(const Vec3& point) const { return (concave ? -1 : 1) * primitive.normalAt(point); }
    Vec3 onAxisAt(double height) const { return primitive.origin + height * primitive.axis; }

    /// Whether it passes a direction from its axis, or comes within `slack` radians of it.
    bool spans(const Vec3& spoke, double slack = 0) const {
        return Arc3{primitive.origin, primitive.axis, 1, start, sweep}.spans(spoke, slack);
    }
};

/// Where two faces meet, from corner to corner, or where one ends.
struct FaceEdge {
    enum Join : std::uint8_t {
        Convex,
        Concave,
        Tangent,
        Flush, ///< The faces lie on one surface, or may well do so.
        Open   ///< No single face lies across it. A line of the file has none on either side.
    };

    std::array<Index, 2> faces{noIndex, noIndex};
    Join join = Open;
    Index firstPoint = 0, pointCount = 0;
    Index arc = noIndex; ///< If it runs along a circle.

    Index across(Index face) const { return faces[0] == face ? faces[1] : faces[0]; }
};

/// The boundary representation of a mesh, as far as it can be told. What is not sure is free-form.
struct Faces {
    /// The edge along which two polygons of the mesh meet.
    struct Meeting {
        Edge polygons; ///< The first triangle of each, the lesser first.
        Index edge;
    };

    std::vector<Face> faces;
    std::vector<FaceEdge> edges;
    std::vector<Vec3> edgePoints;
    std::vector<Arc3> arcs;
    bool areStated = false; ///< By the file. Even a free-form face is then known to be smooth.

    std::vector<Index> faceOfPolygon; ///< By a polygon's first triangle in the mesh.
    std::vector<Meeting> meetings;    ///< In order of their polygons.
    std::vector<Index> edgesByFace, edgeStarts;

    std::span<const Vec3> pointsOf(const FaceEdge& edge) const {
        return std::span(edgePoints).subspan(edge.firstPoint, edge.pointCount);
    }

    std::span<const Index> edgesOf(Index face) const {
        return std::span(edgesByFace).subspan(edgeStarts[face], edgeStarts[face + 1] - edgeStarts[face]);
    }

    /// noIndex if they share no edge between faces.
    Index edgeBetween(Index polygon, Index otherPolygon) const;

    /// The points of arcs that lie furthest along a direction. With the mesh's vertices, they
    /// give the true extent of the model, which its facets fall short of.
    std::vector<Vec3> furthestAlong(const Vec3& direction) const;
};

/// `surface` is that of `mesh`, with each shell wound one way. Slow. The result is the same on any number of
/// threads. `isPassedOver` is empty, or marks shells in which no faces are to be fitted.
Faces findFaces(const Mesh& mesh, const Surface& surface, Progress& progress,
                const std::vector<std::uint8_t>& isPassedOver = {});

} // namespace epura
