#include "core/sheet/building/building_marks.hpp"

#include "core/drawing/paper.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// Of a level mark, in millimetres.
constexpr double levelTextHeight = 2.2;
constexpr double triangleFromView = 4;
constexpr double textFromTriangle = 2.5;
constexpr double offView = 1;

} // namespace

void addScaleBar(const Vec2& start, double longest, double scale, Unit units, Ink& ink) {
    constexpr int divisions = 5;
    constexpr double thickness = 1.2;
    const double pagePerUnit = scale * millimetresIn(units);
    const double step = roundDownToStandard(longest / divisions / pagePerUnit);
    const auto at = [&](int division, double lift) -> Vec2 {
        return start + Vec2(division * step * pagePerUnit, -lift);
    };
    ink.paths.add({at(0, 0), at(divisions, 0), at(divisions, thickness), at(0, thickness), at(0, 0)});
    for (int division = 0; division <= divisions; ++division) {
        if (division % 2 == 0 && division < divisions)
            ink.areas.push_back({{ringOf({at(division, thickness), at(division + 1, 0)})}});
        const std::string number = decimalText(division * step, 6);
        if (division % divisions == 0 || widthOf(number, 2) + 2 < step * pagePerUnit)
            ink.texts.push_back({number, at(division, thickness + 1.2), 2, Text::Middle});
    }
    ink.texts.push_back({std::string(symbolOf(units)), at(divisions, -0.2) + Vec2(2, 0), 2});
}

void addNorthArrow(const Vec2& centre, const Vec2& north, Ink& ink) {
    constexpr double radius = 3.5;
    const Vec2 wing = 0.55 * radius * quarterTurned(north);
    ink.curves.push_back(Curve::circle(centre, radius));
    ink.areas.push_back({{{centre + radius * north, centre - 0.8 * radius * north + wing,
                           centre - 0.35 * radius * north, centre - 0.8 * radius * north - wing}}});
    ink.texts.push_back({"N", centre + (radius + 2.2) * north + Vec2(0, 1.1), 2.2, Text::Middle});
}

std::string levelText(double height, const Building& building, double unitMillimetres,
                      const LengthFormat& format) {
    const double level = (height - building.floors[building.entrance].height) * unitMillimetres;
    const std::string size = format.textOf(std::abs(level));
    return (size == format.textOf(0) ? "±" : (level > 0 ? "+" : "−")) + size;
}

LevelMarks::LevelMarks(const BuildingView& view, double unitMillimetres, const LengthFormat& format) {
    const Building& building = *view.building;
    std::vector<double> heights{building.floors[building.entrance].height};
    for (const Floor& floor : building.floors)
        heights.push_back(floor.height);
    heights.push_back(view.top);
    if (view.hasLevelGround())
        heights.push_back(view.ground);
    for (const double height : heights)
        levels_.push_back({building.frame.lifted(Vec2::Zero(), height),
                           levelText(height, building, unitMillimetres, format)});
}

double LevelMarks::width() const {
    double widest = 0;
    for (const Level& level : levels_)
        widest = std::max(widest, widthOf(level.text, levelTextHeight));
    return triangleFromView + textFromTriangle + widest;
}

void LevelMarks::add(const Mat4& paperFromModel, const Box2& view, Ink& ink) const {
    std::vector<double> taken;
    for (const Level& level : levels_) {
        const Vec2 place(view.min().x() - triangleFromView, project(paperFromModel, level.point).y());
        if (place.y() < view.min().y() - offView || place.y() > view.max().y() + offView ||
            std::any_of(taken.begin(), taken.end(),
                        [&](double other) { return std::abs(other - place.y()) < closestLevels; }))
            continue;
        taken.push_back(place.y());
        const Text& text = ink.texts.emplace_back(
            Text{level.text, place + Vec2(-textFromTriangle, -0.9), levelTextHeight, Text::Right});
        ink.paths.add({{boundsOf(text).min().x(), place.y()}, place + Vec2(2.5, 0)});
        ink.areas.push_back({{{place, place + Vec2(-1.3, -2.2), place + Vec2(1.3, -2.2)}}});
    }
}

} // namespace epura
