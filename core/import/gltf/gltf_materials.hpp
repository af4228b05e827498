#pragma once

#include "core/import/gltf/gltf_accessors.hpp"
#include "core/import/mesh_builder.hpp"

namespace epura {

/// A glTF material once it is among the mesh's, and what its primitives' vertices need from it.
struct GltfLook {
    Index material = noIndex;
    Vec3 factor = Vec3::Ones(); ///< Linear. It multiplies the vertices' colours.
    int uvSet = 0;              ///< The N of the attribute TEXCOORD_N that its texture goes by.
    /// From that attribute to the mesh's texture points, whose v runs up.
    Eigen::Affine2d uvFromAttribute = Eigen::Translation2d(0, 1) * Eigen::Scaling(1.0, -1.0);
};

/// Adds each of a file's materials to the mesh when it is first used.
class GltfMaterials {
public:
    GltfMaterials(const GltfFile& file, GltfAccessors& accessors, MeshBuilder& builder)
        : file_(file), accessors_(accessors), builder_(builder) {}

    /// -1 stands for no material.
    const GltfLook& lookOf(int material);

private:
    GltfLook add(const tinygltf::Material& source);
    std::optional<Texture> textureOf(int number);

    const GltfFile& file_;
    GltfAccessors& accessors_;
    MeshBuilder& builder_;
    std::map<int, GltfLook> looks_;
};

/// glTF's colours are linear, and the mesh's are sRGB.
Vec3 srgbOfGltfColour(const Vec3& linear);

} // namespace epura
