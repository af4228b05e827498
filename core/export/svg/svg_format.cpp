#include "core/export/export_formats.generated.hpp"
#include "core/export/svg/svg_writer.hpp"

namespace epura {

ExportFormat export_formats::svgFormat() {
    const auto encode = [](std::span<const Drawing> pages, const ExportOptions&) {
        return toSvg(pages.front());
    };
    return {.name = "svg", .encode = encode};
}

} // namespace epura
