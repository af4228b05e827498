#include "core/sheet/building/building_captions.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/building/dimension_chains.hpp"
#include "core/sheet/building/room_table.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

// In millimetres.
constexpr double buildingCaptionHeight = 3.5;
constexpr double subtitleHeight = 2.2;
constexpr double aboveCaption = 3;
constexpr double captionDepth = aboveCaption + buildingCaptionHeight + 5;
constexpr double beyondChains = 3.5; ///< For their numbers.
constexpr double sectionMarkLength = 6;
constexpr double sectionMarkWidth = 0.5;
constexpr double sectionArrowSize = 2.2;
constexpr double sectionLetterHeight = 3;

bool marksSections(const SheetSpec& sheet) {
    return !sheet.sectionsElsewhere.empty() || sheet.isOfSet ||
           std::any_of(sheet.views.begin(), sheet.views.end(), isPlainSection);
}

/// About a plan: what its chains take.
Box2 chainMarginsOf(const BuildingView& view, const SheetSpec& sheet) {
    if (!sheet.automaticDimensions || view.type != DrawingType::FloorPlan)
        return grown(Box2(Vec2::Zero()), 1);
    const double wide = reachOfChains(true);
    const double narrow = reachOfChains(false);
    return grown(Box2(Vec2(-wide, -narrow), Vec2(narrow, wide)), beyondChains);
}

std::string compassPointOf(const Vec3& direction, const SheetContext& context) {
    constexpr std::array points{"North", "North-east", "East", "South-east",
                                "South", "South-west", "West", "North-west"};
    const auto nearness = [&](std::size_t point) {
        return direction.dot(
            directionOf({45.0 * static_cast<double>(point), 0}, context.sun.north, context.up));
    };
    std::size_t best = 0;
    for (std::size_t point = 1; point < points.size(); ++point)
        best = nearness(point) > nearness(best) ? point : best;
    return points[best];
}

std::string captionOfPictorial(const SheetView& view, const BuildingView& building) {
    if (view.facing)
        return view.section ? fmt::format("Section {0}–{0}", view.letter) : "View " + view.letter;
    if (view.name == "bottom")
        return "View from below";
    std::string name = view.name == "military"
                           ? "plan oblique (axonometric)"
                           : (view.name == "worms-eye" ? "worm's-eye oblique" : view.name);
    if (building.geometry.cut)
        name = "cutaway " + (view.name == "military" ? "axonometric" : name);
    if (building.geometry.cut && building.building->floors.size() > 1 &&
        building.building->frame.heightOf(building.geometry.cut->plane.normal) > tolerance::alongAxisCosine)
        name += ": " + nameOfFloor(*building.building,
                                   floorAt(*building.building, building.geometry.cut->section.offset));
    name[0] = static_cast<char>(std::toupper(name[0]));
    return name;
}

void addSectionMark(const SheetView& section, const PlacedView& plan, const SheetSpec& sheet,
                    ViewMarks& marks) {
    const Section& cut = section.section.value();
    if (std::abs(cut.normal.dot(plan.toViewer())) > 1 - tolerance::alongAxisCosine)
        return;
    const Vec2 looking = plan.directionOf(-cut.normal);
    const Vec2 point = plan.onPaper(cut.offset * cut.normal);
    if (std::abs(looking.dot(point - plan.box.center())) > looking.cwiseAbs().dot(plan.box.sizes()) / 2)
        return;
    const Box2 margins = chainMarginsOf(*plan.building, sheet);
    const Segment2 line = spanOf({plan.box.min() + margins.min(), plan.box.max() + margins.max()}, point,
                                 quarterTurned(looking));
    for (const auto& [start, other] : {std::pair(line.from, line.to), std::pair(line.to, line.from)}) {
        const Vec2 way = (start - other).normalized();
        const Vec2 end = start + sectionMarkLength * way;
        const Vec2 half = sectionMarkWidth / 2 * looking;
        marks.ink.areas.push_back({{{start - half, end - half, end + half, start + half}}});
        marks.ink.areas.push_back({{{end, end - 2 * sectionArrowSize * way,
                                     end - sectionArrowSize * way + sectionArrowSize * looking}}});
        marks.ink.texts.push_back(
            {section.letter,
             end - sectionArrowSize * way - sectionLetterHeight * looking + Vec2(0, sectionLetterHeight / 2),
             sectionLetterHeight, Text::Middle});
    }
}

} // namespace

Box2 marginsOf(const BuildingView& view, const SheetSpec& sheet, double levelMarkRoom) {
    Box2 margins = chainMarginsOf(view, sheet);
    if (view.isSeenFromAbove() && marksSections(sheet))
        margins = grown(margins, sectionMarkLength);
    if (view.isLevel())
        margins.extend(Vec2(-levelMarkRoom, -beyondChains))
            .extend(Vec2(sheet.automaticDimensions ? reachOfChains(false) + beyondChains : 0, 0));
    margins.max().y() += captionDepth;
    return margins;
}

std::string buildingCaptionOf(const SheetView& view, const BuildingView& building, const Vec3& toViewer,
                              const SheetContext& context) {
    switch (building.type) {
    case DrawingType::FloorPlan:
        return "Plan: " + nameOfFloor(*building.building, building.floor);
    case DrawingType::CeilingPlan:
        return "Reflected ceiling plan: " + nameOfFloor(*building.building, building.floor);
    case DrawingType::RoofPlan:
        return "Roof plan";
    case DrawingType::Elevation:
        return compassPointOf(toViewer, context) + " elevation";
    case DrawingType::Section:
        return fmt::format("Section {0}–{0}", view.letter);
    case DrawingType::Pictorial:
        return captionOfPictorial(view, building);
    }
    unreachable();
}

void addBuildingCaption(const std::string& caption, const PlacedView& view, const SheetViews& views,
                        const SheetSpec& sheet, ViewMarks& marks) {
    const BuildingView& building = *view.building;
    const Vec2 place(view.box.min().x(), view.box.max().y() + marginsOf(building, sheet, 0).max().y() -
                                             captionDepth + aboveCaption + buildingCaptionHeight);
    marks.caption = marks.ink.texts.size();
    marks.ink.texts.push_back({caption, place, buildingCaptionHeight});

    const LengthFormat format = views.context.formatOf(sheet);
    std::string subtitle = view.layout.scale ? scaleText(view.scale, format.unit) : "Not to scale";
    if (building.isPlan() && !building.isTerrace()) {
        const double height = building.building->frame.heightOf(building.geometry.cut->plane.origin);
        subtitle += ", cut at " +
                    levelText(height, *building.building, views.context.unitMillimetres(), format) +
                    (format.unit == Unit::Foot ? "" : " " + std::string(symbolOf(format.unit)));
    }
    marks.ink.texts.push_back({subtitle, place + Vec2(0, 2 * subtitleHeight), subtitleHeight});
}

bool isPlainSection(const SheetView& view) {
    return view.section && !view.letter.empty() && !view.steps;
}

void addSectionMarks(const PlacedView& plan, const SheetSpec& sheet, ViewMarks& marks) {
    if (!plan.building->isSeenFromAbove() || plan.spec.detail)
        return;
    for (const SheetView& view : concatenate<SheetView>({sheet.views, sheet.sectionsElsewhere}))
        if (isPlainSection(view))
            addSectionMark(view, plan, sheet, marks);
}

} // namespace epura
