#include "ui/tools/sheet_gesture.hpp"

#include "core/document/outputs.hpp"
#include "core/drawing/pens.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/recognition/squaring.hpp"

namespace epura {

const PlacedView* SheetGesture::viewAt(const Vec2& place, double reach) const {
    if (!editor_.result())
        return nullptr;
    const SheetViews& sheet = *editor_.result()->views;
    if (!points_.empty())
        return sheet.find(view_);
    const auto nearest = std::min_element(
        sheet.views.begin(), sheet.views.end(), [&](const PlacedView& a, const PlacedView& b) {
            return a.box.exteriorDistance(place) < b.box.exteriorDistance(place);
        });
    return nearest->box.exteriorDistance(place) <= reach || editor_.tool() == SheetTool::Note ? &*nearest
                                                                                              : nullptr;
}

std::size_t SheetGesture::pointsWanted() const {
    return editor_.tool() == SheetTool::Detail ? 1 : pointCountOf(static_cast<DimensionKind>(editor_.tool()));
}

std::optional<Snap> SheetGesture::snapAt(const Vec2& place, double reach) const {
    const PlacedView* view = viewAt(place, reach);
    const SheetTool tool = editor_.tool();
    const bool snaps = tool == SheetTool::Linear || tool == SheetTool::Aligned || tool == SheetTool::Angle ||
                       tool == SheetTool::Note;
    if (view == nullptr || !snaps || points_.size() == pointsWanted())
        return std::nullopt;
    return snapNear(
        editor_.result()->snaps[static_cast<std::size_t>(view - editor_.result()->views->views.data())],
        place, reach);
}

bool SheetGesture::cancel() {
    return !std::exchange(points_, {}).empty();
}

void SheetGesture::addPoint(const PlacedView& view, const Vec2& place, double reach) {
    view_ = view.spec.name;
    const SheetTool tool = editor_.tool();
    if (tool == SheetTool::Diameter || tool == SheetTool::Radius) {
        if (const std::optional<Arc> arc = arcNear(view, place, reach)) {
            const Vec3 rim = modelPointAt(view, arc->at(arc->start));
            points_ = {rim + view.inModel(arc->centre) - view.inModel(view.onPaper(rim)), rim};
        }
    } else if (const std::optional<Snap> snap = snapAt(place, reach)) {
        if (points_.empty() || (view.onPaper(points_.back()) - snap->place).norm() > 0.01)
            points_.push_back(modelPointAt(view, snap->place));
    } else if (tool == SheetTool::Note || (tool == SheetTool::Detail && !view.spec.detail)) {
        points_.push_back(view.inModel(place));
    }
}

void SheetGesture::useFace(const PlacedView& view, const Vec2& place) {
    Session& session = editor_.session();
    const auto picker = session.store().aidsOf(session.model()).picker;
    const std::optional<Pick> face = picker ? picker->faceAt(view.paperFromModel, place) : std::nullopt;
    if (!face)
        return;
    editor_.edit([&](SheetSpec& spec) {
        const Eigen::Matrix3d present = sheetContextOf(session.document()).axesOf(spec);
        if (editor_.tool() == SheetTool::Auxiliary)
            spec.addAuxiliary(face->normal, face->point);
        else
            spec.setAxes(axesSquareTo(*session.model()->mesh, face->normal, present), present);
    });
    editor_.take(SheetTool::Select);
}

Dimension SheetGesture::dimensionAt(const PlacedView& view, const Vec2& label) const {
    Dimension dimension{static_cast<DimensionKind>(editor_.tool()), view_, points_};
    if (editor_.tool() == SheetTool::Linear) {
        // A label beside the points asks for their height, and one above or below for their width.
        const Box2 box = Box2(view.onPaper(points_[0])).extend(view.onPaper(points_[1]));
        const Vec2 beyond = (label - box.center()).cwiseAbs() - box.sizes() / 2;
        const bool upright = box.sizes().x() < 0.01 || (box.sizes().y() >= 0.01 && beyond.x() > beyond.y());
        dimension.kind = upright ? DimensionKind::Vertical : DimensionKind::Horizontal;
    }
    if (dimension.kind == DimensionKind::Note)
        dimension.text = tr("Note").toStdString();
    moveLabel(dimension, view, label);
    return dimension;
}

void SheetGesture::click(const Vec2& place, double reach) {
    const PlacedView* view = viewAt(place, reach);
    if (view == nullptr) {
        points_.clear();
    } else if (editor_.tool() >= SheetTool::Auxiliary) {
        useFace(*view, place);
    } else if (points_.size() < pointsWanted()) {
        addPoint(*view, place, reach);
    } else if (editor_.tool() == SheetTool::Detail) {
        const double radius = std::max((place - view->onPaper(points_[0])).norm(), 1.0);
        const double scale = editor_.result()->views->scale;
        const double enlargement =
            std::max(roundDownToStandard(scale * 30 / radius), roundDownToStandard(2.5 * scale)) / scale;
        editor_.edit([&](SheetSpec& spec) {
            spec.addDetail({view_, radius / view->pagePerUnit, enlargement}, points_[0]);
        });
        points_.clear();
        editor_.take(SheetTool::Select);
    } else {
        const Dimension dimension = dimensionAt(*view, place);
        points_.clear();
        editor_.add(dimension);
    }
}

Ink SheetGesture::preview(const Vec2& place) const {
    const PlacedView* view = points_.empty() ? nullptr : viewAt(place, 0);
    if (view == nullptr)
        return {};
    const SheetEditor::Result& result = *editor_.result();
    if (editor_.tool() == SheetTool::Detail)
        return {{},
                {Curve::circle(view->onPaper(points_[0]),
                               std::max((place - view->onPaper(points_[0])).norm(), 1.0))}};
    if (points_.size() == pointsWanted())
        return dimensionerFor(*view, *result.views, result.spec).draw(dimensionAt(*view, place)).ink;
    std::vector<Vec2> path;
    for (const Vec3& point : points_)
        path.push_back(view->onPaper(point));
    path.push_back(place);
    Ink ink;
    ink.paths.add(path);
    return ink;
}

QString SheetGesture::hint() const {
    const SheetTool tool = editor_.tool();
    if (tool == SheetTool::Select)
        return tr("Click a dimension to edit it, drag to move it, Delete removes it · Drag the paper to pan "
                  "· Scroll to zoom");
    if (tool >= SheetTool::Auxiliary)
        return tr("Click a face in any view · Esc ends");
    if (tool == SheetTool::Detail)
        return points_.empty() ? tr("Click the middle of what to enlarge · Esc ends") : tr("Click its edge");
    if (points_.size() == pointsWanted())
        return tr("Click where the text goes");
    if (tool == SheetTool::Diameter || tool == SheetTool::Radius)
        return tr("Click a circle or an arc · Esc ends");
    if (tool == SheetTool::Angle)
        return points_.empty() ? tr("Click the angle's vertex · Esc ends") : tr("Click a point on each arm");
    return tool == SheetTool::Note ? tr("Click what the note points at · Esc ends")
                                   : tr("Click two ends, midpoints or centres · Esc ends");
}

std::optional<std::size_t> dimensionNear(const Sheet& sheet, const Vec2& place, double reach) {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < sheet.dimensions.size(); ++i) {
        const Ink& ink = sheet.dimensions[i].drawn.ink;
        double distance = HUGE_VAL;
        for (const Text& text : ink.texts)
            distance = std::min(distance, boundsOf(text).exteriorDistance(place));
        for (const Segment2& line : ink.paths.segments())
            distance = std::min(distance, (nearestOn(line, place) - place).norm() + 0.01);
        if (distance <= reach) {
            reach = distance;
            best = i;
        }
    }
    return best;
}

} // namespace epura
