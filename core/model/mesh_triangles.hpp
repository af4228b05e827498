#pragma once

#include "core/model/mesh.hpp"

namespace epura {

inline std::array<Vec3, 3> cornersAt(const Mesh& mesh, Index triangle) {
    const auto [a, b, c] = mesh.triangles[triangle];
    return {mesh.positions[a], mesh.positions[b], mesh.positions[c]};
}

inline Vec3 areaNormalAt(const Mesh& mesh, Index triangle) {
    const auto [a, b, c] = mesh.triangles[triangle];
    return areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
}

} // namespace epura
