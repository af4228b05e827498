#pragma once

#include "core/geometry/primitive.hpp"

#include <span>
#include <vector>

namespace epura {

/// A flat piece of a mesh, which shows roughly where the true surface faces.
struct FacetSample {
    Vec3 centre, normal;
    double weight = 1; ///< Its area, since the normals of slivers point anywhere.
};

/// What a primitive is fitted to. Exporters put the points on the true surface; the facets only start the
/// fit.
struct Samples {
    std::vector<Vec3> points;
    std::vector<FacetSample> facets;
};

struct PrimitiveFit {
    Primitive primitive;
    double worst = HUGE_VAL; ///< The greatest distance of a point from it.
};

/// What a fit must leave as it is.
struct Held {
    bool direction = false; ///< Of the axis.
    bool position = false;  ///< Of the axis, across it; of a sphere's centre.
    bool radius = false;    ///< Of a cylinder, a sphere or a torus's tube.
};

/// How many numbers fix a primitive of this kind.
std::size_t freedomOf(Primitive::Kind kind);

double worstDistance(const Primitive& primitive, std::span<const Vec3> points);

/// Least squares of the points' distances, by the Levenberg–Marquardt method, from a primitive that is near.
/// It gives up early if it is plain that the points will not come within `goal`.
PrimitiveFit refit(const Primitive& start, std::span<const Vec3> points, Held held = {},
                   double goal = HUGE_VAL);

/// The best primitive of one kind, from no start. A torus is sought about `axes` too, which are those of
/// the faces around it. The search ends at the first fit within `tolerance`.
PrimitiveFit fitPrimitive(Primitive::Kind kind, const Samples& samples, double tolerance,
                          std::span<const Primitive> axes = {});

/// The torus about another primitive's axis that passes nearest to the points.
PrimitiveFit fitTorusAbout(const Primitive& other, std::span<const Vec3> points, double goal);

/// The circle in space through three or more points, as the rim of a cylinder at its origin.
std::optional<Primitive> circleThrough(std::span<const Vec3> points);

} // namespace epura
