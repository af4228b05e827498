#include "core/import/ifc/ifc_reader.hpp"
#include "core/import/import_formats.generated.hpp"
#include "core/import/step/step_reader.hpp"

namespace epura {

ImportFormat import_formats::stepFormat() {
    // IFC is written in the same notation.
    const auto isShownBy = [](const FileSample& file) {
        return file.text.starts_with("iso-10303-21") && !isIfcText(file);
    };
    return {"step", "STEP", "model/step", isShownBy, readStep};
}

} // namespace epura
