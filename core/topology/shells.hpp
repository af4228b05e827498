#pragma once

#include "core/topology/adjacency.hpp"
#include "core/topology/surface.hpp"

namespace epura {

struct Shells {
    std::vector<Shell> shells;
    std::vector<Index> shellOf;
    /// For each triangle, whether turning it over winds its shell one way: outwards, if that is closed.
    std::vector<std::uint8_t> reversed;
};

Shells findShells(const std::vector<Vec3>& points, const std::vector<Triangle>& triangles,
                  const Adjacency& adjacency);

/// Turns over the triangles that are reversed, and leaves the shells and the twins in the surface.
void windAsShells(Shells shells, std::vector<Index> twins, Surface& surface);

/// Finds the shells of a surface, and winds each one way.
void windShells(Surface& surface);

struct EdgeFlaws {
    std::vector<Edge> open;        ///< With one face.
    std::vector<Edge> nonManifold; ///< With more than two.
};

EdgeFlaws edgeFlawsOf(const Surface& surface);

/// What the surface encloses, whatever its winding, less its cavities. None if it is open.
std::optional<double> volumeOf(const Surface& surface);

} // namespace epura
