#include "core/drawing/svg_writer.hpp"

#include "core/base/text.hpp"

#include <fmt/format.h>

#include <charconv>

namespace epura {
namespace {

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char letter : printable(text)) {
        if (letter == '<' || letter == '>' || letter == '&' || letter == '"')
            safe += fmt::format("&#{};", static_cast<int>(letter));
        else
            safe += letter;
    }
    return safe;
}

/// Three decimals, through integers: several times faster than formatting a double, and never "-0".
void appendMillimetres(std::string& svg, double value) {
    const long long micrometres = std::llround(value * 1000);
    if (micrometres < 0)
        svg += '-';
    std::array<char, 32> digits{};
    char* point = std::to_chars(digits.begin(), digits.end() - 4, std::abs(micrometres) / 1000).ptr;
    char* end = std::to_chars(point, point + 4, 1000 + std::abs(micrometres) % 1000).ptr;
    *point = '.';
    svg.append(digits.data(), end);
}

void appendPath(std::string& svg, std::span<const Vec2> path) {
    const bool closed = isClosed(path);
    svg += "<path d=\"";
    for (std::size_t i = 0; i < path.size() - (closed ? 1 : 0); ++i) {
        svg += i == 0 ? 'M' : 'L';
        appendMillimetres(svg, path[i].x());
        svg += ' ';
        appendMillimetres(svg, path[i].y());
    }
    svg += closed ? "Z\"/>\n" : "\"/>\n";
}

void appendLayer(std::string& svg, const Layer& layer) {
    svg += fmt::format(R"(<g class="{0}" inkscape:groupmode="layer" inkscape:label="{0}" fill="none" )"
                       R"(stroke="#000" stroke-width="{1:g}" stroke-linejoin="round" )",
                       nameOf(layer.lineClass), layer.width);
    svg += layer.dashes.empty() ? R"(stroke-linecap="round">)"
                                : fmt::format(R"(stroke-dasharray="{:g}">)", fmt::join(layer.dashes, " "));
    svg += '\n';
    svg.reserve(svg.size() + 17 * layer.paths.pointCount() + 14 * layer.paths.size());
    for (std::size_t i = 0; i < layer.paths.size(); ++i)
        appendPath(svg, layer.paths[i]);
    svg += "</g>\n";
}

} // namespace

std::string toSvg(const Drawing& drawing) {
    std::string svg = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
     width="{0:.3f}mm" height="{1:.3f}mm" viewBox="0 0 {0:.3f} {1:.3f}">
<title>{2}</title>
)",
                                  drawing.size.x(), drawing.size.y(), escaped(drawing.title));
    for (const DrawnView& view : drawing.views) {
        svg += fmt::format(R"(<g class="view" id="{0}" inkscape:groupmode="layer" inkscape:label="{0}">)",
                           escaped(view.name));
        svg += '\n';
        for (const Layer& layer : view.layers)
            appendLayer(svg, layer);
        svg += "</g>\n";
    }
    svg += "</svg>\n";
    return svg;
}

} // namespace epura
