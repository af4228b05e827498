#pragma once

#include "core/recognition/part/found_face.hpp"
#include "core/topology/surface.hpp"

namespace epura {

/// The faces that a mesh's file states, for each part. Neighbours on one surface become one face, as the
/// halves of a hole do, and a spline that is really a primitive becomes that.
std::vector<FaceGroup> statedFaces(const Mesh& mesh, const Surface& surface, Progress& progress);

} // namespace epura
