#include "core/import/assimp/assimp_reader.hpp"
#include "core/import/import_formats.generated.hpp"

#include <assimp/scene.h>

namespace epura {
namespace {

/// 0 if the file lacks it. Its type differs between versions of Assimp.
double globalSetting(const aiScene& scene, const std::string& key) {
    float single = 0;
    double precise = 0;
    std::int32_t whole = 0;
    if (const aiMetadata* data = scene.mMetaData;
        data != nullptr && !data->Get(key, single) && !data->Get(key, precise))
        data->Get(key, whole);
    return single + precise + whole;
}

Mat4 readFbxConventions(const aiScene& scene, const Mat4& /*root*/, MeshBuilder& builder) {
    builder.setUnit(millimetresIn(Unit::Centimetre) * globalSetting(scene, "UnitScaleFactor"));
    const double upAxis = globalSetting(scene, "UpAxis");
    builder.mesh.up = upAxis == axisIndex(UpAxis::Z) ? UpAxis::Z : UpAxis::Y;
    builder.mesh.upStated = upAxis > 0 && globalSetting(scene, "UpAxisSign") >= 0;
    return Mat4::Identity(); // An FBX root has no transform of its own.
}

} // namespace

ImportFormat import_formats::fbxFormat() {
    const auto isShownBy = [](const FileSample& file) {
        return file.text.starts_with("kaydara fbx") || file.text.starts_with("; fbx");
    };
    return {"fbx", "FBX", "model/x-fbx", isShownBy, [](const Input& input, Progress& progress) {
                return readWithAssimp(input, {"fbx", readFbxConventions}, progress);
            }};
}

} // namespace epura
