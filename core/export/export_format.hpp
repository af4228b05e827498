#pragma once

#include "core/drawing/drawing.hpp"

#include <filesystem>

namespace epura {

struct ExportOptions {
    double enlargement = 1;       ///< Of every length, in a format that is full size.
    std::optional<Vec2> pixels{}; ///< The size of a raster picture.
    double dpi = 200;             ///< Its resolution, where no size is set.
};

/// A format that drawings are written in. The commands, the Export dialog and the library all go by it.
struct ExportFormat {
    std::string_view name; ///< Its extension, in lower case and without the dot.
    /// The bytes of a file.
    std::string (*encode)(std::span<const Drawing> pages, const ExportOptions& options);
    bool holdsManyPages = false; ///< Otherwise it is given one.
    bool isFullSize = false; ///< A single view is written 1:1 unless a scale is set, as CAD programs expect.
    bool isRaster = false;
    bool needsQt = false; ///< Whether there must be a QGuiApplication.
    bool holdsPhotograph = true;
};

/// Those that need no Qt.
std::span<const ExportFormat> exportFormats();

/// As ".svg or .dxf".
std::string extensionsOf(std::span<const ExportFormat> formats);

/// By the path's extension. Throws ParameterError about `parameter` if it is that of none of `formats`.
const ExportFormat& formatFor(const std::filesystem::path& path, std::span<const ExportFormat> formats,
                              const char* parameter);

} // namespace epura
