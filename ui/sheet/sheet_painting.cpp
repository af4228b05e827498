#include "core/geometry/box_grid.hpp"
#include "ui/output/drawing_painter.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

// In pixels.
constexpr double undefinedRadius = 4;
constexpr double shownUndefinedRadius = 14;
constexpr double litWidth = 3;

/// As wide on the screen at any zoom, and never thinner than the lines that it covers.
QPen screenPen(const QPainter& painter, const QColor& colour, double pixels) {
    constexpr double thinLine = 0.35;
    return {colour, std::max(thinLine, pixels / painter.transform().m11())};
}

} // namespace

void SheetCanvas::paintPaper(QPainter& painter) {
    const Drawing& drawing = editor_.result()->sheet.drawing;
    const QTransform transform = screenFromPaper();
    const bool stale = pictureFromPaper_ != transform || picture_.size() != size() * devicePixelRatioF();
    if (pictured_.lock() != editor_.result() || (stale && !rest_.isActive())) {
        pictured_ = editor_.result();
        pictureFromPaper_ = transform;
        picture_ = QPixmap(size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(Qt::transparent);
        QPainter fresh(&picture_);
        fresh.setTransform(transform);
        paintDrawing(fresh, drawing, 0.7 / transform.m11() / devicePixelRatioF());
    }
    painter.fillRect(transform.mapRect(QRectF({}, toQPoint(drawing.size))), Qt::white);
    painter.setTransform(pictureFromPaper_.inverted() * transform);
    painter.drawPixmap(0, 0, picture_);
    painter.setTransform(transform);
}

void SheetCanvas::paintFlaws(QPainter& painter) const {
    constexpr int tintAlpha = 70;
    const SheetEditor::Result& result = *editor_.result();
    QColor tint = lightColours.flaw;
    tint.setAlpha(tintAlpha);
    for (const Box2& overflow : result.sheet.overflows)
        painter.fillRect(toQRect(overflow), tint);
    painter.setPen(screenPen(painter, lightColours.flaw, 1.5));
    for (const SheetDimension& dimension : result.sheet.dimensions)
        if (!dimension.attached)
            paintInk(painter, dimension.drawn.ink);
    for (const UndefinedMark& mark : result.undefinedMarks) {
        const bool isShown = mark.undefined == shownUndefined_;
        const double radius = (isShown ? shownUndefinedRadius : undefinedRadius) / painter.transform().m11();
        painter.setBrush(isShown ? QBrush(tint) : QBrush());
        painter.drawEllipse(toQPoint(mark.place), radius, radius);
    }
    painter.setBrush(Qt::NoBrush);
}

void SheetCanvas::paintSelection(QPainter& painter) const {
    const SheetEditor::Result& result = *editor_.result();
    painter.setPen(screenPen(painter, lightColours.accent, 1.5));
    for (const SheetItem& item : editor_.selection()) {
        if (const SheetDimension* dimension = result.dimensionOf(item))
            paintInk(painter, dimension->drawn.ink);
        else if (const Box2 box = result.boxOf(item); !box.isEmpty())
            painter.drawRect(toQRect(grown(box, 1.5)));
    }
    painter.setPen(screenPen(painter, lightColours.pointer, 1));
    if (drag_)
        drag_->paint(painter);
}

void SheetCanvas::paintTool(QPainter& painter) const {
    painter.setPen(screenPen(painter, lightColours.accent, litWidth));
    for (const ViewElement& picked : gesture_.picked())
        paintInk(painter, picked.ink());
    painter.setPen(screenPen(painter, lightColours.accent, 1.5));
    paintInk(painter, tool_->preview(gesture_, pointer()));
    painter.setPen(screenPen(painter, lightColours.pointer, litWidth));
    if (const std::optional<ViewElement> element = tool_->elementAt(gesture_, pointer()))
        paintInk(painter, element->ink());
}

void SheetCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), themeColours().desk);
    painter.setRenderHint(QPainter::Antialiasing);
    if (editor_.result()) {
        paintPaper(painter);
        paintFlaws(painter);
        paintSelection(painter);
        paintTool(painter);
    }
    painter.resetTransform();
    // The last sheet that could be drawn stays in sight, under the reason why this one cannot.
    const QString message =
        editor_.failure().isEmpty() && !editor_.result() ? tr("Drawing the sheet…") : editor_.failure();
    constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
    const QRect box = painter.boundingRect(rect().adjusted(40, 0, -40, 0), flags, message);
    if (!editor_.failure().isEmpty())
        painter.fillRect(box.adjusted(-12, -8, 12, 8), lightColours.error);
    painter.setPen(Qt::white);
    painter.drawText(box, flags, message);
}

} // namespace epura
