#include "ui/explorer/drawer.hpp"

#include <QBoxLayout>

namespace epura {

Drawer::Drawer(QWidget* content, int lines) : lines_(lines) {
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setWidget(content);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
}

QSize Drawer::sizeHint() const {
    return {0, lines_ * fontMetrics().lineSpacing()};
}

QSize Drawer::minimumSizeHint() const {
    constexpr int leastLines = 7; // A point, and a matrix with its title.
    return {0, std::min(lines_, leastLines) * fontMetrics().lineSpacing()};
}

SideBySide::SideBySide(QWidget* one, QWidget* other, int leastWidth)
    : layout_(new QBoxLayout(QBoxLayout::LeftToRight, this)), leastWidth_(leastWidth) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layout_->setSizeConstraint(QLayout::SetNoConstraint);
    layout_->setContentsMargins({});
    layout_->addWidget(one, 1);
    layout_->addWidget(other, 1);
}

void SideBySide::resizeEvent(QResizeEvent* /*event*/) {
    layout_->setDirection(width() < 2 * leastWidth_ ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

} // namespace epura
