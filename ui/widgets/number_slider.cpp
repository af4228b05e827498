#include "ui/widgets/number_slider.hpp"

#include "core/geometry/tolerance.hpp"
#include "ui/widgets/lengths.hpp"
#include "ui/widgets/number_field.hpp"

#include <QHBoxLayout>
#include <QSlider>

namespace epura {
namespace {

/// The field is finer than the slider: by one digit, and for angles by two, since 35.26° matters.
int decimalsFor(const NumberSlider::Range& range) {
    constexpr int ofFeet = 6; // They are not seen, and must hold a sixteenth of an inch.
    if (range.allowed.isWhole())
        return 0;
    if (unitNamed(range.suffix.trimmed().toStdString()) == Unit::Foot)
        return ofFeet;
    const int finer = range.suffix == quantity::angle.suffix ? 2 : 1;
    const double step = range.step * range.shownPerUnit * (1 + tolerance::lastDigits);
    return std::max(0, finer - static_cast<int>(std::floor(std::log10(step))));
}

} // namespace

NumberSlider::Range NumberSlider::Range::of(const NumberRule& rule) {
    return {rule.usual.from(), rule.usual.to(), rule.quantity.step, tr(rule.quantity.suffix), rule.allowed};
}

NumberSlider::Range NumberSlider::Range::of(const NumberRule& rule, const Lengths& lengths) {
    if (!rule.quantity.isModelLength())
        return of(rule);
    const double size = lengths.modelSize();
    Range range =
        between(rule.usual.from() * size, rule.usual.to() * size, rule.quantity.step * size, lengths);
    range.allowed = rule.allowed;
    return range;
}

NumberSlider::Range NumberSlider::Range::between(double from, double to, double longestStep,
                                                 const Lengths& lengths) {
    return {from,
            to,
            lengths.roundedDown(longestStep * (1 + tolerance::lastDigits)),
            lengths.suffix(),
            Bounds::closed(from, to),
            lengths.shownPerUnit()};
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
    const auto report = [this](double shown) { emit edited(shown / shownPerUnit_); };
    connect(slider_, &QSlider::valueChanged, this,
            [this, report](int steps) { report(origin_ + steps * field_->singleStep()); });
    connect(field_, &QDoubleSpinBox::valueChanged, this, report);
}

void NumberSlider::display(double value, const Range& range) {
    const QSignalBlocker quietSlider(slider_);
    const QSignalBlocker quietField(field_);
    shownPerUnit_ = range.shownPerUnit;
    const double from = shownPerUnit_ * range.from;
    const double to = shownPerUnit_ * range.to;
    const double step = shownPerUnit_ * range.step;

    const int decimals = decimalsFor(range);
    const double inside = range.allowed.includesEnds() ? 0 : std::pow(10, -decimals);
    const double furthest = 1e6 * step + std::max(std::abs(from), std::abs(to)); // A field needs ends.
    const double least = std::max(shownPerUnit_ * range.allowed.from() + inside, -furthest);
    const double most = std::min(shownPerUnit_ * range.allowed.to() - inside, furthest);
    // Setting any of these throws away what is being typed.
    if (field_->singleStep() != step || field_->unit() != range.suffix || field_->decimals() != decimals ||
        std::abs(field_->minimum() - least) + std::abs(field_->maximum() - most) > step / 2) {
        field_->setUnit(range.suffix);
        field_->setDecimals(decimals);
        field_->setRange(least, most);
        field_->setSingleStep(step);
    }
    field_->display(shownPerUnit_ * value);

    // Steps count from the end of the travel that is nearest to 0, since a model may lie far from the origin.
    origin_ = step * std::round(std::clamp(0.0, from, to) / step);
    const auto stepsTo = [&](double place) { return qRound((std::clamp(place, from, to) - origin_) / step); };
    slider_->setRange(stepsTo(from), stepsTo(to));
    slider_->setValue(stepsTo(shownPerUnit_ * value));
}

} // namespace epura
