#pragma once

#include "core/topology/shells.hpp"

namespace epura {

/// What contacts and candidate edges need to know of each triangle of a surface.
struct FacePlanes {
    FacePlanes(const Surface& surface, const Adjacency& adjacency);

    /// Turns the normals of the triangles that their shells reverse.
    void windAs(const Shells& shells);

    /// Unit length, and at first wound as its triangle is. Zero for a sliver, which is too thin to have a
    /// direction.
    std::vector<Vec3> normals;
    /// One bit for each side that lacks exactly one neighbour with a direction, or whose neighbour is folded
    /// back onto it.
    std::vector<std::uint8_t> openSides;

    bool isSliver(Index triangle) const { return normals[triangle].squaredNorm() == 0; }
};

} // namespace epura
