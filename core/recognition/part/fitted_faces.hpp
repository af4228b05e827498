#pragma once

#include "core/recognition/part/found_face.hpp"

namespace epura {

/// Divides each shell of a mesh into faces, by fitting. See findFaces for the shells that are passed over.
std::vector<FaceGroup> fitFaces(const Mesh& mesh, const Surface& surface,
                                const std::vector<std::uint8_t>& isPassedOver, Progress& progress);

} // namespace epura
