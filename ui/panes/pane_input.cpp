#include "ui/panes/pane_input.hpp"

#include "core/projection/navigation.hpp"
#include "ui/panes/look.hpp"
#include "ui/panes/pane.hpp"

#include <QMouseEvent>

namespace epura {

PaneInput::PaneInput(Session& session, Pane& pane) : QObject(&pane), session_(session), pane_(pane) {
    pane.installEventFilter(this);
}

bool PaneInput::eventFilter(QObject* /*watched*/, QEvent* event) {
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
        if (static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton) {
            activate();
            session_.edit([](Document& document) { document.toggleEnlarged(); });
        }
        return true;
    case QEvent::Wheel:
        scroll(*static_cast<QWheelEvent*>(event));
        return true;
    case QEvent::KeyPress:
        return key(*static_cast<QKeyEvent*>(event));
    case QEvent::KeyRelease: // Tab has brought the focus here.
        if (const int code = static_cast<QKeyEvent*>(event)->key();
            code == Qt::Key_Tab || code == Qt::Key_Backtab)
            activate();
        return false;
    default:
        return false;
    }
}

void PaneInput::activate() {
    session_.edit([this](Document& document) { document.active = id_; });
}

void PaneInput::press(const QMouseEvent& event) {
    activate();
    grip_ = event.position();
    dragging_ = false;
}

void PaneInput::move(const QMouseEvent& event) {
    if (!grip_ || event.buttons() == Qt::NoButton)
        return;
    dragging_ = dragging_ || (event.position() - *grip_).manhattanLength() >= look::slipPixels;
    if (!dragging_)
        return;
    const bool pan = event.buttons() != Qt::LeftButton || event.modifiers().testFlag(Qt::ShiftModifier);
    const Vec2 from = placeOf(*std::exchange(grip_, event.position()));
    drag(from, placeOf(event.position()), pan);
}

void PaneInput::release(const QMouseEvent& event) {
    if (std::exchange(grip_, std::nullopt) && !dragging_ && event.button() == Qt::RightButton)
        emit menuRequested(event.globalPosition().toPoint());
}

void PaneInput::scroll(const QWheelEvent& event) {
    if (event.angleDelta().y() != 0)
        zoom(placeOf(event.position()), std::pow(look::zoomPerNotch, event.angleDelta().y() / 120.0));
}

bool PaneInput::key(const QKeyEvent& event) {
    constexpr double step = 5.0 / 180; // Turns by 5°.
    const int code = event.key();
    const auto axis = [&](int more, int less) {
        return static_cast<double>((code == more) - (code == less));
    };
    const Vec2 move(axis(Qt::Key_Right, Qt::Key_Left), axis(Qt::Key_Up, Qt::Key_Down));
    if (!move.isZero())
        drag(Vec2::Zero(), step * move, event.modifiers().testFlag(Qt::ShiftModifier));
    else if (code == Qt::Key_Plus || code == Qt::Key_Equal || code == Qt::Key_Minus)
        zoom(Vec2::Zero(), code == Qt::Key_Minus ? 1 / look::zoomPerNotch : look::zoomPerNotch);
    else
        return false;
    return true;
}

void PaneInput::drag(const Vec2& from, const Vec2& to, bool pan) {
    // Turning one of the multiview's principal views would break their alignment.
    const bool slide = pan || pane_.picture().scene.linked;
    steer([&](const ViewSpec& view, const Setting& setting) {
        return slide ? panned(view, setting, to - from) : dragged(view, setting, from, to);
    });
}

void PaneInput::zoom(const Vec2& about, double factor) {
    steer([&](const ViewSpec& view, const Setting& setting) { return zoomed(view, setting, about, factor); });
}

void PaneInput::steer(const std::function<ViewSpec(const ViewSpec&, const Setting&)>& change) {
    const Picture picture = pane_.picture();
    session_.edit([&](Document& document) {
        document.active = id_;
        document.steer(id_, change(picture.scene.pane.view, picture.scene.setting(picture.aspect())));
    });
}

Vec2 PaneInput::placeOf(const QPointF& position) const {
    const QSizeF size = pane_.picture().size;
    return Vec2(position.x() - size.width() / 2, size.height() / 2 - position.y()) / size.height();
}

} // namespace epura
