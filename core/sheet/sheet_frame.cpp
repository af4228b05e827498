#include "core/sheet/sheet_frame.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"

namespace epura {
namespace {

/// Of a cell's width: text that is shrunk to fit must not then be cut short by rounding.
constexpr double fittingShare = 0.999;

const Vec2 blockSize(180, 36);

/// Cuts whole characters off the end until it fits.
std::string elided(std::string text, double height, double width) {
    if (widthOf(text, height) <= width)
        return text;
    text.resize(std::min<std::size_t>(text.size(), 600));
    while (!text.empty() && widthOf(text + "…", height) > width) {
        while (text.size() > 1 && (static_cast<unsigned char>(text.back()) & 0xC0U) == 0x80)
            text.pop_back();
        text.pop_back();
    }
    return text + "…";
}

/// At its line feeds, or else at the space nearest its middle if it is too long.
std::vector<std::string> linesOf(std::string text, std::size_t mostLines, double height, double width) {
    std::erase(text, '\r');
    if (const std::size_t space = text.find(' ', text.size() * 2 / 5);
        mostLines > 1 && widthOf(text, height) > 1.4 * width && text.find('\n') == std::string::npos &&
        space != std::string::npos)
        text[space] = '\n';
    std::vector<std::string> lines;
    for (const std::string_view line : split(text, '\n')) {
        if (lines.size() < mostLines)
            lines.push_back(printable(line));
        else
            lines.back() += " " + printable(line);
    }
    return lines;
}

void addCell(const Box2& cell, const std::string& label, const std::string& value, Ink& ink) {
    ink.paths.add({{cell.min().x(), cell.max().y()}, cell.min(), {cell.max().x(), cell.min().y()}});
    ink.texts.push_back({label, cell.min() + Vec2(1.2, 2.7), 1.6});
    const bool tall = cell.sizes().y() > 10;
    const double width = cell.sizes().x() - 3;
    double height = tall ? (cell.sizes().x() > 60 ? 5 : 3.5) : 2.8;
    const std::vector<std::string> lines = linesOf(value, tall ? 3 : 1, height, width);
    const auto count = static_cast<double>(lines.size());
    height = std::min(height, 9 / count);
    for (const std::string& line : lines)
        height = std::max(1.8, std::min(height, fittingShare * width / widthOf(line + ".", 1)));
    Vec2 place(cell.min().x() + 1.5, cell.center().y() + 1.4 + height / 2 - 0.75 * height * (count - 1));
    for (const std::string& line : lines) {
        if (!line.empty())
            ink.texts.push_back({elided(line, height, width), place, height});
        place.y() += 1.5 * height;
    }
}

/// A cone with its small end to the left, and its view from there, which the method places.
void addSymbol(const Vec2& middle, Method method, Ink& lines, Ink& axes) {
    const double side = method == Method::FirstAngle ? 1 : -1;
    const Vec2 circles = middle + Vec2(6.5 * side, 0);
    const Vec2 cone = middle - Vec2(6.5 * side, 0);
    lines.curves = {Curve::circle(circles, 2.25), Curve::circle(circles, 4.5)};
    lines.paths.add({cone + Vec2(-4.5, -2.25), cone + Vec2(4.5, -4.5), cone + Vec2(4.5, 4.5),
                     cone + Vec2(-4.5, 2.25), cone + Vec2(-4.5, -2.25)});
    axes.paths.add({middle - Vec2(13, 0), middle + Vec2(13, 0)});
    axes.paths.add({circles - Vec2(0, 6), circles + Vec2(0, 6)});
}

} // namespace

SheetRoom roomOn(const Paper& paper) {
    const Box2 frame(Vec2(20, 10), paper.size - Vec2(10, 10));
    return {frame, {frame.max() - blockSize, frame.max()}};
}

std::vector<Layer> frameOf(const SheetSpec& sheet, const std::string& scale, std::string_view units) {
    const auto [frame, block] = roomOn(sheet.paper);
    Layer heavy{{}, LineClass::Frame, 0.7};
    Layer cells{{}, LineClass::Frame, 0.35};
    Layer fine{{}, LineClass::Frame, 0.18};

    Ring border = ringOf(frame);
    border.push_back(border.front());
    heavy.paths.add(border);
    heavy.paths.add({{block.min().x(), block.max().y()}, block.min(), {block.max().x(), block.min().y()}});
    const Vec2 middle = sheet.paper.size / 2;
    for (const double way : {-1.0, 1.0}) {
        const Vec2 edge = way < 0 ? frame.min() : frame.max();
        heavy.paths.add({{edge.x(), middle.y()}, {edge.x() + 5 * way, middle.y()}});
        heavy.paths.add({{middle.x(), edge.y()}, {middle.x(), edge.y() + 5 * way}});
    }

    const auto cellAt = [corner = block.min()](const std::array<double, 4>& cell) {
        return Box2(corner + Vec2(cell[0], cell[1]), corner + Vec2(cell[0] + cell[2], cell[1] + cell[3]));
    };
    TitleBlock title = sheet.title;
    title.sheet = title.sheet.empty() ? "1/1" : title.sheet;
    for (const TitleField& field : titleFields())
        addCell(cellAt(field.cell), field.info.label, title.*field.value, cells);
    addCell(cellAt({95, 0, 32, 9}), "Scale", scale, cells);
    addCell(cellAt({127, 0, 18, 9}), "Units", std::string(units), cells);
    const Box2 symbol = cellAt({145, 0, 35, 18});
    addCell(symbol, sheet.method == Method::FirstAngle ? "First angle" : "Third angle", "", cells);
    addSymbol(symbol.center() + Vec2(0, 1.3), sheet.method, cells, fine);
    return {cells, fine, heavy};
}

} // namespace epura
