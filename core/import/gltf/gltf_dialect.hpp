#pragma once

#include "core/import/assimp/assimp_reader.hpp"

namespace epura {

/// glTF is always in metres, with y up.
inline AssimpDialect gltfDialect(std::string_view extension) {
    const auto readConventions = [](const aiScene& /*scene*/, const Mat4& root, MeshBuilder& builder) {
        builder.setUnit(millimetresIn(Unit::Metre));
        return root;
    };
    return {.extension = extension,
            .readConventions = readConventions,
            .hasGltfMaterials = true,
            .hasGltfNodes = true};
}

} // namespace epura
