#include "core/sheet/building/building_annotation.hpp"

#include "core/drawing/ink.hpp"
#include "core/geometry/angles.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/building/dimension_chains.hpp"
#include "core/sheet/building/room_table.hpp"
#include "core/sheet/sheet_frame.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

// In millimetres.
constexpr double longestScaleBar = 90;
constexpr double remarkHeight = 2;

} // namespace

double turnOf(const SheetSpec& spec, const SheetContext& context) {
    const Vec3 front = standingAxes(context.up).transpose() * context.axesOf(spec).col(2);
    return std::remainder(degrees(std::atan2(front.x(), front.z())), 90);
}

Layer addBuildingMarks(const SheetViews& views, const SheetSpec& spec, std::vector<ViewMarks>& marks) {
    const SheetContext& context = views.context;
    const LengthFormat format = context.formatOf(spec);
    Layer layer{{}, LineClass::Frame, 0.25};
    const Box2 block = roomOn(spec.paper).taken;
    addScaleBar(block.min() + Vec2(2, -3), longestScaleBar, views.scale, format.unit, layer);
    for (std::size_t i = 0; i < views.views.size(); ++i) {
        const PlacedView& view = views.views[i];
        if (view.building->isLevel() && !view.spec.detail)
            LevelMarks(*view.building, context.unitMillimetres(), format)
                .add(view.paperFromModel, view.box, marks[i].ink);
        if (view.building->isSeenFromAbove() && layer.curves.empty())
            addNorthArrow({block.max().x() - 10, block.min().y() - 7.5},
                          view.directionOf(directionOf({0, 0}, context.sun.north, context.up)), layer);
    }
    Vec2 place = block.min() + Vec2(2, -9.5);
    const double turn = std::abs(turnOf(spec, context));
    for (const std::string& remark :
         {turn < leastTurn
              ? ""
              : fmt::format("The model is turned by {:.1f}° to stand square on the sheet.", turn),
          captionOfHours(context.sun)}) {
        if (!remark.empty()) {
            layer.texts.push_back({remark, place, remarkHeight});
            place.y() -= 1.6 * remarkHeight;
        }
    }
    for (Text& text : layer.texts)
        text.text = format.separated(text.text);
    return layer;
}

std::vector<Dimension> chainsOf(const SheetViews& views, const SheetSpec& spec) {
    std::vector<Dimension> all;
    bool hasElevationHeight = false;
    for (const PlacedView& view : views.views) {
        if (view.spec.radius() || view.spec.window || view.exploded || !view.shortening.gaps().empty())
            continue;
        const Dimensioner dimensioner(view, views.context.formatOf(spec), views.context.unitMillimetres());
        const DrawingType type = view.building->type;
        if (type == DrawingType::FloorPlan && !view.geometry.planeMisses())
            append(all, chainsOfPlan(view, dimensioner));
        else if (type == DrawingType::Section ||
                 (type == DrawingType::Elevation && !std::exchange(hasElevationHeight, true)))
            append(all, chainsOfLevelView(view, dimensioner));
    }
    return all;
}

Ink roomTableOf(const std::vector<const BuildingView*>& views, const SheetSpec& spec,
                const SheetContext& context) {
    std::vector<Index> floors;
    for (const BuildingView* view : views)
        if (view->type == DrawingType::FloorPlan &&
            std::count(floors.begin(), floors.end(), view->floor) == 0)
            floors.push_back(view->floor);
    if (!spec.hasRoomTable || floors.empty())
        return {};
    const SheetRoom room = roomOn(spec.paper);
    Ink table =
        drawRoomTable(*views.front()->building, floors,
                      room.taken.min().y() - scaleBarHeight - room.frame.min().y() - 4 * aroundRoomTable,
                      context.unitMillimetres(), context.formatOf(spec));
    moveBy(table, Vec2::Constant(aroundRoomTable));
    return table;
}

} // namespace epura
