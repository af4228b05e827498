#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"
#include "core/import/mesh_builder.hpp"

struct aiScene;

namespace epura {

/// A file as it is handed to Assimp.
///
/// Assimp works in single precision. A format that is rewritten anyway can keep its doubles out of Assimp's
/// hands: it puts them into these tables, and leaves their row numbers in the file, which floats hold
/// exactly.
struct AssimpFile {
    std::string bytes;
    std::vector<double> coordinates{}; ///< If there are any, each coordinate of a vertex is a row of this.
    std::vector<Mat4> transforms{};    ///< If there are any, each node's shift along x is a row of this.
};

/// How one format's scenes differ from another's once Assimp has read them.
struct AssimpDialect {
    std::string_view extension; ///< Assimp picks its importer by it.
    /// States the file's unit and up axis, and returns what is left of the root's transform once Assimp's own
    /// turning and scaling of the whole scene is undone.
    Mat4 (*readConventions)(const aiScene& scene, const Mat4& root, MeshBuilder& builder);
    /// Rewrites what Assimp would refuse or misread. Null if it gets the file as it is.
    AssimpFile (*rewrite)(const Input& input) = nullptr;
    /// For glTF 1.0. Colours are linear, the last material is Assimp's own, a mesh NAME is split into NAME-0,
    /// NAME-1 and so on, and a lone top node is the root.
    bool isGltf = false;
};

/// Reads in a child process, so that a crash of Assimp costs nothing. Throws FileError.
Mesh readWithAssimp(const Input& input, const AssimpDialect& dialect, Progress& progress);

/// The same, for a caller that is such a child already.
Mesh importWithAssimp(const Input& input, const AssimpDialect& dialect);

} // namespace epura
