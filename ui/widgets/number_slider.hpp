#pragma once

#include "core/base/setting_info.hpp"

#include <QWidget>

class QSlider;

namespace epura {

class Lengths;
class NumberField;

/// A slider for the usual values of a number, beside a field for any that is allowed.
class NumberSlider : public QWidget {
    Q_OBJECT

public:
    struct Range {
        double from, to, step; ///< Of the slider.
        QString suffix;
        Bounds allowed = Bounds::closed(from, to);
        double shownPerUnit =
            1; ///< All the above are in the value's units. The field shows this many for each.

        /// For a quantity that is no length in the model.
        static Range of(const NumberRule& rule);
        static Range of(const NumberRule& rule, const Lengths& lengths);

        /// Over these lengths in the model, in steps that are round numbers as they are shown.
        static Range between(double from, double to, double longestStep, const Lengths& lengths);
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
    double origin_ = 0; ///< What the field shows at the slider's 0.
    double shownPerUnit_ = 1;
};

} // namespace epura
