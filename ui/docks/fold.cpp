#include "ui/docks/fold.hpp"

#include "ui/session/preferences.hpp"

#include <QScrollArea>
#include <QTimer>
#include <QToolButton>
#include <QVBoxLayout>

namespace epura {
namespace {

/// Time for the page to take its new height.
constexpr std::chrono::milliseconds layoutDelay(50);

void scrollIntoView(QWidget& widget) {
    for (QWidget* above = widget.parentWidget(); above != nullptr; above = above->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(above))
            area->ensureWidgetVisible(&widget, 0, 0);
}

} // namespace

Fold::Fold(const QString& name, const QString& title, const std::vector<QWidget*>& contents) {
    auto* body = new QWidget;
    auto* rows = new QVBoxLayout(body);
    rows->setContentsMargins({});
    for (QWidget* widget : contents)
        rows->addWidget(widget);

    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(title);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({10, 10});
    button->setAutoRaise(true);
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(button);
    column->addWidget(body);

    const QString key = "folds/" + name;
    const auto setOpen = [button, body](bool open) {
        button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        body->setVisible(open);
    };
    setOpen(preferences().value(key).toBool());
    connect(button, &QToolButton::clicked, this, [this, key, body, setOpen] {
        preferences().setValue(key, body->isHidden());
        setOpen(body->isHidden());
        QTimer::singleShot(layoutDelay, this, [this] { scrollIntoView(*this); });
    });
}

} // namespace epura
