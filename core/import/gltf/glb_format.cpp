#include "core/import/gltf/gltf_reader.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {

ImportFormat import_formats::glbFormat() {
    const auto isShownBy = [](const FileSample& file) { return file.bytes.starts_with("glTF"); };
    return {"glb", "GLB", "model/gltf-binary", isShownBy, readGltf};
}

} // namespace epura
