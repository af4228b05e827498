#pragma once

#include "core/import/file_kind.hpp"
#include "core/model/mesh.hpp"

struct aiScene;

namespace epura {

/// Applies a scene's node transforms and instances. The result is in the file's own coordinates: where
/// Assimp has turned or scaled the whole scene, that is undone and stated as the up axis and the unit.
Mesh flattenScene(const aiScene& scene, Format format, const std::filesystem::path& path);

} // namespace epura
