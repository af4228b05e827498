#include "ui/output/drawing_files.hpp"

#include "core/base/table.hpp"
#include "ui/output/painted_formats.generated.hpp"

#include <QImage>
#include <QtCore/QBuffer>

namespace epura {

std::span<const ExportFormat> allExportFormats() {
    using namespace painted_formats;
    static const std::vector<ExportFormat> all = [] {
        const auto painted = tableOf<ExportFormat, fileCount, pdfFormat, pngFormat>();
        std::vector<ExportFormat> formats(exportFormats().begin(), exportFormats().end());
        formats.insert(formats.end(), painted.begin(), painted.end());
        return formats;
    }();
    return all;
}

const ExportFormat& exportFormatOf(const std::filesystem::path& path) {
    return formatFor(path, allExportFormats(), "output");
}

std::string toPng(const QImage& image) {
    constexpr int lightCompression = 80; // Qt's "quality". Its default takes as long as tracing a still.
    QBuffer buffer;
    if (!image.save(&buffer, "PNG", lightCompression))
        throw std::runtime_error("the picture cannot be encoded as PNG");
    return buffer.data().toStdString();
}

} // namespace epura
