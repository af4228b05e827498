#include "core/import/import_formats.generated.hpp"
#include "core/import/step/step_reader.hpp"

namespace epura {

ImportFormat import_formats::stpFormat() {
    return {"stp", "STEP", "model/step", nullptr, readStep};
}

} // namespace epura
