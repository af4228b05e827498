#pragma once

#include "core/display/pick.hpp"
#include "core/topology/prepared_mesh.hpp"

namespace epura {

/// Finds the face around a triangle, by a flood fill that stops at drawn lines. It does not own the mesh.
class FaceFlood {
public:
    /// So that pointing at a smooth scan takes no time.
    static constexpr std::size_t mostTriangles = 20'000;

    /// `isLine` says for each of the mesh's hinges whether it is drawn.
    FaceFlood(const PreparedMesh& mesh, const std::vector<bool>& isLine);

    /// Without its cylinder, which only the faces know. None if it has more than `mostTriangles`.
    std::optional<PickedFace> around(Index triangle) const;

private:
    const Surface& surface_;
    std::vector<bool> isBorder_; ///< For each side, numbered 3 × triangle + corner.
};

} // namespace epura
