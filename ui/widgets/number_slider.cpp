#include "ui/widgets/number_slider.hpp"

#include "core/drawing/paper.hpp"
#include "ui/widgets/number_field.hpp"

#include <QHBoxLayout>
#include <QSlider>

namespace epura {

NumberSlider::Range NumberSlider::Range::of(const NumberRule& rule, double modelSize, const QString& unit) {
    if (!rule.quantity.isModelLength())
        return {rule.usual.from(), rule.usual.to(), rule.quantity.step, tr(rule.quantity.suffix),
                rule.allowed};
    return {rule.usual.from() * modelSize, rule.usual.to() * modelSize,
            roundDownToStandard(rule.quantity.step * modelSize), " " + unit, rule.allowed};
}

NumberSlider::NumberSlider(const QString& name, const QString& label)
    : slider_(new QSlider(Qt::Horizontal)), field_(new NumberField) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{slider_, field_}) {
        widget->setObjectName(name);
        widget->setAccessibleName(label);
        row->addWidget(widget);
    }
    slider_->setPageStep(15);
    setFocusProxy(field_);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int steps) { emit edited(origin_ + steps * field_->singleStep()); });
    connect(field_, &QDoubleSpinBox::valueChanged, this, &NumberSlider::edited);
}

void NumberSlider::display(double value, const Range& range) {
    const QSignalBlocker quietSlider(slider_);
    const QSignalBlocker quietField(field_);
    // The field is finer than the slider: by one digit, and for angles by two, since 35.26° matters.
    const int finer = range.suffix == quantity::angle.suffix ? 2 : 1;
    const int decimals = range.allowed.isWhole()
                             ? 0
                             : std::max(0, finer - static_cast<int>(std::floor(std::log10(range.step))));
    const double inside = range.allowed.includesEnds() ? 0 : std::pow(10, -decimals);
    const double furthest =
        1e6 * range.step + std::max(std::abs(range.from), std::abs(range.to)); // A field needs ends.
    const double least = std::max(range.allowed.from() + inside, -furthest);
    const double most = std::min(range.allowed.to() - inside, furthest);
    // Setting any of these throws away what is being typed.
    if (field_->singleStep() != range.step || field_->suffix() != range.suffix ||
        field_->decimals() != decimals ||
        std::abs(field_->minimum() - least) + std::abs(field_->maximum() - most) > range.step / 2) {
        field_->setDecimals(decimals);
        field_->setRange(least, most);
        field_->setSingleStep(range.step);
        field_->setSuffix(range.suffix);
    }
    field_->display(value);

    // Steps count from the end of the travel that is nearest to 0, since a model may lie far from the origin.
    origin_ = range.step * std::round(std::clamp(0.0, range.from, range.to) / range.step);
    const auto stepsTo = [&](double place) {
        return qRound((std::clamp(place, range.from, range.to) - origin_) / range.step);
    };
    slider_->setRange(stepsTo(range.from), stepsTo(range.to));
    slider_->setValue(stepsTo(value));
}

} // namespace epura
