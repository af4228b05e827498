#pragma once

#include "core/base/setting_info.hpp"

#include <QWidget>

class QSlider;

namespace epura {

class NumberField;

/// A slider for the usual values of a number, beside a field for any that is allowed.
class NumberSlider : public QWidget {
    Q_OBJECT

public:
    struct Range {
        double from, to, step; ///< Of the slider.
        QString suffix;
        Bounds allowed = Bounds::closed(from, to);

        /// Only a length in the model needs the model's size and the symbol of its unit.
        static Range of(const NumberRule& rule, double modelSize = 1, const QString& unit = {});
    };

    /// `name` is for tests.
    NumberSlider(const QString& name, const QString& label);

    /// Does not signal.
    void display(double value, const Range& range);

signals:
    void edited(double value);

private:
    QSlider* slider_;
    NumberField* field_;
    double origin_ = 0; ///< The value at the slider's 0.
};

} // namespace epura
