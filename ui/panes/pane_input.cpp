#include "ui/panes/pane_input.hpp"

#include "core/projection/navigation/navigation.hpp"
#include "core/projection/navigation/walking.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/pane_overlay.hpp"
#include "ui/session/preferences.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

#include <QMouseEvent>

namespace epura {

PaneInput::PaneInput(Session& session, Pane& pane) : QObject(&pane), session_(session), pane_(pane) {
    pane.installEventFilter(this);
    pane.setMouseTracking(true);
}

bool PaneInput::eventFilter(QObject* watched, QEvent* event) {
    // A widget that is destroyed under the pointer is told that it has left, when it is no Pane any more.
    if (qobject_cast<Pane*>(watched) == nullptr)
        return false;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonDblClick:
        if (static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton ||
            !session_.pointer().isSelecting() || cubeTargetAt(static_cast<QMouseEvent*>(event)->position())) {
            press(*static_cast<QMouseEvent*>(event));
        } else {
            activate();
            session_.highlight({{}, session_.highlights().edges}); // Its first click meant no part.
            session_.edit([](Document& document) { document.toggleEnlarged(); });
        }
        return true;
    case QEvent::Leave:
        hover(std::nullopt);
        return false;
    case QEvent::Wheel:
        scroll(*static_cast<QWheelEvent*>(event));
        return true;
    case QEvent::NativeGesture:
        if (const auto& pinch = *static_cast<QNativeGestureEvent*>(event);
            pinch.gestureType() == Qt::ZoomNativeGesture)
            zoom(placeOf(pinch.position()), std::exp(pinch.value()));
        return true;
    case QEvent::KeyPress:
        return walk(*static_cast<QKeyEvent*>(event)) || key(*static_cast<QKeyEvent*>(event));
    case QEvent::KeyRelease: // Tab has brought the focus here.
        if (const int code = static_cast<QKeyEvent*>(event)->key();
            code == Qt::Key_Tab || code == Qt::Key_Backtab)
            activate();
        return false;
    default:
        return false;
    }
}

PaneInput::Motion PaneInput::motionOf(const QMouseEvent& event) {
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    if (event.button() != Qt::MiddleButton)
        return event.button() == Qt::LeftButton && !shift ? Motion::Turn : Motion::Pan;
    const MouseConvention convention = mouseConvention();
    if (convention != MouseConvention::Epura && event.modifiers().testFlag(Qt::ControlModifier))
        return Motion::Zoom;
    return convention == (shift ? MouseConvention::Cad : MouseConvention::Blender) ? Motion::Turn
                                                                                   : Motion::Pan;
}

void PaneInput::activate() {
    session_.edit([this](Document& document) { document.active = id_; });
}

void PaneInput::press(const QMouseEvent& event) {
    wasActive_ = session_.document().active == id_;
    handle_ = event.button() == Qt::LeftButton && session_.pointer().isSelecting()
                  ? Handles(session_, pane_.picture()).at(event.position())
                  : Handles::None;
    if (handle_ == Handles::None)
        activate();
    grip_ = event.position();
    dragging_ = false;
    motion_ = motionOf(event);
    pivot_ = pickAt(event.position(), *pane_tools::selectParts());
}

void PaneInput::move(const QMouseEvent& event) {
    if (!grip_ || event.buttons() == Qt::NoButton) {
        hover(event.position(), event.modifiers());
        return;
    }
    dragging_ = dragging_ || (event.position() - *grip_).manhattanLength() >= look::slipPixels;
    if (!dragging_)
        return;
    hover(std::nullopt);
    const QPointF from = *std::exchange(grip_, event.position());
    if (handle_ != Handles::None)
        Handles(session_, pane_.picture()).drag(session_, handle_, from, event.position());
    else
        drag(placeOf(from), placeOf(event.position()), motion_);
}

void PaneInput::release(const QMouseEvent& event) {
    const std::optional<Pick> under = std::exchange(pivot_, std::nullopt);
    if (!std::exchange(grip_, std::nullopt) || dragging_)
        return;
    if (event.button() == Qt::RightButton)
        emit menuRequested(event.globalPosition().toPoint(), under ? under->part : noIndex);
    else if (event.button() == Qt::LeftButton && handle_ == Handles::None)
        click(event.position(), event.modifiers());
}

std::optional<ViewCube::Target> PaneInput::cubeTargetAt(const QPointF& position) const {
    const std::optional<ViewCube> cube = pane_.overlay().cube();
    return cube ? cube->targetAt(position) : std::nullopt;
}

void PaneInput::click(const QPointF& position, Qt::KeyboardModifiers modifiers) {
    if (const auto target = wasActive_ ? cubeTargetAt(position) : std::nullopt) {
        const ViewSpec view = target->way ? target->viewLike(pane_.picture().scene.pane.view)
                                          : Document::defaultPanes()[id_].view;
        session_.glide([&](Document& document) { document.choose(id_, view); });
    } else {
        toolInHand(session_).click(session_, {pickAt(position, toolInHand(session_), modifiers), modifiers});
    }
}

void PaneInput::hover(const std::optional<QPointF>& position, Qt::KeyboardModifiers modifiers) {
    const PaneTool& tool = toolInHand(session_);
    const auto onCube =
        position && session_.document().active == id_ ? cubeTargetAt(*position) : std::nullopt;
    const auto pick =
        position && !onCube && !tool.walks() ? pickAt(*position, tool, modifiers) : std::nullopt;
    pane_.overlay().lightCube(onCube ? onCube->outline : QPolygonF());
    pane_.setHovered(pick ? hoveredBy(*pick) : Hovered());
    Pointer pointer = session_.pointer();
    pointer.hover = tool.marksHover(session_) ? pick : std::nullopt;
    session_.point(pointer);

    Qt::CursorShape shape = pointer.isSelecting() ? Qt::ArrowCursor : Qt::CrossCursor;
    if (position && pointer.isSelecting() &&
        Handles(session_, pane_.picture()).at(*position) != Handles::None)
        shape = Qt::SizeAllCursor;
    pane_.setCursor(onCube ? Qt::PointingHandCursor : shape);
}

/// What a click would take: a part to select, if there are several, and otherwise the face.
Hovered PaneInput::hoveredBy(const Pick& pick) const {
    const bool takesPart = session_.pointer().isSelecting() && session_.model()->source->parts.size() > 1;
    return takesPart ? Hovered{pick.part} : Hovered{noIndex, pick.face};
}

std::optional<Pick> PaneInput::pickAt(const QPointF& position, const PaneTool& tool,
                                      Qt::KeyboardModifiers modifiers) const {
    const Picture& picture = pane_.picture();
    const auto picker = session_.store().aidsOf(picture.scene.model).picker;
    return picker ? tool.pickAt(session_, {*picker, picture.paneFromModel(), toVec(position), modifiers})
                  : std::nullopt;
}

void PaneInput::scroll(const QWheelEvent& event) {
    const bool touchpad =
        event.device()->type() == QInputDevice::DeviceType::TouchPad && !event.pixelDelta().isNull();
    if (touchpad && !event.modifiers().testFlag(Qt::ControlModifier))
        drag(placeOf(event.position()), placeOf(event.position() + event.pixelDelta()),
             event.modifiers().testFlag(Qt::ShiftModifier) ? Motion::Turn : Motion::Pan);
    else if (event.angleDelta().y() != 0)
        zoom(placeOf(event.position()), look::zoomOfWheel(event.angleDelta()));
}

bool PaneInput::key(const QKeyEvent& event) {
    constexpr double step = 5.0 / 180; // Turns by 5°.
    const int code = event.key();
    const auto axis = [&](int more, int less) {
        return static_cast<double>((code == more) - (code == less));
    };
    const Vec2 move(axis(Qt::Key_Right, Qt::Key_Left), axis(Qt::Key_Up, Qt::Key_Down));
    const QPointF middle = QRectF(pane_.rect()).center();
    if (!move.isZero())
        drag(Vec2::Zero(), step * move,
             event.modifiers().testFlag(Qt::ShiftModifier) ? Motion::Pan : Motion::Turn);
    else if (code == Qt::Key_Plus || code == Qt::Key_Equal || code == Qt::Key_Minus)
        zoom(Vec2::Zero(), code == Qt::Key_Minus ? 1 / look::zoomPerNotch : look::zoomPerNotch);
    else if (code == Qt::Key_Return || code == Qt::Key_Enter)
        click(middle, event.modifiers());
    else
        return false;
    if (!session_.pointer().isSelecting())
        hover(middle);
    return true;
}

bool PaneInput::isWalking() const {
    return toolInHand(session_).walks() && isPerspective(pane_.picture().scene.pane.view);
}

bool PaneInput::walk(const QKeyEvent& event) {
    const int code = event.key();
    const auto axis = [&](int more, int less) {
        return static_cast<double>((code == more) - (code == less));
    };
    const Vec2 way(axis(Qt::Key_D, Qt::Key_A), axis(Qt::Key_W, Qt::Key_S) + axis(Qt::Key_Up, Qt::Key_Down));
    const double turn = 0.04 * axis(Qt::Key_Right, Qt::Key_Left);
    if (!isWalking() || (way.isZero() && turn == 0))
        return false;
    steer([&](const ViewSpec& view, const ViewContext& context) {
        const double stride =
            planHeight(context.hull.bounds(), context.up, session_.document().unitMillimetres()) /
            (event.modifiers().testFlag(Qt::ShiftModifier) ? 1.5 : 8);
        return turn != 0 ? lookedAround(view, context, {turn, 0}) : walked(view, context, stride * way);
    });
    return true;
}

void PaneInput::drag(const Vec2& from, const Vec2& to, Motion motion) {
    steer([&](const ViewSpec& view, const ViewContext& context) {
        if (motion == Motion::Zoom)
            return zoomed(view, context, Vec2::Zero(), std::exp(3 * (to - from).y()));
        if (isWalking())
            return lookedAround(view, context, to - from);
        // Turning one of the multiview's principal views would break their alignment.
        if (motion == Motion::Pan || pane_.picture().scene.linked)
            return panned(view, context, to - from);
        const ViewSpec turned = dragged(view, context, from, to);
        return pivot_ ? turnedAbout(pivot_->point, view, turned, context) : turned;
    });
}

void PaneInput::zoom(const Vec2& about, double factor) {
    steer([&](const ViewSpec& view, const ViewContext& context) {
        return zoomed(view, context, about, factor);
    });
}

void PaneInput::steer(const std::function<ViewSpec(const ViewSpec&, const ViewContext&)>& change) {
    const Picture picture = pane_.picture();
    session_.edit([&](Document& document) {
        document.active = id_;
        document.steer(id_, change(picture.scene.pane.view, picture.scene.context(picture.aspect())));
    });
}

Vec2 PaneInput::placeOf(const QPointF& position) const {
    const QSizeF size = pane_.picture().size;
    return Vec2(position.x() - size.width() / 2, size.height() / 2 - position.y()) / size.height();
}

} // namespace epura
