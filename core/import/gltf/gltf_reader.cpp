#include "core/import/gltf/gltf_reader.hpp"

#include "core/import/assimp/assimp_reader.hpp"
#include "core/import/gltf/gltf_scene.hpp"
#include "core/import/isolation.hpp"

namespace epura {
namespace {

Mat4 readGltf1Conventions(const aiScene& /*scene*/, const Mat4& root, MeshBuilder& builder) {
    builder.setUnit(millimetresIn(Unit::Metre));
    return root;
}

} // namespace

Mesh readGltf(const Input& input, Progress& progress) {
    const auto read = [&] {
        const GltfFile file(input);
        if (file.isVersion1())
            return importWithAssimp(
                input, {.extension = "gltf", .readConventions = readGltf1Conventions, .isGltf = true});
        return meshOfScene(file);
    };
    return readInChildProcess(input.path(), read, progress);
}

} // namespace epura
