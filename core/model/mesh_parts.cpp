#include "core/model/mesh_parts.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

#include <set>

namespace epura {

PartSet::PartSet(const Mesh& mesh, const std::vector<std::string>& names) {
    const std::set<std::string_view> wanted(names.begin(), names.end());
    for (const Part& part : mesh.parts)
        members_.push_back(
            wanted.contains(part.name) || (!part.object.empty() && wanted.contains(part.object)) ? 1 : 0);
}

void requireParts(const Mesh& mesh, const std::vector<std::string>& names, const char* flag) {
    for (const std::string& name : names) {
        if (std::any_of(mesh.parts.begin(), mesh.parts.end(),
                        [&](const Part& part) { return part.name == name || part.object == name; }))
            continue;
        constexpr std::size_t mostListed = 8;
        std::string known;
        for (std::size_t i = 0; i < std::min(mesh.parts.size(), mostListed); ++i)
            known += (i == 0 ? "; it has " : ", ") + printable(mesh.parts[i].name);
        throw ParameterError(
            flag, "the model has no part \"" + printable(name) + "\"" + known +
                      (mesh.parts.size() > mostListed ? " and more: see \"epura info --json\"" : ""));
    }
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
    bare.materials = mesh.materials;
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
