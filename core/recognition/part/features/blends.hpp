#pragma once

#include "core/recognition/part/features/recesses.hpp"

namespace epura {

/// A narrow plane or cone that takes the place of a square edge.
struct Chamfer {
    Index face;
    std::array<double, 2> legs; ///< How far it cuts back along each neighbour, the longer first.

    /// In degrees, from the longer leg.
    double angle() const;
};

/// A cylinder or a torus that rounds an edge.
struct Fillet {
    Index face;
    double radius;
};

/// Countersinks are left to their holes.
std::vector<Chamfer> findChamfers(const Faces& faces, const std::vector<Hole>& holes);

std::vector<Fillet> findFillets(const Faces& faces);

} // namespace epura
