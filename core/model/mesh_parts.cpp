#include "core/model/mesh_parts.hpp"

#include "core/model/stated_building.hpp"

namespace epura {

std::size_t slotOf(const Mesh& mesh, const Run& run) {
    return std::min<std::size_t>(run.part, mesh.parts.size());
}

std::vector<PartExtent> partExtentsOf(const Mesh& mesh) {
    std::vector<PartExtent> extents(mesh.parts.size() + 1);
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        PartExtent& extent = extents[slotOf(mesh, mesh.runs[run])];
        for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle) {
            const auto [a, b, c] = mesh.triangles[triangle];
            extent.bounds.extend(mesh.positions[a]).extend(mesh.positions[b]).extend(mesh.positions[c]);
            extent.area += areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).norm() / 2;
        }
        for (Index line = mesh.runs[run].firstLine; line < endOfLines(mesh, run); ++line)
            extent.bounds.extend(mesh.positions[mesh.lines[line][0]])
                .extend(mesh.positions[mesh.lines[line][1]]);
    }
    return extents;
}

const Element* elementOf(const Mesh& mesh, Index part) {
    return mesh.stated && part < mesh.stated->elements.size() ? &mesh.stated->elements[part] : nullptr;
}

PartKind kindOf(const Mesh& mesh, Index part) {
    return part < mesh.parts.size() ? mesh.parts[part].kind : PartKind::Other;
}

const Run& runOf(const Mesh& mesh, Index triangle) {
    EPURA_ASSERT(triangle < mesh.triangles.size());
    return *(std::partition_point(mesh.runs.begin(), mesh.runs.end(),
                                  [&](const Run& run) { return run.firstTriangle <= triangle; }) -
             1);
}

Mesh withoutFaces(const Mesh& mesh) {
    Mesh bare;
    bare.positions = mesh.positions;
    bare.normals = mesh.normals;
    bare.uvs = mesh.uvs;
    bare.colours = mesh.colours;
    bare.parts = mesh.parts;
    bare.assemblies = mesh.assemblies;
    bare.definitions = mesh.definitions;
    bare.materials = mesh.materials;
    bare.stated = mesh.stated;
    bare.building = mesh.building;
    bare.units = mesh.units;
    bare.up = mesh.up;
    return bare;
}

void beginRun(Mesh& mesh, Run run) {
    run.firstTriangle = countOf(mesh.triangles);
    run.firstLine = countOf(mesh.lines);
    mesh.runs.push_back(run);
}

void copyTriangle(const Mesh& from, Index triangle, Mesh& to) {
    to.triangles.push_back(from.triangles[triangle]);
    to.continuesFace.push_back(from.continuesFace[triangle]);
    if (!from.normalCorners.empty())
        to.normalCorners.push_back(from.normalCorners[triangle]);
    if (!from.uvCorners.empty())
        to.uvCorners.push_back(from.uvCorners[triangle]);
}

Index endOfLines(const Mesh& mesh, std::size_t run) {
    return run + 1 < mesh.runs.size() ? mesh.runs[run + 1].firstLine : countOf(mesh.lines);
}

} // namespace epura
