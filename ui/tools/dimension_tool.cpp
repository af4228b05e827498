#include "ui/tools/dimension_tool.hpp"

namespace epura {
namespace {

std::vector<Vec2> pointsOnPaper(const SheetGesture& gesture, const PlacedView& view) {
    std::vector<Vec2> places;
    for (const Vec3& point : gesture.points())
        places.push_back(view.onPaper(point));
    return places;
}

} // namespace

void DimensionTool::click(SheetGesture& gesture, const SheetClick& click) const {
    const PlacedView* view = gesture.viewAt(click);
    if (view == nullptr) // The view of its points may have left the sheet.
        gesture.release();
    if (view == nullptr || !hasAllPoints(gesture)) {
        addPoint(gesture, click);
        return;
    }
    const Dimension dimension = dimensionAt(gesture, *view, click.place);
    gesture.release();
    gesture.editor().add(dimension);
}

QString DimensionTool::hint(const SheetGesture& gesture) const {
    return hasAllPoints(gesture) ? tr("Click where the text goes") : pointHint(gesture);
}

QString DimensionTool::pointHint(const SheetGesture& /*gesture*/) const {
    return tr("Click two ends, midpoints or centres · Esc ends");
}

std::optional<Snap> DimensionTool::snapAt(const SheetGesture& gesture, const SheetClick& click) const {
    return hasAllPoints(gesture) ? std::nullopt : gesture.snapAt(click);
}

void DimensionTool::addPoint(SheetGesture& gesture, const SheetClick& click) const {
    const std::optional<Snap> snap = gesture.snapAt(click);
    if (!snap)
        return;
    const PlacedView& view = *gesture.viewAt(click);
    if (gesture.points().empty() || (view.onPaper(gesture.points().back()) - snap->place).norm() > onSnap)
        gesture.add(view, modelPointAt(view, snap->place));
}

Dimension DimensionTool::dimensionAt(const SheetGesture& gesture, const PlacedView& view,
                                     const Vec2& label) const {
    Dimension dimension{kindFor(pointsOnPaper(gesture, view), label), view.spec.name, gesture.points()};
    dimension.text = placeholder().toStdString();
    moveLabel(dimension, view, label);
    return dimension;
}

Ink DimensionTool::preview(const SheetGesture& gesture, const Vec2& place) const {
    const PlacedView* view = gesture.viewAt({place, 0});
    if (view == nullptr || gesture.points().empty())
        return {};
    const SheetEditor::Result& result = *gesture.editor().result();
    if (hasAllPoints(gesture))
        return dimensionerFor(*view, *result.views, result.spec).draw(dimensionAt(gesture, *view, place)).ink;
    std::vector<Vec2> path = pointsOnPaper(gesture, *view);
    path.push_back(place);
    Ink ink;
    ink.paths.add(path);
    return ink;
}

QString RoundDimensionTool::pointHint(const SheetGesture& /*gesture*/) const {
    return tr("Click a circle or an arc · Esc ends");
}

void RoundDimensionTool::addPoint(SheetGesture& gesture, const SheetClick& click) const {
    const PlacedView* view = gesture.viewAt(click);
    if (const std::optional<Arc> arc =
            view != nullptr ? arcNear(*view, click.place, click.reach) : std::nullopt) {
        const Vec3 rim = modelPointAt(*view, arc->at(arc->start));
        gesture.add(*view, rim + view->inModel(arc->centre) - view->inModel(view->onPaper(rim)));
        gesture.add(*view, rim);
    }
}

} // namespace epura
