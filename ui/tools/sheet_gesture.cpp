#include "ui/tools/sheet_gesture.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {

void SheetGesture::add(const PlacedView& view, const Vec3& point) {
    view_ = view.spec.name;
    points_.push_back(point);
}

const PlacedView* SheetGesture::viewAt(const SheetClick& click) const {
    if (!editor_.result())
        return nullptr;
    const SheetViews& sheet = *editor_.result()->views;
    if (!points_.empty())
        return sheet.find(view_);
    const auto distanceOf = [&](const PlacedView& view) { return view.box.exteriorDistance(click.place); };
    const auto nearest = std::min_element(
        sheet.views.begin(), sheet.views.end(),
        [&](const PlacedView& a, const PlacedView& b) { return distanceOf(a) < distanceOf(b); });
    return nearest != sheet.views.end() && distanceOf(*nearest) <= click.reach ? &*nearest : nullptr;
}

std::optional<Snap> SheetGesture::snapAt(const SheetClick& click) const {
    const PlacedView* view = viewAt(click);
    if (view == nullptr)
        return std::nullopt;
    const SheetEditor::Result& result = *editor_.result();
    return snapNear(result.snaps[static_cast<std::size_t>(view - result.views->views.data())], click.place,
                    click.reach);
}

std::optional<Pick> SheetGesture::faceAt(const SheetClick& click) const {
    const PlacedView* view = viewAt(click);
    Session& session = editor_.session();
    const auto picker = session.store().aidsOf(session.model()).picker;
    return view != nullptr && picker ? picker->faceAt(view->paperFromModel, click.place) : std::nullopt;
}

std::optional<std::size_t> dimensionNear(const Sheet& sheet, const Vec2& place, double reach) {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < sheet.dimensions.size(); ++i) {
        const Ink& ink = sheet.dimensions[i].drawn.ink;
        double distance = HUGE_VAL;
        for (const Text& text : ink.texts)
            distance = std::min(distance, boundsOf(text).exteriorDistance(place));
        for (const Segment2& line : ink.paths.segments())
            distance =
                std::min(distance, (nearestOn(line, place) - place).norm() + onSnap); // A text wins a tie.
        if (distance <= reach) {
            reach = distance;
            best = i;
        }
    }
    return best;
}

} // namespace epura
