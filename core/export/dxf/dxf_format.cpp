#include "core/export/dxf/dxf_writer.hpp"
#include "core/export/export_formats.generated.hpp"

namespace epura {

ExportFormat export_formats::dxfFormat() {
    const auto encode = [](std::span<const Drawing> pages, const ExportOptions& options) {
        return toDxf(pages.front(), options.enlargement);
    };
    return {.name = "dxf", .encode = encode, .isFullSize = true, .holdsPhotograph = false};
}

} // namespace epura
