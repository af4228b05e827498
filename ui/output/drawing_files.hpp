#pragma once

#include "core/document/outputs.hpp"

class QImage;

namespace epura {

/// The core's formats, and those that Qt paints.
std::span<const ExportFormat> allExportFormats();

/// By its extension. Throws ParameterError about "output".
const ExportFormat& exportFormatOf(const std::filesystem::path& path);

std::string toPng(const QImage& image);

} // namespace epura
