#include "core/import/collada/collada_rewriting.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {
namespace {

/// Assimp has put the file's unit and up axis into the root's transform.
Mat4 readColladaConventions(const aiScene& /*scene*/, const Mat4& root, MeshBuilder& builder) {
    const double metres = root.col(0).norm();
    builder.setUnit(millimetresIn(Unit::Metre) * metres);
    builder.mesh.up = root(1, 2) > metres / 2 ? UpAxis::Z : UpAxis::Y;
    const Mat4 turn = scaling(1 / metres, 1 / metres, 1 / metres) * root;
    // Only X_UP, which Epura lacks, stays turned.
    return root(0, 0) > metres / 2 ? Mat4::Identity() : Mat4(turn.array().round());
}

} // namespace

ImportFormat import_formats::colladaFormat() {
    const auto isShownBy = [](const FileSample& file) {
        return file.text.starts_with('<') && file.says("<collada");
    };
    return {"dae", "COLLADA", "model/vnd.collada+xml", isShownBy, [](const Input& input, Progress& progress) {
                return readWithAssimp(input,
                                      {.extension = "dae",
                                       .readConventions = readColladaConventions,
                                       .rewrite = rewriteCollada},
                                      progress);
            }};
}

} // namespace epura
