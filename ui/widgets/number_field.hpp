#pragma once

#include <QDoubleSpinBox>

namespace epura {

/// A spin box that takes a decimal point or a comma, and reports a typed number once it is complete.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberField(QWidget* parent = nullptr);

    /// Does not signal, and leaves alone what is being typed if the value is the same.
    void display(double number);

    QValidator::State validate(QString& text, int& position) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }
};

} // namespace epura
