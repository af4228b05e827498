#include "ui/sheet/sheet_drag.hpp"

#include "core/sheet/assembly/balloon_spots.hpp"
#include "ui/output/drawing_painter.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

/// A view with more is shown as its box while it is dragged.
constexpr std::size_t mostPointsDragged = 20000;

} // namespace

SheetDrag::SheetDrag(SheetEditor& editor, const SheetClick& press, Qt::KeyboardModifiers modifiers)
    : editor_(editor), result_(editor.result()), start_(press.place),
      pressed_(itemNear(*result_, press.place, press.reach)),
      isAdding_(modifiers.testFlag(Qt::ControlModifier)) {
    std::vector<SheetItem> selection = isAdding_ ? editor.selection() : std::vector<SheetItem>();
    if (pressed_ && editor.isSelected(*pressed_) && !isAdding_)
        selection = editor.selection();
    else if (pressed_ && std::erase(selection, *pressed_) == 0)
        selection.push_back(*pressed_);
    editor.select(selection);
    mode_ = pressed_ && editor.isSelected(*pressed_) ? Moving : Boxing;

    view_ = pressed_ && pressed_->kind == SheetItem::OfView && selection.size() == 1
                ? result_->views->find(pressed_->name)
                : nullptr;
    if (view_ == nullptr || !view_->exploded || view_->spec.detail)
        return;
    if (const std::optional<ShownFace> face = faceShownAt(*view_, press.place))
        part_ = componentOfTriangle(view_->geometryAt(face->point), *view_->exploded->parts, face->triangle);
    mode_ = part_ != noIndex ? Pulling : mode_;
}

void SheetDrag::moveTo(const Vec2& place, Qt::KeyboardModifiers modifiers) {
    by_ = place - start_;
    isFree_ = modifiers.testFlag(Qt::ShiftModifier);
}

void SheetDrag::paint(QPainter& painter) const {
    if (!isLive())
        return;
    if (mode_ == Boxing)
        painter.drawRect(QRectF(toQPoint(start_), toQPoint(start_ + by_.value())));
    else if (mode_ == Moving)
        paintMoved(painter);
    else
        paintPulled(painter);
}

void SheetDrag::paintMoved(QPainter& painter) const {
    const MovedSelection moved = movedSelection(editor_, move(), lines());
    for (const auto& [before, after] : moved.dimensions)
        paintInk(painter, result_->inkOf(after));
    for (const SheetItem& item : editor_.selection())
        if (item.kind == SheetItem::OfNotes || item.kind == SheetItem::OfTable)
            painter.drawRect(toQRect(result_->boxOf(item).translated(by_.value())));
    for (std::size_t i = 0; i < moved.ofViews.size(); ++i) {
        if (moved.ofViews[i].isZero(0))
            continue;
        painter.translate(toQPoint(moved.ofViews[i]));
        for (const Layer& layer : result_->sheet.drawing.views[i].layers) {
            if (layer.paths.pointCount() > mostPointsDragged)
                painter.drawRect(toQRect(result_->views->views[i].box));
            else if (layer.lineClass >= LineClass::Visible)
                paintInk(painter, layer);
            for (const DrawnDimension& dimension : layer.dimensions)
                paintInk(painter, dimension.ink);
        }
        painter.translate(-toQPoint(moved.ofViews[i]));
    }
}

void SheetDrag::paintPulled(QPainter& painter) const {
    const ExplodedView& exploded = *view_->exploded;
    const Component& part = exploded.parts->all[part_];
    const Vec3 move =
        exploded.moves[part_] + pullOfDrag(*view_, part_, by_.value()) * exploded.directions[part_];
    // The edges of its box.
    for (int corner = 0; corner < 8; ++corner)
        for (const int bit : {1, 2, 4})
            painter.drawLine(
                toQPoint(view_->onPaper(part.bounds.corner(static_cast<Box3::CornerType>(corner)) + move)),
                toQPoint(
                    view_->onPaper(part.bounds.corner(static_cast<Box3::CornerType>(corner | bit)) + move)));
}

void SheetDrag::finish() {
    // A click on one of several selected items selects only that one.
    if (!by_ && pressed_ && !isAdding_ && result_ == editor_.result())
        editor_.select({*pressed_});
    if (!isLive())
        return;
    if (mode_ == Moving) {
        moveSelection(editor_, move(), lines());
    } else if (mode_ == Boxing) {
        std::vector<SheetItem> items = itemsWithin(*result_, Box2(start_).extend(start_ + by_.value()));
        std::erase_if(items, [&](const SheetItem& item) { return editor_.isSelected(item); });
        editor_.select(concatenate<SheetItem>({editor_.selection(), items}));
    } else {
        editor_.editDrawn(SheetEditor::tr("Pull Part"),
                          [&](const SheetEditor::Result& result, SheetSpec& sheet) {
                              fixLayout(*result.views, result.sheet, sheet);
                              addPull(view_->exploded->parts->all[part_].id,
                                      pullOfDrag(*view_, part_, by_.value()), *sheet.find(view_->spec.name));
                          });
    }
}

} // namespace epura
