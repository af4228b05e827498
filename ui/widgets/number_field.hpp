#pragma once

#include "core/base/units.hpp"

#include <QDoubleSpinBox>

#include <optional>

namespace epura {

/// A spin box that takes a decimal point or a comma, and reports a typed number once it is complete. One
/// that holds a length also takes it in any other unit.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberField(QWidget* parent = nullptr);

    /// Does not signal, and leaves alone what is being typed if the value is the same.
    void display(double number);

    /// What follows the number, as " mm" or "°". A unit of length makes it a field for lengths, and " ft" one
    /// that writes feet and inches.
    void setUnit(const QString& text);
    const QString& unit() const { return unit_; }

    /// For a length of zero or more that is only typed, and never stepped.
    static NumberField* forTypedLength(const char* name, const QString& label);

    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;
    QString textFromValue(double number) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    /// What was typed before the suffix, if this field holds a length and that is more than a bare number.
    std::optional<QString> typedLength(QString text) const;

    QString unit_;
    std::optional<Unit> lengthUnit_;
};

} // namespace epura
