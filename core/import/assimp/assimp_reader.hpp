#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"
#include "core/import/mesh_builder.hpp"

struct aiScene;

namespace epura {

/// How one format's scenes differ from another's once Assimp has read them.
struct AssimpDialect {
    std::string_view extension; ///< Assimp picks its importer by it.
    /// States the file's unit and up axis, and returns what is left of the root's transform once Assimp's own
    /// turning and scaling of the whole scene is undone.
    Mat4 (*readConventions)(const aiScene& scene, const Mat4& root, MeshBuilder& builder);
    bool isXml = false; ///< Assimp reads only UTF-8, so the file is converted first.
    /// Colours are linear, opacity counts only where it is blended, and Assimp's default material is the
    /// last.
    bool hasGltfMaterials = false;
    /// Assimp splits a mesh NAME into its primitives NAME-0, NAME-1 and so on, and a lone top node is the
    /// root.
    bool hasGltfNodes = false;
};

/// Reads in a child process, so that a crash of Assimp costs nothing. Throws FileError.
Mesh readWithAssimp(const Input& input, const AssimpDialect& dialect, Progress& progress);

} // namespace epura
