#include "core/export/svg/svg_writer.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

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

void appendPoint(std::string& svg, char before, const Vec2& point) {
    svg += before;
    appendMillimetres(svg, point.x());
    svg += ' ';
    appendMillimetres(svg, point.y());
}

void appendPoints(std::string& svg, std::span<const Vec2> points) {
    for (std::size_t i = 0; i < points.size(); ++i)
        appendPoint(svg, i == 0 ? 'M' : 'L', points[i]);
}

/// An arc is written in quarters at most: rounding the ends of a half circle would move its centre far.
int piecesOf(double sweep) {
    constexpr double overQuarterTurn = 1.6;
    return std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / overQuarterTurn)));
}

void appendEllipse(std::string& svg, const EllipseArc& arc) {
    svg += "<path d=\"";
    appendPoint(svg, 'M', arc.at(arc.start));
    const int pieces = piecesOf(arc.sweep);
    for (int piece = 1; piece <= pieces; ++piece) {
        appendPoint(svg, 'A', {arc.major.norm(), arc.minor.norm()});
        svg += fmt::format(" {:.4f} 0 1", degrees(std::atan2(arc.major.y(), arc.major.x())) + 0.0);
        appendPoint(svg, ' ', arc.at(arc.start + arc.sweep * piece / pieces));
    }
    svg += arc.isWhole() ? "Z\"/>\n" : "\"/>\n";
}

void appendArc(std::string& svg, const Arc& arc) {
    const int pieces = piecesOf(arc.sweep);
    for (int piece = 1; piece <= pieces; ++piece) {
        appendPoint(svg, 'A', {arc.radius, arc.radius});
        svg += arc.sweep > 0 ? " 0 0 1" : " 0 0 0";
        appendPoint(svg, ' ', arc.at(arc.start + arc.sweep * piece / pieces));
    }
}

void appendCurve(std::string& svg, const Curve& curve) {
    svg += "<path d=\"";
    appendPoint(svg, 'M', curve.points[0]);
    for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece) {
        if (curve.bulges[piece] == 0)
            appendPoint(svg, 'L', curve.points[piece + 1]);
        else
            appendArc(svg, curve.arcOf(piece));
    }
    svg += isClosed(curve.points) ? "Z\"/>\n" : "\"/>\n";
}

/// Ends a path whose data has been begun.
void appendRings(std::string& svg, const Region& region) {
    for (const Ring& ring : region) {
        appendPoints(svg, ring);
        svg += 'Z';
    }
    svg += "\"/>\n";
}

void appendArea(std::string& svg, const Area& area) {
    svg += fmt::format(R"(<path fill="#{:02x}" fill-rule="evenodd" stroke="none" d=")",
                       fmt::join(area.colour, ""));
    appendRings(svg, area.region);
}

void appendBase64(std::string& svg, std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (std::size_t first = 0; first < bytes.size(); first += 3) {
        const std::string_view three = bytes.substr(first, 3);
        std::size_t bits = 0;
        for (std::size_t i = 0; i < 3; ++i)
            bits = bits << 8U | (i < three.size() ? static_cast<unsigned char>(three[i]) : 0U);
        for (std::size_t i = 0; i < 4; ++i)
            svg += i <= three.size() ? digits[bits >> (18 - 6 * i) & 63U] : '=';
    }
}

void appendPhotograph(std::string& svg, const Backdrop& backdrop) {
    const Eigen::Matrix<double, 2, 3> matrix = backdrop.pageFromPixel.affine();
    svg += fmt::format(
        R"(<g class="photograph" xmlns:xlink="http://www.w3.org/1999/xlink" inkscape:groupmode="layer" )"
        R"(inkscape:label="photograph"><image id="photograph-pixels" width="{}" height="{}" )"
        R"svg(transform="matrix({:.9g})" xlink:href="data:image/{};base64,)svg",
        backdrop.pixels.x(), backdrop.pixels.y(),
        fmt::join(matrix.data(), matrix.data() + matrix.size(), " "), backdrop.isPng ? "png" : "jpeg");
    appendBase64(svg, *backdrop.bytes);
    svg += "\"/></g>\n";
}

/// The photograph once more, clipped. So the lines under it stay whole, for whoever edits the file.
void appendForeground(std::string& svg, const Region& inFront) {
    svg += R"(<clipPath id="foreground-outline"><path clip-rule="evenodd" d=")";
    appendRings(svg, inFront);
    svg += R"svg(</clipPath>
<g class="foreground" xmlns:xlink="http://www.w3.org/1999/xlink" inkscape:groupmode="layer" inkscape:label="foreground"
   clip-path="url(#foreground-outline)"><use xlink:href="#photograph-pixels"/></g>
)svg";
}

const char* anchorOf(Text::Align align) {
    switch (align) {
    case Text::Left:
        return "start";
    case Text::Middle:
        return "middle";
    case Text::Right:
        return "end";
    }
    unreachable();
}

void appendText(std::string& svg, const Text& text) {
    svg +=
        fmt::format(R"(<text x="{:.3f}" y="{:.3f}" font-family="Liberation Sans,Arial,Helvetica,sans-serif" )"
                    R"(font-size="{:.3f}" text-anchor="{}" fill="{}" stroke="none" xml:space="preserve")",
                    text.place.x(), text.place.y(), fontSizeFor(text.height), anchorOf(text.align),
                    text.isStroked ? "none" : "#000");
    if (text.degrees != 0)
        svg += fmt::format(" transform=\"rotate({:.3f} {:.3f} {:.3f})\"", -text.degrees, text.place.x(),
                           text.place.y());
    svg += '>' + escaped(text.text) + "</text>\n";
}

void appendInk(std::string& svg, const Ink& ink) {
    for (const Area& area : ink.areas)
        if (!area.hatch && !area.region.empty())
            appendArea(svg, area);
    for (std::size_t i = 0; i < ink.paths.size(); ++i) {
        const std::span<const Vec2> path = ink.paths[i];
        svg += "<path d=\"";
        appendPoints(svg, path.first(path.size() - (isClosed(path) ? 1 : 0)));
        svg += isClosed(path) ? "Z\"/>\n" : "\"/>\n";
    }
    for (const Curve& curve : ink.curves)
        appendCurve(svg, curve);
    for (const EllipseArc& arc : ink.ellipses)
        appendEllipse(svg, arc);
    for (const Text& text : ink.texts)
        appendText(svg, text);
}

void appendCasing(std::string& svg, const std::vector<Layer>& casing) {
    svg += fmt::format(R"(<g class="casing" inkscape:groupmode="layer" inkscape:label="casing" fill="none" )"
                       R"(stroke="#fff" opacity="{:g}" stroke-linejoin="round" stroke-linecap="round">)",
                       Backdrop::casingOpacity);
    for (const Layer& layer : casing) {
        svg += fmt::format("<g stroke-width=\"{:g}\">\n", layer.width);
        appendInk(svg, layer);
        svg += "</g>";
    }
    svg += "</g>\n";
}

void beginClass(std::string& svg, const Layer& layer) {
    svg += fmt::format(R"(<g class="{0}{1}" inkscape:groupmode="layer" inkscape:label="{1}" fill="none" )"
                       R"(stroke="#000" stroke-width="{2:g}" stroke-linejoin="round" )",
                       layer.lineClass == LineClass::Outline ? "visible " : "", nameOf(layer.lineClass),
                       layer.width);
    // Smoothing each edge by itself would let paper show between neighbours.
    if (layer.lineClass == LineClass::Fill)
        svg += R"(shape-rendering="crispEdges" )";
    if (layer.opacity < 1)
        svg += fmt::format(R"(fill-opacity="{:g}" )", layer.opacity);
    svg += layer.dashes.empty() ? R"(stroke-linecap="round">)"
                                : fmt::format(R"(stroke-dasharray="{:g}">)", fmt::join(layer.dashes, " "));
    svg += '\n';
}

void appendContent(std::string& svg, const Layer& layer) {
    if (!layer.kind.empty())
        svg += fmt::format("<g class=\"{0}\" inkscape:groupmode=\"layer\" inkscape:label=\"{0}\">\n",
                           layer.kind);
    svg.reserve(svg.size() + 17 * layer.paths.pointCount() + 14 * layer.paths.size());
    appendInk(svg, layer);
    for (const DrawnDimension& dimension : layer.dimensions)
        appendInk(svg, dimension.ink);
    if (!layer.kind.empty())
        svg += "</g>\n";
}

/// The kinds that one pen draws are groups within that of their class.
void appendLayers(std::string& svg, const std::vector<Layer>& layers) {
    const auto sharePen = [](const Layer& one, const Layer& other) {
        return (!one.kind.empty() || !other.kind.empty()) &&
               std::tie(one.lineClass, one.width, one.dashes, one.opacity) ==
                   std::tie(other.lineClass, other.width, other.dashes, other.opacity);
    };
    for (std::size_t i = 0; i < layers.size(); ++i) {
        if (i == 0 || !sharePen(layers[i - 1], layers[i]))
            beginClass(svg, layers[i]);
        appendContent(svg, layers[i]);
        if (i + 1 == layers.size() || !sharePen(layers[i], layers[i + 1]))
            svg += "</g>\n";
    }
}

} // namespace

std::string toSvg(const Drawing& drawing) {
    std::string svg = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
     width="{0:.3f}mm" height="{1:.3f}mm" viewBox="0 0 {0:.3f} {1:.3f}">
<title>{2}</title>
)",
                                  drawing.size.x(), drawing.size.y(), escaped(drawing.title));
    if (drawing.backdrop)
        appendPhotograph(svg, *drawing.backdrop);
    if (drawing.backdrop && !drawing.backdrop->casing.empty())
        appendCasing(svg, drawing.backdrop->casing);
    for (const DrawnView& view : drawing.views) {
        svg += fmt::format(R"(<g class="view" id="{0}" inkscape:groupmode="layer" inkscape:label="{0}">)",
                           escaped(view.name));
        svg += '\n';
        appendLayers(svg, view.layers);
        svg += "</g>\n";
    }
    if (drawing.backdrop && !drawing.backdrop->inFront.empty())
        appendForeground(svg, drawing.backdrop->inFront);
    appendLayers(svg, drawing.frame);
    svg += "</svg>\n";
    return svg;
}

} // namespace epura
