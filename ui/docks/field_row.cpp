#include "ui/docks/field_row.hpp"

#include "core/base/text.hpp"
#include "core/drawing/paper.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace epura {
namespace {

/// A matrix's entries differ in size by far, so only what a double cannot hold beside 1 shows as 0.
constexpr double matrixRounding = 1e-15;

/// Of a field's largest number, or of 1: less shows as 0.
constexpr double fieldRounding = 1e-9;

double largestOf(std::span<const double> values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::isfinite(value) ? std::abs(value) : 0);
    return largest;
}

} // namespace

FieldRow::FieldRow(const Field& field) : field_(field), objection_(objectionLabel()) {
    const FieldInfo& info = field.info;
    const std::vector<std::string_view> parts = info.partNames();
    setObjectName(toQString(info.name));
    setToolTip(tr(info.help));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);

    // Four numbers need the whole width, and go beneath their label.
    const bool wide = field.values.size() > 3;
    const int columns = wide ? 4 : static_cast<int>(field.values.size()) + 1;
    auto* label = new QLabel(parts.size() == 4
                                 ? tr(info.label) + ": " + toQString(info.parts).toLower().replace(",", ", ")
                                 : tr(info.label));
    label->setMinimumWidth(wide ? 0 : labelWidth(*this) + 4);
    grid->addWidget(label, 0, 0, 1, wide ? columns : 1);
    if (info.isChoice()) {
        choice_ = new Choice(label->text(), toQString(info.parts).split('|'));
        grid->addWidget(choice_, 0, 1);
        grid->setColumnStretch(1, 1);
        connect(choice_, &Choice::chosen, this, [this](int option) {
            field_.values[0] = option;
            emit edited();
        });
    }
    for (std::size_t part = 0; part < parts.size() && !info.isChoice(); ++part) {
        auto* box = new QLineEdit;
        box->setAccessibleName(tr(info.label) + " " + toQString(parts[part]).toLower());
        box->setToolTip(tr("%1: %2. The up and down keys nudge it.").arg(box->accessibleName(), toolTip()));
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->installEventFilter(this);
        const int place = static_cast<int>(part);
        grid->addWidget(box, wide ? 1 + place / 4 : 0, wide ? place % 4 : 1 + place);
        grid->setColumnStretch(wide ? place % 4 : 1 + place, 1);
        connect(box, &QLineEdit::editingFinished, this, [this, part] { read(part); });
        boxes_.push_back(box);
    }
    grid->addWidget(objection_, grid->rowCount(), 0, 1, columns);
}

void FieldRow::refresh(const Lengths& lengths) {
    lengths_ = lengths;
    if (choice_ != nullptr)
        choice_->display(static_cast<int>(field_.values[0]));
    const double rounding =
        field_.info.name == "matrix" ? matrixRounding : fieldRounding * largestOf(field_.values);
    for (std::size_t part = 0; part < boxes_.size(); ++part) {
        const double value =
            std::abs(field_.values[part]) <= rounding ? 0 : field_.values[part] * shownPerUnit();
        boxes_[part]->setText(
            Words::number(value, std::abs(value) < 0.1 ? 3 : 4 + static_cast<int>(std::abs(value) >= 1)));
        boxes_[part]->setCursorPosition(0);
    }
}

void FieldRow::mark(const QString& reason) {
    if (reason == objection_->text())
        return;
    objection_->setText(reason);
    objection_->setVisible(!reason.isEmpty());
    QPalette marked;
    if (!reason.isEmpty()) {
        marked.setColor(QPalette::Base, themeColours().errorGround);
        marked.setColor(QPalette::Text, themeColours().ink);
    }
    for (QLineEdit* box : boxes_)
        box->setPalette(marked);
}

void FieldRow::read(std::size_t part) {
    QLineEdit& box = *boxes_[part];
    if (!box.isModified()) // The text is rounded; the value keeps its digits unless it is typed anew.
        return;
    const std::string text = box.text().trimmed().replace(',', '.').replace(u'−', '-').toStdString();
    std::optional<double> value = parseInfinity(text);
    if (!value)
        value = info().lengths == LengthsIn::ModelUnits ? lengths_.parse(toQString(text)) : parseNumber(text);
    if (!value) {
        mark(tr("“%1” is not a number.").arg(box.text()));
        return;
    }
    field_.values[part] = *value;
    emit edited();
}

bool FieldRow::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    const double largest = largestOf(field_.values) * shownPerUnit();
    const auto part =
        static_cast<std::size_t>(std::find(boxes_.begin(), boxes_.end(), watched) - boxes_.begin());
    field_.values[part] += (key == Qt::Key_Up ? 1 : -1) *
                           (largest > fieldRounding ? roundDownToStandard(largest / 20) : 0.1) /
                           shownPerUnit();
    emit edited();
    return true;
}

} // namespace epura
