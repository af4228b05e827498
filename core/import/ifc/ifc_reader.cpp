#include "core/import/ifc/ifc_reader.hpp"

#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"

namespace epura {

bool isIfcText(const FileSample& file) {
    return file.text.starts_with("iso-10303-21") &&
           (file.extension.starts_with("ifc") || file.says("('ifc2x") || file.says("('ifc4"));
}

Mesh readIfc(const Input& input, Progress& progress) {
    const std::optional<std::filesystem::path> helper = findHelperProgram("epura-read-ifc");
    if (!helper)
        refuse(input.path(),
               "IFC files are read by the helper program epura-read-ifc, which this copy of Epura "
               "lacks. Build Epura with EPURA_IFC on, or export the model as OBJ or glTF");
    return readInHelperProgram(*helper, input, progress);
}

} // namespace epura
