#pragma once

#include "core/projection/parameters.hpp"
#include "ui/session/scene.hpp"

#include <QObject>

class QGridLayout;
class QLabel;
class QSlider;

namespace epura {

class NumberField;

/// A label, a slider and a number with its unit, for one view parameter.
class ParameterRow : public QObject {
    Q_OBJECT

public:
    /// Appends itself to a grid of three columns.
    ParameterRow(const ViewParameter& parameter, QGridLayout& grid);

    /// Hides the row if the parameter does not apply. `view` has every value filled in.
    void display(const ViewSpec& view, double modelSize, Unit units);

signals:
    void edited(double value);

private:
    void configure(double modelSize, Unit units);

    const ViewParameter& parameter_;
    QLabel* label_;
    QSlider* slider_;
    NumberField* field_;
    double tick_ = 1; ///< The value of one step of the slider.
    std::optional<std::pair<double, Unit>> configuredFor_;
};

} // namespace epura
