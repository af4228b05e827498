#include "core/export/export_format.hpp"

#include "core/base/errors.hpp"
#include "core/base/table.hpp"
#include "core/base/text.hpp"
#include "core/export/export_formats.generated.hpp"

namespace epura {

std::span<const ExportFormat> exportFormats() {
    using namespace export_formats;
    return tableOf<ExportFormat, fileCount, svgFormat, dxfFormat>();
}

std::string extensionsOf(std::span<const ExportFormat> formats) {
    std::vector<std::string> extensions = namesOf(formats);
    for (std::string& extension : extensions)
        extension.insert(0, ".");
    return listOfAlternatives(extensions);
}

const ExportFormat& formatFor(const std::filesystem::path& path, std::span<const ExportFormat> formats,
                              const char* parameter) {
    if (const ExportFormat* format = findRow(formats, lowerCase(path.extension().string()).erase(0, 1)))
        return *format;
    throw ParameterError(parameter,
                         "\"" + printable(path.string()) + "\" must end in " + extensionsOf(formats));
}

} // namespace epura
