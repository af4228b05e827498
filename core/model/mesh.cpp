#include "core/model/mesh.hpp"

#include <algorithm>

namespace epura {
namespace {

template <class Corners>
bool allAreUnder(const std::vector<Corners>& items, std::size_t count) {
    return std::all_of(items.begin(), items.end(), [&](const Corners& corners) {
        return *std::max_element(corners.begin(), corners.end()) < count;
    });
}

bool isUnderOrNone(Index index, std::size_t count) {
    return index < count || index == noIndex;
}

bool attributesFit(const std::vector<Triangle>& corners, std::size_t attributeCount, const Mesh& mesh) {
    return (corners.empty() || corners.size() == mesh.triangles.size()) &&
           std::all_of(corners.begin(), corners.end(), [&](const Triangle& triangle) {
               return std::all_of(triangle.begin(), triangle.end(),
                                  [&](Index corner) { return isUnderOrNone(corner, attributeCount); });
           });
}

bool facesFit(const Mesh& mesh) {
    return mesh.faceOf.empty() ||
           (mesh.faceOf.size() == mesh.triangles.size() &&
            allAreUnder(mesh.normalCorners, mesh.normals.size()) &&
            mesh.normalCorners.size() == mesh.triangles.size() &&
            *std::max_element(mesh.faceOf.begin(), mesh.faceOf.end()) < mesh.faces.size());
}

bool runsFit(const Mesh& mesh) {
    if (mesh.runs.empty())
        return mesh.triangles.empty() && mesh.lines.empty();
    for (std::size_t number = 0; number < mesh.runs.size(); ++number) {
        const Run& run = mesh.runs[number];
        if (run.firstTriangle > mesh.endOfRun(number) || !isUnderOrNone(run.part, mesh.parts.size()) ||
            !isUnderOrNone(run.material, mesh.materials.size()))
            return false;
    }
    return mesh.runs.front().firstTriangle == 0 && mesh.runs.front().firstLine == 0;
}

bool treeFits(const Mesh& mesh) {
    for (Index number = 0; number < mesh.assemblies.size(); ++number)
        if (!isUnderOrNone(mesh.assemblies[number].parent, number))
            return false;
    return std::all_of(mesh.parts.begin(), mesh.parts.end(), [&](const Part& part) {
        return isUnderOrNone(part.parent, mesh.assemblies.size()) &&
               isUnderOrNone(part.definition, mesh.definitions.size());
    });
}

} // namespace

bool isWellFormed(const Mesh& mesh) {
    return allAreUnder(mesh.triangles, mesh.positions.size()) &&
           allAreUnder(mesh.lines, mesh.positions.size()) &&
           mesh.continuesFace.size() == mesh.triangles.size() &&
           attributesFit(mesh.normalCorners, mesh.normals.size(), mesh) &&
           attributesFit(mesh.uvCorners, mesh.uvs.size(), mesh) &&
           (mesh.colours.empty() || mesh.colours.size() == mesh.positions.size()) && runsFit(mesh) &&
           facesFit(mesh) && treeFits(mesh) &&
           (boundsOf(mesh).isEmpty() || boundsOf(mesh).sizes().allFinite());
}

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

const Material& materialOf(const Mesh& mesh, const Run& run) {
    static const Material none;
    return run.material == noIndex ? none : mesh.materials[run.material];
}

bool hasTexturePoints(const Mesh& mesh, const Run& run) {
    return run.firstTriangle < mesh.uvCorners.size() && mesh.uvCorners[run.firstTriangle][0] != noIndex;
}

double areaOf(const Mesh& mesh) {
    double twice = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        twice += areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).norm();
    return twice / 2;
}

} // namespace epura
