#include "core/import/assimp/assimp_reader.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {
namespace {

/// 3DS has z up, and Assimp has laid the scene down so that y is.
Mat4 read3dsConventions(const aiScene& /*scene*/, const Mat4& root, MeshBuilder& builder) {
    builder.mesh.up = UpAxis::Z;
    Mat4 standingUp;
    standingUp << 1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1;
    return standingUp * root;
}

} // namespace

ImportFormat import_formats::threeDsFormat() {
    return {"3ds", "3DS", "image/x-3ds", nullptr, [](const Input& input, Progress& progress) {
                return readWithAssimp(input, {"3ds", read3dsConventions}, progress);
            }};
}

} // namespace epura
