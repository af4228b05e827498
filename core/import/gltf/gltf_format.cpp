#include "core/import/gltf/gltf_reader.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {

ImportFormat import_formats::gltfFormat() {
    const auto isShownBy = [](const FileSample& file) {
        return file.text.starts_with('{') && file.says("\"asset\"");
    };
    return {"gltf", "glTF", "model/gltf+json", isShownBy, readGltf};
}

} // namespace epura
