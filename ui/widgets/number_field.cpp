#include "ui/widgets/number_field.hpp"

#include "core/base/units.hpp"

#include <QRegularExpression>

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

std::optional<std::string> NumberField::typedLength(QString text) const {
    static const QRegularExpression beyondNumber(R"([A-Za-z'"/]|\d\s)");
    text.chop(text.endsWith(suffix()) ? suffix().size() : 0);
    if (!unitNamed(suffix().trimmed().toStdString()) || !text.contains(beyondNumber))
        return std::nullopt;
    return text.toStdString();
}

double NumberField::valueFromText(const QString& text) const {
    const std::optional<std::string> typed = typedLength(text);
    if (!typed)
        return QDoubleSpinBox::valueFromText(text);
    // What is no length leaves the value as it was. A fraction alone is in the field's own unit.
    const std::string ownUnit = suffix().trimmed().toStdString();
    std::optional<double> length = parseLength(*typed);
    if (!length)
        length = parseLength(*typed + ownUnit);
    return length ? *length / millimetresIn(unitNamed(ownUnit).value()) : value();
}

QValidator::State NumberField::validate(QString& text, int& position) const {
    if (typedLength(text))
        return QValidator::Acceptable;
    text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
    return QDoubleSpinBox::validate(text, position);
}

QSize NumberField::sizeHint() const {
    // Qt's own would fit the whole range, which may be endless.
    return {fontMetrics().horizontalAdvance("-0000.0 mm") + 28, QDoubleSpinBox::sizeHint().height()};
}

} // namespace epura
