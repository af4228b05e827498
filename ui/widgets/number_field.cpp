#include "ui/widgets/number_field.hpp"

#include <cmath>

namespace epura {

NumberField::NumberField(QWidget* parent) : QDoubleSpinBox(parent) {
    setKeyboardTracking(false);
    setAlignment(Qt::AlignRight);
    setCorrectionMode(CorrectToNearestValue);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void NumberField::display(double number) {
    const QSignalBlocker quiet(this);
    if (std::abs(number - value()) >= 0.5 * std::pow(10, -decimals()))
        setValue(number);
}

QValidator::State NumberField::validate(QString& text, int& position) const {
    text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
    return QDoubleSpinBox::validate(text, position);
}

QSize NumberField::sizeHint() const {
    // Qt's own would fit the whole range, which may be endless.
    return {fontMetrics().horizontalAdvance("-0000.0 mm") + 28, QDoubleSpinBox::sizeHint().height()};
}

} // namespace epura
