#include "ui/sheet/sheet_canvas.hpp"

#include "ui/sheet/sheet_menu.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>

namespace epura {

SheetCanvas::SheetCanvas(SheetEditor& editor)
    : editor_(editor), gesture_(editor),
      forms_(editor, *this,
             [this](const Box2& box) { return screenFromPaper().mapRect(toQRect(box)).toAlignedRect(); }),
      tool_(&toolInHand(editor)) {
    setAccessibleName(tr("Sheet"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 200);
    rest_.setSingleShot(true);
    rest_.setInterval(90);
    connect(&rest_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&editor, &SheetEditor::changed, this, &SheetCanvas::follow);
    connect(&editor, &SheetEditor::wordsWanted, this, [this](const SheetItem& item) { forms_.edit(item); });
    connect(&editor, &SheetEditor::threadWanted, this,
            [this](const DrilledHole* hole, const Vec2& place) { forms_.editThread(*hole, place); });
    connect(&editor, &SheetEditor::undefinedWanted, this, &SheetCanvas::showUndefined);
}

void SheetCanvas::follow() {
    if (std::exchange(tool_, &toolInHand(editor_)) != tool_) {
        gesture_.release();
        tool_->begin(gesture_);
        forms_.accept();
    }
    // A form is about the sheet that it was opened on.
    if (std::exchange(followed_, editor_.result()).lock() != editor_.result() || !editor_.result()) {
        gesture_.releaseIfStale();
        shownUndefined_.reset();
        forms_.dismiss();
    }
    setCursor(editor_.isSelecting() ? Qt::ArrowCursor : Qt::CrossCursor);
    emit hintChanged();
    update();
}

void SheetCanvas::fit() {
    panZoom_.reset();
    room_ = placeInWindow();
    update();
}

void SheetCanvas::escape() {
    if (drag_)
        grip_.reset();
    else if (!forms_.dismiss())
        editor_.take(gesture_.release().empty() ? selectTool : editor_.tool());
    drag_.reset();
    update();
}

PanZoom::Fit SheetCanvas::fitting() const {
    Box2 shown(Vec2::Zero(), editor_.result() ? editor_.result()->sheet.drawing.size : Paper().size);
    if (editor_.result() && !editor_.result()->views->misfit.empty())
        shown.extend(editor_.result()->views->room.frame);
    const QRectF room =
        room_.isEmpty() ? rect() : QRect(0, room_.top() - placeInWindow().top(), width(), room_.height());
    return {shown, room};
}

void SheetCanvas::resizeEvent(QResizeEvent* event) {
    const bool isByMessage = std::exchange(windowSize_, window()->size()) == window()->size() &&
                             event->oldSize().width() == width() && editor_.result();
    room_ = isByMessage ? room_.united(placeInWindow()) : placeInWindow();
}

Vec2 SheetCanvas::onPaper(const QPointF& position) const {
    return toVec(screenFromPaper().inverted().map(position));
}

SheetClick SheetCanvas::pointer() const {
    return {cursor_, look::snapPixels / screenFromPaper().m11(), wantsPoints_};
}

void SheetCanvas::showUndefined(std::size_t number) {
    shownUndefined_ = number;
    const std::vector<UndefinedMark>& marks = editor_.result()->undefinedMarks;
    const auto mark = std::find_if(marks.begin(), marks.end(),
                                   [&](const UndefinedMark& each) { return each.undefined == number; });
    if (const QPointF pixel = mark != marks.end() ? screenFromPaper().map(toQPoint(mark->place)) : QPointF();
        !QRectF(rect()).contains(pixel))
        panZoom_.pan(QRectF(rect()).center() - pixel);
    update();
}

bool SheetCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !editor_.result())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList lines;
    for (const UndefinedMark& mark : editor_.result()->undefinedMarks)
        if ((mark.place - onPaper(help->pos())).norm() < pointer().reach)
            lines << tr("Not dimensioned: %1")
                         .arg(toQString(editor_.result()->sheet.undefined[mark.undefined].what));
    lines.removeDuplicates();
    QToolTip::showText(help->globalPos(), lines.join('\n'), this);
    return true;
}

void SheetCanvas::showMenu(const QPointF& position) {
    auto* menu = new QMenu(this);
    menu->setObjectName("sheet-menu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillSheetMenu(*menu, editor_);
    menu->popup(mapToGlobal(position.toPoint()));
}

void SheetCanvas::mousePressEvent(QMouseEvent* event) {
    drag_.reset();
    grip_.reset();
    if (forms_.accept() || !editor_.result()) // A click beside a form takes its words, and does no more.
        return;
    grip_ = event->position();
    cursor_ = onPaper(event->position());
    wantsPoints_ = event->modifiers().testFlag(Qt::ShiftModifier);
    dragging_ = false;
    if (event->button() == Qt::LeftButton && editor_.isSelecting())
        drag_.emplace(editor_, pointer(), event->modifiers());
}

void SheetCanvas::mouseMoveEvent(QMouseEvent* event) {
    dragging_ = grip_ && (dragging_ || (event->position() - *grip_).manhattanLength() >= look::slipPixels);
    if (grip_ && dragging_ && !drag_) {
        panZoom_.pan(event->position() - *std::exchange(grip_, event->position()));
        rest_.start();
    }
    cursor_ = onPaper(event->position());
    wantsPoints_ = event->modifiers().testFlag(Qt::ShiftModifier);
    if (dragging_ && drag_)
        drag_->moveTo(cursor_, event->modifiers());
    update();
}

void SheetCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const bool isClick = std::exchange(grip_, std::nullopt) && !dragging_ && editor_.result();
    if (drag_) {
        if (dragging_)
            drag_->moveTo(onPaper(event->position()), event->modifiers());
        drag_->finish();
        drag_.reset();
    } else if (isClick && event->button() == Qt::LeftButton) {
        tool_->click(gesture_, pointer());
    } else if (isClick && event->button() == Qt::RightButton) {
        const std::optional<SheetItem> item = itemNear(*editor_.result(), cursor_, pointer().reach);
        if (!editor_.isSelecting() || !item || !editor_.isSelected(*item)) {
            editor_.take(selectTool);
            tool_->click(gesture_, pointer());
        }
        showMenu(event->position());
    }
    update();
    emit hintChanged();
}

void SheetCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::shared_ptr<const SheetEditor::Result> result = editor_.result();
    cursor_ = onPaper(event->position());
    const std::optional<SheetItem> item = result ? itemNear(*result, cursor_, pointer().reach) : std::nullopt;
    const bool isOnDimension = item && item->kind == SheetItem::OfDimension;
    // With a tool in hand, two quick clicks are two clicks, unless the first found nothing to do.
    if (!result || event->button() != Qt::LeftButton || !gesture_.picked().empty() ||
        tool_->elementAt(gesture_, pointer()) || !editor_.isCurrent()) {
        mousePressEvent(event);
        return;
    }
    const auto field = std::find_if(result->sheet.fields.begin(), result->sheet.fields.end(),
                                    [&](const TextField& each) { return each.box.contains(cursor_); });
    if (isOnDimension) {
        editor_.select({*item});
        forms_.edit(*item);
    } else if (field != result->sheet.fields.end()) {
        forms_.edit(*field);
    }
}

void SheetCanvas::zoom(const QPointF& about, double factor) {
    panZoom_.zoom(about, factor, fitting());
    rest_.start();
    update();
}

void SheetCanvas::wheelEvent(QWheelEvent* event) {
    zoom(event->position(), look::zoomOfWheel(event->angleDelta()));
}

void SheetCanvas::stepSelection(bool forwards) {
    const std::vector<SheetItem> items =
        itemsWithin(*editor_.result(), {Vec2::Constant(-HUGE_VAL), Vec2::Constant(HUGE_VAL)});
    const auto present = std::find_if(items.begin(), items.end(),
                                      [&](const SheetItem& item) { return editor_.isSelected(item); });
    const std::size_t place = present == items.end() ? (forwards ? items.size() - 1 : 0)
                                                     : static_cast<std::size_t>(present - items.begin());
    editor_.select({items[(place + (forwards ? 1 : items.size() - 1)) % items.size()]});
}

bool SheetCanvas::takeToolOf(const QKeyEvent& event) {
    const auto tool = std::find_if(sheetTools().begin(), sheetTools().end(), [&](const SheetTool* each) {
        return QKeySequence(each->shortcut) == QKeySequence(event.keyCombination());
    });
    if (tool != sheetTools().end())
        editor_.take((*tool)->name);
    return tool != sheetTools().end();
}

void SheetCanvas::moveByKey(const Vec2& way, bool far) {
    const Vec2 stride = (far ? 10 : 1) * way;
    if (!editor_.isSelecting())
        cursor_ += stride;
    else if (editor_.selection().empty())
        panZoom_.step(way);
    else if (editor_.isCurrent()) // A key that repeats may outrun the drawing.
        moveSelection(editor_, {stride, false});
}

void SheetCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const Vec2 way = PanZoom::wayOfKey(key);
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (!editor_.result()) {
        event->ignore();
        return;
    }
    if (!way.isZero())
        moveByKey(way, event->modifiers().testFlag(Qt::ShiftModifier));
    else if (isEnter && !editor_.isSelecting())
        tool_->click(gesture_, pointer());
    else if ((isEnter || key == Qt::Key_F2) && editor_.selection().size() == 1)
        forms_.edit(SheetItem(editor_.selection().front()));
    else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        deleteSelection(editor_);
    else if (const std::optional<double> factor = PanZoom::zoomOfKey(key))
        zoom(QRectF(rect()).center(), *factor);
    else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp)
        stepSelection(key == Qt::Key_PageDown);
    else if (key == Qt::Key_Menu)
        showMenu(QRectF(rect()).center());
    else if (!takeToolOf(*event))
        event->ignore();
    update();
    emit hintChanged();
}

} // namespace epura
