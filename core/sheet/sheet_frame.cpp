#include "core/sheet/sheet_frame.hpp"

#include "core/drawing/ink.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/drawing/typeface.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

const Vec2 blockSize(180, 36);

// Within a cell, in millimetres.
constexpr double cellIndent = 1.5;
constexpr double roomForLabel = 3.2;
constexpr double roomBeneath = 0.4;

/// Of a cell's width: CAD programs' own fonts are up to a third wider than ours.
constexpr double tightShare = 0.7;

/// Of the smallest lettering: under this, a print is hard to read.
constexpr double tinyShare = 0.9;

/// Of the owner's cell, beside the owner's name.
constexpr double logoShare = 0.42;

/// Returns the height of its lettering, which keeps `taken` clear at the right.
double addCell(const Box2& cell, const std::string& label, const std::string& value, Ink& ink,
               double taken = 0) {
    ink.paths.add({{cell.min().x(), cell.max().y()}, cell.min(), {cell.max().x(), cell.min().y()}});
    ink.texts.push_back({label, cell.min() + Vec2(1.2, 2.7), 1.6});
    const bool tall = cell.sizes().y() > 10;
    const Vec2 room = cell.sizes() - Vec2(2 * cellIndent + taken, roomForLabel + roomBeneath);
    const auto [lines, height] = fitText(value, tall ? (cell.sizes().x() > 60 ? 5 : 3.5) : 2.8, room);
    const double depth = (linePitch * static_cast<double>(lines.size() - 1) + 1) * height;
    const double middle = cell.min().y() + roomForLabel + room.y() / 2;
    Vec2 place(cell.min().x() + cellIndent, middle - depth / 2 + height);
    for (const std::string& line : lines) {
        if (!line.empty())
            ink.texts.push_back({.text = line,
                                 .place = place,
                                 .height = height,
                                 .isTight = widthOf(line, height) > tightShare * room.x()});
        place.y() += linePitch * height;
    }
    return height;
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

void addCentringMarks(const Box2& frame, const Vec2& middle, Paths& paths) {
    for (const double way : {-1.0, 1.0}) {
        const Vec2 edge = way < 0 ? frame.min() : frame.max();
        paths.add({{edge.x(), middle.y()}, {edge.x() + 5 * way, middle.y()}});
        paths.add({{middle.x(), edge.y()}, {middle.x(), edge.y() + 5 * way}});
    }
}

} // namespace

SheetRoom roomOn(const Paper& paper) {
    const Box2 frame(Vec2(20, 10), paper.size - Vec2(10, 10));
    return {frame, {frame.max() - blockSize, frame.max()}};
}

std::vector<Layer> frameOf(const SheetSpec& sheet, const std::string& scale, std::string_view units,
                           std::vector<TextField>& fields, std::vector<std::string>& warnings) {
    const Box2 frame = roomOn(sheet.paper).frame;
    const Box2 block = roomOn(sheet.paper).taken;
    Layer heavy{{}, LineClass::Frame, 0.7};
    Layer cells{{}, LineClass::Frame, 0.35};
    Layer fine{{}, LineClass::Frame, 0.18};

    addOutline(frame, heavy.paths);
    heavy.paths.add({{block.min().x(), block.max().y()}, block.min(), {block.max().x(), block.min().y()}});
    addCentringMarks(frame, sheet.paper.size / 2, heavy.paths);

    const auto cellAt = [corner = block.min()](const std::array<double, 4>& cell) {
        return Box2(corner + Vec2(cell[0], cell[1]), corner + Vec2(cell[0] + cell[2], cell[1] + cell[3]));
    };
    const bool isBuilding = sheet.preset == Preset::Building;
    TitleBlock title = sheet.title;
    title.sheet = title.sheet.empty() ? "1/1" : title.sheet;
    for (const TitleField& field : titleFields()) {
        const Box2 cell = cellAt(field.cellFor(sheet.preset));
        if (cell.volume() == 0)
            continue;
        const bool hasLogo = field.value == &TitleBlock::owner && !sheet.logo.shapes.empty();
        const double logoWidth =
            hasLogo ? (title.owner.empty() ? cell.sizes().x() - 2 * cellIndent : logoShare * cell.sizes().x())
                    : 0;
        if (hasLogo)
            cells.areas = areasOf(
                sheet.logo, {Vec2(cell.max().x() - cellIndent - logoWidth, cell.min().y() + roomForLabel),
                             cell.max() - Vec2::Constant(cellIndent)});
        fields.push_back({TextField::Title, std::string(field.info.flag), cell, title.*field.value});
        if (const double height =
                addCell(cell, isBuilding && field.value == &TitleBlock::owner ? "Practice" : field.info.label,
                        title.*field.value, cells, title.owner.empty() ? 0 : logoWidth);
            height < tinyShare * smallestLettering)
            warnings.push_back(fmt::format(
                "the title block's entry \"{}\" is so long that its letters are only {:.1f} mm high",
                field.info.label, height));
    }
    fields.push_back(
        {TextField::Scale, {}, isBuilding ? cellAt({130, 9, 32, 9}) : cellAt({95, 0, 32, 9}), scale});
    addCell(fields.back().box, "Scale", scale, cells);
    addCell(isBuilding ? cellAt({162, 9, 18, 9}) : cellAt({127, 0, 18, 9}), "Units", std::string(units),
            cells);
    if (isBuilding)
        return {cells, heavy};
    const Box2 symbol = cellAt({145, 0, 35, 18});
    addCell(symbol, sheet.method == Method::FirstAngle ? "First angle" : "Third angle", "", cells);
    addSymbol(symbol.center() + Vec2(0, 1.3), sheet.method, cells, fine);
    return {cells, fine, heavy};
}

} // namespace epura
