#pragma once

#include "core/geometry/paths.hpp"

#include <optional>

namespace epura {

/// Part of a circle. Angles are radians, from x towards y.
struct Arc {
    Vec2 centre;
    double radius = 0;
    double start = 0, sweep = 0; ///< The sweep may be negative.
    double step = 0;             ///< The widest angle of the facets that it stands for.

    Vec2 at(double angle) const { return centre + radius * Vec2(std::cos(angle), std::sin(angle)); }
    bool spans(double angle, double slack = 0) const;
};

/// A path whose pieces may be arcs. A closed one ends with its first point.
struct Curve {
    std::vector<Vec2> points;
    /// For each piece, the tangent of a quarter of its sweep: 0 for a straight one, ±1 for a half circle.
    std::vector<double> bulges;
    /// An arc stands for what its middle facet did.
    std::vector<SourceChange> sources{};

    /// As one piece, or as two halves if it is over half a circle.
    static Curve of(const Arc& arc);
    static Curve circle(const Vec2& centre, double radius);

    /// Of a piece that is not straight.
    Arc arcOf(std::size_t piece) const;

    /// The one arc or circle that it is, if it is no more.
    std::optional<Arc> asArc() const;
};

struct FittedLines {
    Paths straight;
    std::vector<Curve> curves;
    std::vector<Arc> arcs; ///< Those of the curves.

    /// To `straight` if it has no arc.
    void add(Curve curve);
};

/// Replaces runs of three or more facets by the arc through their corners, where those lie on a circle
/// and no facet spans over 30°. Drops what is left of the facets of circles behind the arcs, and behind
/// `over`, which were fitted before.
FittedLines fitArcs(const Paths& paths, const std::vector<Arc>& over = {});

/// How far a corner may lie off a circle on the page and still be on it.
double radialTolerance(double radius);

} // namespace epura
