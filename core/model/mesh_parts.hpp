#pragma once

#include "core/model/mesh.hpp"

namespace epura {

struct PartExtent {
    Box3 bounds; ///< Empty for a part that is left out.
    double area = 0;
};

/// For each part, and last for what belongs to none.
std::vector<PartExtent> partExtentsOf(const Mesh& mesh);

/// A run's place in such a list.
std::size_t slotOf(const Mesh& mesh, const Run& run);

struct Element;

/// What the file states of a part of a building; null if nothing.
const Element* elementOf(const Mesh& mesh, Index part);

/// Other for what belongs to no part.
PartKind kindOf(const Mesh& mesh, Index part);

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
