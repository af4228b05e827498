#include "ui/widgets/widgets.hpp"

#include "ui/widgets/colours.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace epura {
namespace {

// Neither of these uses a style sheet, which would keep the colours of the theme that it was set under.

class ColouredLabel : public QLabel {
public:
    explicit ColouredLabel(std::function<QColor(const Colours&)> colour) : colour_(std::move(colour)) {
        recolour();
    }

protected:
    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::PaletteChange)
            recolour();
        QLabel::changeEvent(event);
    }

private:
    void recolour() {
        QPalette own;
        own.setColor(QPalette::WindowText, colour_(themeColours()));
        if (palette().color(QPalette::WindowText) != own.color(QPalette::WindowText))
            setPalette(own);
    }

    std::function<QColor(const Colours&)> colour_;
};

/// Most styles hardly mark a button that is down, so this one fills with the highlight.
class ChoiceButton : public QToolButton {
protected:
    void paintEvent(QPaintEvent* event) override {
        if (!isChecked()) {
            QToolButton::paintEvent(event);
            return;
        }
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(palette().windowText(), 1) : Qt::NoPen);
        painter.setBrush(palette().brush(QPalette::Active, QPalette::Highlight));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        painter.setPen(palette().color(QPalette::Active, QPalette::HighlightedText));
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

class ElidedLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QRect room = contentsRect();
        QPainter(this).drawText(room, Qt::AlignVCenter,
                                fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
    }
};

QLabel* madePlain(QLabel* label, const QString& text) {
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

} // namespace

QLabel* plainLabel(const QString& text) {
    return madePlain(new QLabel, text);
}

QLabel* colouredLabel(const QString& text, const std::function<QColor(const Colours&)>& colour) {
    return madePlain(new ColouredLabel(colour), text);
}

QLabel* oneLineLabel() {
    QLabel* label = madePlain(new ElidedLabel, {});
    label->setWordWrap(false);
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    label->setMinimumWidth(1);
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
    QLabel* label = colouredLabel({}, &Colours::error);
    label->setObjectName("objection");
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
    return widget.fontMetrics().horizontalAdvance(QWidget::tr("Show lengths in")) + 2;
}

Choice::Choice(const QString& name, const QStringList& options) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (const QString& option : options) {
        auto* button = new ChoiceButton;
        button->setText(option);
        button->setObjectName(option);
        button->setAccessibleName(name + " " + option);
        button->setCheckable(true);
        button->setMinimumWidth(34);
        buttons_.addButton(button, static_cast<int>(buttons_.buttons().size()));
        row->addWidget(button);
    }
    row->addStretch();
    connect(&buttons_, &QButtonGroup::idClicked, this, &Choice::chosen);
}

} // namespace epura
