#pragma once

#include "core/recognition/part/found_face.hpp"
#include "core/topology/shells.hpp"

namespace epura {

/// Divides each shell of a mesh into faces, by fitting.
std::vector<FaceGroup> fitFaces(const Mesh& mesh, const Surface& surface, const Adjacency& adjacency,
                                Progress& progress);

} // namespace epura
