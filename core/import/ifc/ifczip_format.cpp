#include "core/import/ifc/ifc_reader.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {

ImportFormat import_formats::ifczipFormat() {
    // The name of an archive's first file lies near its start.
    const auto isShownBy = [](const FileSample& file) {
        return file.bytes.starts_with("PK\x03\x04") &&
               (file.extension.starts_with("ifc") || file.says(".ifc"));
    };
    return {"ifczip", "IFC", "model/x-ifc", isShownBy, readIfc};
}

} // namespace epura
