#include "core/display/face_flood.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <unordered_set>

namespace epura {

FaceFlood::FaceFlood(const PreparedMesh& mesh, const std::vector<bool>& isLine)
    : surface_(mesh.surface), isBorder_(mesh.surface.twins.size()) {
    for (std::size_t i = 0; i < isLine.size(); ++i) {
        const auto [one, other] = mesh.edges.hinges[i].faces;
        for (Index side = 3 * one; isLine[i] && side < 3 * one + 3; ++side)
            if (const Index twin = surface_.twins[side]; twin != noIndex && twin / 3 == other)
                isBorder_[side] = isBorder_[twin] = true;
    }
}

std::optional<PickedFace> FaceFlood::around(Index triangle) const {
    PickedFace face;
    std::vector<Index> waiting{triangle};
    std::unordered_set<Index> reached{triangle};
    Vec3 vectorArea = Vec3::Zero();
    while (!waiting.empty()) {
        if (reached.size() > mostTriangles)
            return std::nullopt;
        const Index present = waiting.back();
        waiting.pop_back();
        std::array<Vec3, 3> corners = surface_.cornersOf(present);
        for (Vec3& corner : corners)
            corner += surface_.origin;
        face.triangles.push_back(corners);
        face.firstTriangle = std::min(face.firstTriangle, present);
        const Vec3 half = surface_.areaNormalOf(present) / 2;
        face.area += half.norm();
        vectorArea += half;
        for (Index corner = 0; corner < 3; ++corner) {
            const Index side = 3 * present + corner;
            if (const Index twin = surface_.twins[side]; twin == noIndex || isBorder_[side])
                face.border.push_back({corners[corner], corners[(corner + 1) % 3]});
            else if (reached.insert(twin / 3).second)
                waiting.push_back(twin / 3);
        }
    }
    // The normals of a plane add up without loss.
    face.isPlane = vectorArea.norm() >= cosDegrees(tolerance::flatDegrees) * face.area;
    return face;
}

} // namespace epura
