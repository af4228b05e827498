#include "ui/widgets/number_field.hpp"

#include "ui/widgets/lengths.hpp"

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

NumberField* NumberField::forTypedLength(const char* name, const QString& label) {
    auto* field = new NumberField;
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setDecimals(4);
    field->setRange(0, 1e9);
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return field;
}

void NumberField::setUnit(const QString& text) {
    if (std::exchange(unit_, text) == text) // Setting a suffix throws away what is being typed.
        return;
    const QSignalBlocker quiet(this);
    lengthUnit_ = unitNamed(text.trimmed().toStdString());
    setSuffix(lengthUnit_ == Unit::Foot ? QString() : text);
}

std::optional<QString> NumberField::typedLength(QString text) const {
    static const QRegularExpression beyondNumber(R"([A-Za-z'"/]|\d\s)");
    text.chop(text.endsWith(suffix()) ? suffix().size() : 0);
    return lengthUnit_ && text.contains(beyondNumber) ? std::optional(text) : std::nullopt;
}

double NumberField::valueFromText(const QString& text) const {
    const std::optional<QString> typed = typedLength(text);
    if (!typed)
        return QDoubleSpinBox::valueFromText(text);
    // Feet and inches are shown rounded, so their own text is no edit. What is no length is none either.
    return *typed == textFromValue(value()) ? value()
                                            : parseLengthIn(lengthUnit_.value(), *typed).value_or(value());
}

QString NumberField::textFromValue(double number) const {
    return lengthUnit_ == Unit::Foot ? feetAndInches(number) : QDoubleSpinBox::textFromValue(number);
}

QValidator::State NumberField::validate(QString& text, int& position) const {
    if (typedLength(text))
        return QValidator::Acceptable;
    text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
    return QDoubleSpinBox::validate(text, position);
}

QSize NumberField::sizeHint() const {
    // Qt's own would fit the whole range, which may be endless.
    return {fontMetrics().horizontalAdvance(lengthUnit_ == Unit::Foot ? "-00'-00 00/00\"" : "-0000.0 mm") +
                28,
            QDoubleSpinBox::sizeHint().height()};
}

} // namespace epura
