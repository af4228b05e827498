#include "ui/docks/parameter_row.hpp"

#include "core/drawing/paper.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/words.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace epura {

ParameterRow::ParameterRow(const ViewParameter& parameter, QGridLayout& grid)
    : QObject(&grid), parameter_(parameter), label_(new QLabel(tr(parameter.label))),
      slider_(new QSlider(Qt::Horizontal)), field_(new NumberField) {
    const int row = grid.rowCount();
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{label_, slider_, field_}) {
        widget->setToolTip(tr(parameter.help));
        widget->setAccessibleName(label_->text());
        grid.addWidget(widget, row, column++);
    }
    label_->setBuddy(field_);
    slider_->setObjectName(parameter.name);
    field_->setObjectName(parameter.name);
    connect(slider_, &QSlider::valueChanged, this, [this](int ticks) { emit edited(ticks * tick_); });
    connect(field_, &QDoubleSpinBox::valueChanged, this, &ParameterRow::edited);
}

void ParameterRow::configure(double modelSize, Unit units) {
    if (std::exchange(configuredFor_, std::pair(modelSize, units)) == configuredFor_)
        return;
    const bool isLength = parameter_.unit == ParameterUnit::ModelLength;
    const double scale = isLength ? modelSize : 1;
    tick_ = isLength ? roundDownToStandard(modelSize / 100) : 1;
    if (parameter_.unit == ParameterUnit::Ratio)
        tick_ = 0.01;
    const QSignalBlocker quietSlider(slider_);
    const QSignalBlocker quietField(field_);
    slider_->setRange(static_cast<int>(std::lround(parameter_.usual.from * scale / tick_)),
                      static_cast<int>(std::lround(parameter_.usual.to * scale / tick_)));
    slider_->setPageStep(15);

    const int finer = parameter_.unit == ParameterUnit::Degrees ? 2 : 1;
    field_->setDecimals(std::max(0, finer - static_cast<int>(std::floor(std::log10(tick_)))));
    const double inside = parameter_.open ? std::pow(10, -field_->decimals()) : 0;
    field_->setRange(std::max(parameter_.allowed.from + inside, -1e4 * scale),
                     std::min(parameter_.allowed.to - inside, 1e4 * scale));
    field_->setSingleStep(tick_);
    const std::array<QString, 4> suffixes{"°", " ×", " mm", " " + toQString(symbolOf(units))};
    field_->setSuffix(suffixes[static_cast<std::size_t>(parameter_.unit)]);
}

void ParameterRow::display(const ViewSpec& view, double modelSize, Unit units) {
    const bool applies = parameter_.steers.has(view.kind);
    for (QWidget* widget : std::initializer_list<QWidget*>{label_, slider_, field_})
        widget->setVisible(applies);
    if (!applies)
        return;
    configure(modelSize, units);
    const double value = parameter_.get(view).value_or(0);
    field_->display(value);
    const QSignalBlocker quiet(slider_);
    slider_->setValue(static_cast<int>(std::lround(std::clamp(value / tick_, -1e9, 1e9))));
}

} // namespace epura
