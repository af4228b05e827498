#pragma once

#include "core/import/gltf/gltf_materials.hpp"

namespace epura {

/// Where one copy of a glTF mesh stands, and what shape it takes there.
struct GltfPose {
    Mat4 modelFromMesh = Mat4::Identity();
    std::vector<double> morphWeights{};
    /// For each joint of a skin, from the mesh's coordinates to the model's. They replace `modelFromMesh`.
    std::vector<Mat4> joints{};
};

/// Adds a primitive's triangles or lines to the part that was placed last.
void addGltfPrimitive(const tinygltf::Primitive& primitive, const GltfPose& pose, const GltfLook& look,
                      const GltfFile& file, GltfAccessors& accessors, MeshBuilder& builder);

} // namespace epura
