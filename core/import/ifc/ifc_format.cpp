#include "core/import/ifc/ifc_reader.hpp"
#include "core/import/import_formats.generated.hpp"

namespace epura {

ImportFormat import_formats::ifcFormat() {
    return {"ifc", "IFC", "model/x-ifc", isIfcText, readIfc};
}

} // namespace epura
