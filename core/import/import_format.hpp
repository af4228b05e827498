#pragma once

#include "core/base/progress.hpp"
#include "core/import/file_sample.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// A format that models are read from. The Open dialog, the man page and the desktop's file types all come
/// from here.
struct ImportFormat {
    std::string_view name; ///< Its extension, in lower case and without the dot.
    std::string_view title;
    std::string_view mimeType;
    /// Whether the contents show the format beyond doubt. Null if they cannot.
    bool (*isShownBy)(const FileSample&);
    /// Leaves polygons as fans. Throws FileError.
    Mesh (*read)(const Input&, Progress&);
};

std::span<const ImportFormat> importFormats();

/// Judges by the contents first and by the extension second. Throws FileError, saying what the file
/// appears to be, if it is no mesh that can be read.
const ImportFormat& formatOf(const Input& input);

} // namespace epura
