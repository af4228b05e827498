#include "core/import/import_formats.generated.hpp"
#include "core/import/obj/obj_reader.hpp"

namespace epura {

ImportFormat import_formats::objFormat() {
    return {"obj", "OBJ", "model/obj", nullptr,
            [](const Input& input, Progress& progress) { return readObj(input, progress); }};
}

} // namespace epura
