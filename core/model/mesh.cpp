#include "core/model/mesh.hpp"

namespace epura {

std::vector<std::uint8_t> positionsInUse(const Mesh& mesh) {
    std::vector<std::uint8_t> used(mesh.positions.size(), 0);
    for (const Triangle& triangle : mesh.triangles)
        used[triangle[0]] = used[triangle[1]] = used[triangle[2]] = 1;
    for (const Edge& line : mesh.lines)
        used[line[0]] = used[line[1]] = 1;
    return used;
}

Box3 boundsOf(const Mesh& mesh) {
    const auto used = positionsInUse(mesh);
    Box3 bounds;
    for (std::size_t i = 0; i < used.size(); ++i)
        if (used[i] != 0)
            bounds.extend(mesh.positions[i]);
    return bounds;
}

double areaOf(const Mesh& mesh) {
    double twice = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        twice += areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).norm();
    return twice / 2;
}

} // namespace epura
