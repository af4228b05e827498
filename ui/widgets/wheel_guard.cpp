#include "ui/widgets/wheel_guard.hpp"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>

namespace epura {
namespace {

/// It watches the whole application, since rows come and go.
class WheelGuard : public QObject {
public:
    explicit WheelGuard(QScrollArea& area) : QObject(&area), area_(area) {}

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel && event->type() != QEvent::Show)
            return false;
        const bool turnsByWheel = qobject_cast<QAbstractSpinBox*>(watched) != nullptr ||
                                  qobject_cast<QComboBox*>(watched) != nullptr ||
                                  qobject_cast<QSlider*>(watched) != nullptr;
        auto* widget = qobject_cast<QWidget*>(watched);
        if (!turnsByWheel || !area_.isAncestorOf(widget))
            return false;
        if (event->type() == QEvent::Wheel) {
            QApplication::sendEvent(area_.verticalScrollBar(), event);
            event->accept();
            return true;
        }
        if (widget->focusPolicy() == Qt::WheelFocus)
            widget->setFocusPolicy(Qt::StrongFocus);
        return false;
    }

private:
    QScrollArea& area_;
};

} // namespace

void reserveWheelForScrolling(QScrollArea& area) {
    QApplication::instance()->installEventFilter(new WheelGuard(area));
}

} // namespace epura
