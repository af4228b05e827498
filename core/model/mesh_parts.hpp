#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// Which of a mesh's parts are meant by some names, each that of a group or of the object that holds it.
class PartSet {
public:
    PartSet(const Mesh& mesh, const std::vector<std::string>& names);

    bool has(Index part) const { return part != noIndex && members_[part] != 0; }

private:
    std::vector<std::uint8_t> members_;
};

/// Throws ParameterError about `flag`, listing some parts, if a name means none.
void requireParts(const Mesh& mesh, const std::vector<std::string>& names, const char* flag);

/// The run that a triangle lies in.
const Run& runOf(const Mesh& mesh, Index triangle);

/// The same vertices, parts and materials, with no triangles, lines or runs.
Mesh withoutFaces(const Mesh& mesh);

/// Begins a run like `run` at the mesh's end.
void beginRun(Mesh& mesh, Run run);

/// Appends one triangle of a mesh that has the same vertices.
void copyTriangle(const Mesh& from, Index triangle, Mesh& to);

/// One past the last line of a run.
Index endOfLines(const Mesh& mesh, std::size_t run);

} // namespace epura
