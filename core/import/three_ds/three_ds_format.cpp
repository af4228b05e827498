#include "core/import/assimp/assimp_reader.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {
namespace {

/// 3DS has z up. Assimp has laid the scene down so that y is, and has divided it by the master scale.
Mat4 read3dsConventions(const aiScene& /*scene*/, const Mat4& root, MeshBuilder& builder) {
    builder.mesh.up = UpAxis::Z;
    // The master scale is the file's unit in inches. Most exporters write 1 whatever the unit is.
    const double millimetres = millimetresIn(Unit::Inch) / root.col(0).norm();
    if (const std::optional<Unit> unit = unitOfLength(millimetres); unit && unit != Unit::Inch)
        builder.setUnit(millimetres);
    return Mat4::Identity();
}

} // namespace

ImportFormat import_formats::threeDsFormat() {
    return {"3ds", "3DS", "image/x-3ds", nullptr, [](const Input& input, Progress& progress) {
                return readWithAssimp(input, {"3ds", read3dsConventions}, progress);
            }};
}

} // namespace epura
