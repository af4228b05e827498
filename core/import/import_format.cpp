#include "core/import/import_format.hpp"

#include "core/base/table.hpp"
#include "core/import/foreign_files.hpp"
#include "core/import/import_formats.generated.hpp"
#include "core/import/limits.hpp"

namespace epura {

std::span<const ImportFormat> importFormats() {
    using namespace import_formats;
    return tableOf<ImportFormat, fileCount, objFormat, stlFormat, plyFormat, gltfFormat, glbFormat,
                   threeMfFormat, stepFormat, stpFormat, ifcFormat, ifczipFormat, colladaFormat, fbxFormat,
                   threeDsFormat>();
}

const ImportFormat& formatOf(const Input& input) {
    const FileSample file(input);
    if (file.text.empty() && file.size <= FileSample::length)
        refuse(input.path(), "the file is empty");
    for (const ImportFormat& format : importFormats())
        if (format.isShownBy != nullptr && format.isShownBy(file))
            return format;
    if (const char* kind = asForeignFile(file))
        refuse(input.path(), std::string("it appears to be ") + kind);

    // OBJ has no signature, so any text that is nothing else is tried as that.
    const ImportFormat* obj = findRow(importFormats(), "obj");
    if (const ImportFormat* named = findRow(importFormats(), file.extension);
        named != nullptr && named != obj)
        return *named;
    if (!file.text.empty() && file.isBinary())
        refuse(input.path(), "it appears to be binary data, in no mesh format that Epura reads");
    return *obj;
}

} // namespace epura
