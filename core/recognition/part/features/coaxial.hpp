#pragma once

#include "core/recognition/part/faces.hpp"
#include "core/recognition/part/sweep.hpp"

namespace epura {

/// Faces that lie side by side on one surface, and together go most of the way round an axis.
struct Band {
    std::vector<Index> faces;
    Primitive::Kind kind = Primitive::Cylinder;
    bool facesAxis = false; ///< It is the wall of a hollow, and not of a shaft.
    Interval along{};       ///< Heights on the shared axis.
    Interval radii{};       ///< At those two heights.

    double length() const { return along.to - along.from; }
};

/// The bands of one part about one axis, in order of height.
struct Coaxial {
    Primitive axis;
    Index part = noIndex;
    double precision = 0;
    std::vector<Band> bands;

    Vec3 at(double height) const { return axis.origin + height * axis.axis; }
};

/// Each axis points the way in which its largest component is positive.
std::vector<Coaxial> findCoaxials(const Faces& faces);

/// What lies beyond one end of some faces about an axis.
struct BandEnd {
    bool isClosed = false; ///< The faces end in a valley, as at a hole's floor or a boss's foot, or in a tip.
    double height = 0;     ///< Where the axis meets the face that they end on, or else how far they reach.
};

/// `way` is 1 for the higher end, and -1 for the lower.
BandEnd endOf(const Faces& faces, const Band& band, const Primitive& axis, double way);

/// What each of some faces covers of a turn about the axis that they share, whichever way their own axes
/// point.
std::vector<Sweep> sweepsOf(const Faces& faces, const std::vector<Index>& numbers, const Vec3& axis);

/// A direction or its opposite, whichever has its largest component positive.
Vec3 upright(const Vec3& direction);

} // namespace epura
