#include "ui/docks/panel.hpp"

#include "ui/widgets/number_field.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

namespace epura {
namespace {

/// A field's way leads to a value that it could change; this only reads it.
template <class Value>
const Value& valueOf(const Panel::Field<Value>& field, const Document& document) {
    return field(const_cast<Document&>(document));
}

template <class Widget>
Widget* named(const char* name, const QString& label) {
    auto* widget = new Widget;
    widget->setObjectName(name);
    widget->setAccessibleName(label);
    return widget;
}

QComboBox* comboBox(const char* name, const QString& label) {
    auto* box = named<QComboBox>(name, label);
    box->setMaxVisibleItems(24);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return box;
}

QHBoxLayout& rowIn(QWidget* holder) {
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->setSpacing(4);
    return *row;
}

} // namespace

Panel::Panel(Session& session) : session_(session), form_(new QFormLayout(this)) {
    form_->setVerticalSpacing(4);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    connect(&session, &Session::changed, this, &Panel::refresh);
}

void Panel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Panel::refresh() {
    if (!isVisible())
        return;
    const Document& document = session_.document();
    for (const auto& [widget, condition, show] : rows_) {
        const bool shown = session_.model() && (!condition || condition(document));
        if (form_->isRowVisible(widget) != shown)
            form_->setRowVisible(widget, shown);
        if (shown && show)
            show(document);
    }
}

void Panel::addRow(const QString& label, QWidget* widget,
                   const std::function<void(const Document&)>& refresh) {
    if (label.isEmpty())
        form_->addRow(widget);
    else
        form_->addRow(label, widget);
    rows_.push_back({widget, condition_, refresh});
}

void Panel::addHeading(const QString& text) {
    addRow({}, heading(text));
}

void Panel::addNote(const char* name, const QString& label,
                    const std::function<QString(const Document&)>& text) {
    QLabel* note = plainLabel();
    note->setObjectName(name);
    note->setMinimumWidth(1);
    addRow(label, note, [note, text](const Document& document) { note->setText(text(document)); });
}

void Panel::addSwitch(const char* name, const QString& label, const Field<bool>& field) {
    auto* box = named<QCheckBox>(name, label);
    box->setText(label);
    connect(box, &QCheckBox::clicked, this,
            [this, field](bool on) { session_.edit([&](Document& document) { field(document) = on; }); });
    addRow({}, box, [box, field](const Document& document) { box->setChecked(valueOf(field, document)); });
}

void Panel::addText(const char* name, const QString& label, const Field<std::string>& field) {
    auto* line = named<QLineEdit>(name, label);
    connect(line, &QLineEdit::editingFinished, this, [this, line, field, condition = condition_] {
        if (!line->isModified() || (condition && !condition(session_.document())))
            return;
        line->setModified(false);
        session_.edit([&](Document& document) { field(document) = line->text().toStdString(); });
    });
    addRow(label, line, [line, field](const Document& document) {
        if (const QString text = toQString(valueOf(field, document));
            !line->isModified() && line->text() != text)
            line->setText(text);
    });
}

void Panel::addSlider(const char* name, const QString& label,
                      const std::function<Range(const Document&)>& range, const Read& read,
                      const Write& write) {
    auto* slider = named<QSlider>(name, label);
    auto* number = named<NumberField>(name, label);
    slider->setOrientation(Qt::Horizontal);
    auto* holder = new QWidget;
    QHBoxLayout& row = rowIn(holder);
    row.addWidget(slider);
    row.addWidget(number);
    const auto set = [this, write, condition = condition_](double value) {
        if (!condition || condition(session_.document()))
            session_.edit([&](Document& document) { write(document, value); });
    };
    connect(slider, &QSlider::valueChanged, this,
            [number, set](int ticks) { set(number->minimum() + ticks * number->singleStep()); });
    connect(number, &QDoubleSpinBox::valueChanged, this, set);
    addRow(label, holder, [slider, number, range, read](const Document& document) {
        const QSignalBlocker quietSlider(slider);
        const QSignalBlocker quietNumber(number);
        const auto [from, to, step, suffix] = range(document);
        if (number->singleStep() != step ||
            std::abs(number->minimum() - from) + std::abs(number->maximum() - to) > step / 2 ||
            number->suffix() != suffix) {
            number->setDecimals(std::max(0, 1 - static_cast<int>(std::floor(std::log10(4.5 * step)))));
            number->setRange(from, to);
            number->setSingleStep(step);
            number->setSuffix(suffix);
        }
        number->display(read(document));
        slider->setRange(0, qRound((to - from) / step));
        slider->setValue(qRound((number->value() - from) / step));
    });
}

void Panel::addSlider(const char* name, const QString& label, const Range& range,
                      const Field<double>& field) {
    addSlider(
        name, label, [range](const Document&) { return range; },
        [field](const Document& document) { return valueOf(field, document); },
        [field](Document& document, double value) { field(document) = value; });
}

void Panel::addChoice(const char* name, const QString& label,
                      const std::function<QStringList(const Document&)>& options,
                      const std::function<int(const Document&)>& read,
                      const std::function<void(Document&, int)>& write) {
    QComboBox* box = comboBox(name, label);
    box->setPlaceholderText(tr("Choose…"));
    connect(box, &QComboBox::activated, this, [this, write](int option) {
        session_.edit([&](Document& document) { write(document, option); });
        refresh();
    });
    addRow(label, box, [box, options, read, shown = QStringList()](const Document& document) mutable {
        if (const QStringList wanted = options(document); std::exchange(shown, wanted) != wanted) {
            box->clear();
            box->addItems(wanted);
        }
        box->setCurrentIndex(read(document));
    });
}

void Panel::addTypedChoice(const char* name, const QString& label, const QStringList& options,
                           const std::function<QString(const Document&)>& read,
                           const std::function<void(Document&, const QString&)>& write) {
    QComboBox* box = comboBox(name, label);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    box->addItems(options);
    const auto set = [this, box, write, condition = condition_] {
        box->lineEdit()->setModified(false);
        if (!condition || condition(session_.document()))
            session_.edit([&](Document& document) { write(document, box->currentText().trimmed()); });
    };
    connect(box, &QComboBox::activated, this, set);
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, [box, set] {
        if (box->lineEdit()->isModified())
            set();
    });
    addRow(label, box, [box, read](const Document& document) {
        if (!box->lineEdit()->isModified())
            box->setEditText(read(document));
    });
}

void Panel::addButtons(const std::vector<Button>& buttons) {
    auto* holder = new QWidget;
    QHBoxLayout& row = rowIn(holder);
    for (const Button& wanted : buttons) {
        auto* button = named<QPushButton>(wanted.name, wanted.text);
        button->setText(wanted.text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, wanted.run);
        row.addWidget(button);
    }
    addRow({}, holder);
}

} // namespace epura
