#include "ui/widgets/widgets.hpp"

#include <QHBoxLayout>
#include <QToolButton>

namespace epura {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* heading(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    label->setContentsMargins(0, 6, 0, 0);
    return label;
}

QLabel* objectionLabel() {
    QLabel* label = plainLabel();
    label->setObjectName("objection");
    label->setStyleSheet("color: #c62828");
    label->hide();
    return label;
}

QComboBox* comboBox(const QString& name, const QString& label) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setMaxVisibleItems(24);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return box;
}

int labelWidth(const QWidget& widget) {
    return widget.fontMetrics().horizontalAdvance(QWidget::tr("Receding angle"));
}

Choice::Choice(const QString& name, const QStringList& options) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (const QString& option : options) {
        auto* button = new QToolButton;
        button->setText(option);
        button->setObjectName(option);
        button->setAccessibleName(name + " " + option);
        button->setCheckable(true);
        button->setMinimumWidth(34);
        buttons_.addButton(button, static_cast<int>(buttons_.buttons().size()));
        row->addWidget(button);
    }
    row->addStretch();
    setStyleSheet("QToolButton:checked { background: palette(highlight); color: palette(highlighted-text);"
                  " border: none; border-radius: 3px; padding: 3px; }");
    connect(&buttons_, &QButtonGroup::idClicked, this, &Choice::chosen);
}

} // namespace epura
