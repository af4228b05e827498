#include "ui/widgets/message_bar.hpp"

#include "ui/widgets/widgets.hpp"

#include <QHBoxLayout>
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
    display(message, "#fbdcd9");
}

void MessageBar::showWarnings(const QStringList& messages) {
    display(messages.join('\n'), "#fdf3d0");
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
    display(text, "#d9e8fb");
}

QString MessageBar::text() const {
    return isHidden() ? QString() : label_->text();
}

void MessageBar::display(const QString& text, const char* background) {
    setStyleSheet(QString("background: %1; color: #1b212b").arg(background));
    label_->setText(text);
    setVisible(!text.isEmpty());
}

} // namespace epura
