#pragma once

#include "core/document/outputs.hpp"

#include <QPageLayout>

class QImage;
class QPagedPaintDevice;

namespace epura {

enum class DrawingFormat { Svg, Pdf, Dxf, Png };
inline constexpr std::array<std::string_view, 4> drawingSuffixes{"svg", "pdf", "dxf", "png"};

/// By its extension. Throws ParameterError about "output".
DrawingFormat drawingFormatOf(const std::filesystem::path& path);

/// What a single view is enlarged by in this format: a DXF is full size, unless a scale is set.
double enlargementOf(const ViewDrawing& drawn, const PageSetup& page, DrawingFormat format);

/// The bytes of a file. Only a PDF holds more than the first page. PDF and PNG need a QGuiApplication.
std::string encode(const std::vector<Drawing>& pages, DrawingFormat format, const PageSetup& page,
                   double enlargement = 1);

std::string toPng(const QImage& image);

QPageLayout pageLayoutOf(const Drawing& drawing);

/// At 100%, each on paper of its own size if the device takes that.
void printPages(const std::vector<Drawing>& pages, QPagedPaintDevice& device);

} // namespace epura
