#include "ui/widgets/message_bar.hpp"

#include "ui/widgets/colours.hpp"
#include "ui/widgets/widgets.hpp"

#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace epura {

MessageBar::MessageBar() : label_(plainLabel()) {
    auto* close = new QToolButton;
    close->setText(tr("Dismiss"));
    close->setAutoRaise(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    label_->setMinimumWidth(1); // A long file name must not widen the window.
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 3, 4, 3);
    row->addWidget(label_, 1);
    row->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void MessageBar::showError(const QString& message) {
    display(message, &Colours::errorGround);
}

void MessageBar::showWarnings(const QStringList& messages) {
    display(messages.join('\n'), &Colours::warningGround);
}

void MessageBar::offer(const QString& text, const std::function<void()>& restore,
                       const std::function<void()>& discard) {
    for (const auto& [name, label, act] :
         {std::tuple("discard", tr("&Discard"), discard), std::tuple("restore", tr("&Restore"), restore)}) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(label);
        connect(button, &QToolButton::clicked, this, &QWidget::hide);
        connect(button, &QToolButton::clicked, this, act);
        static_cast<QHBoxLayout*>(layout())->insertWidget(1, button);
    }
    display(text, &Colours::offerGround);
}

QString MessageBar::text() const {
    return isHidden() ? QString() : label_->text();
}

void MessageBar::display(const QString& text, QColor Colours::*ground) {
    ground_ = ground;
    label_->setText(text);
    setVisible(!text.isEmpty());
    update();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), themeColours().*ground_);
}

} // namespace epura
