#include "ui/widgets/tool_bar.hpp"

#include <QLabel>
#include <QLayout>
#include <QResizeEvent>

namespace epura {

ToolBar::ToolBar(const QString& name, Qt::ToolButtonStyle whenRoomy) : QToolBar(name), whenRoomy_(whenRoomy) {
    setAccessibleName(name);
    setMovable(false);
    setIconSize({20, 20});
    setToolButtonStyle(whenRoomy);
}

void ToolBar::addCaption(const QString& text) {
    auto* label = new QLabel(text);
    label->setMargin(4);
    QAction* place = addWidget(label);
    connect(this, &QToolBar::toolButtonStyleChanged, place,
            [this, place](Qt::ToolButtonStyle style) { place->setVisible(style == whenRoomy_); });
}

void ToolBar::resizeEvent(QResizeEvent* event) {
    QToolBar::resizeEvent(event);
    if (event->size().width() == event->oldSize().width()) // The style itself may change the height.
        return;
    setToolButtonStyle(whenRoomy_);
    layout()->invalidate();
    if (sizeHint().width() > width())
        setToolButtonStyle(Qt::ToolButtonIconOnly);
}

} // namespace epura
