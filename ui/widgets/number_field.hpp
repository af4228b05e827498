#pragma once

#include <QDoubleSpinBox>

#include <optional>

namespace epura {

/// A spin box that takes a decimal point or a comma, and reports a typed number once it is complete. One
/// whose suffix is a unit of length also takes a length in any other unit.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberField(QWidget* parent = nullptr);

    /// Does not signal, and leaves alone what is being typed if the value is the same.
    void display(double number);

    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    /// What was typed before the suffix, if this field holds a length and that is more than a bare number.
    std::optional<std::string> typedLength(QString text) const;
};

} // namespace epura
