#pragma once

#include "core/model/mesh.hpp"

#include <epura/epura.hpp>

namespace epura {

/// As readModel would give it. Throws std::runtime_error, naming the part and the triangle.
Mesh meshOfParts(const std::vector<MeshPart>& parts, const std::filesystem::path& name);

} // namespace epura
