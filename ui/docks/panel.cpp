#include "ui/docks/panel.hpp"

#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>

namespace epura {

Panel::Panel(Session& session, Fit fit) : session_(session), grid_(new QGridLayout(this)), fit_(fit) {
    if (fit == Inset)
        grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(1, 1);
    grid_->setAlignment(Qt::AlignTop);
    connect(&session, &Session::changed, this, &Panel::refresh);
}

void Panel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Panel::refresh() {
    if (!isVisible())
        return;
    const Document& document = session_.document();
    for (const auto& [caption, widget, condition, show] : rows_) {
        const bool shown = session_.model() && (!condition || condition(document));
        widget->setVisible(shown);
        if (caption != nullptr)
            caption->setVisible(shown);
        if (shown && show)
            show(document);
    }
}

void Panel::addRow(const QString& label, QWidget* widget,
                   const std::function<void(const Document&)>& refresh) {
    const int row = static_cast<int>(rows_.size());
    QLabel* caption = label.isEmpty() ? nullptr : new QLabel(label);
    if (caption != nullptr) {
        caption->setBuddy(widget);
        if (fit_ == Inset)
            caption->setMinimumWidth(labelWidth(*this));
        grid_->addWidget(caption, row, 0);
        grid_->addWidget(widget, row, 1);
    } else {
        grid_->addWidget(widget, row, 0, 1, 2);
    }
    rows_.push_back({caption, widget, condition_, refresh});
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

void Panel::edit(const Condition& condition, const std::function<void(Document&)>& change,
                 const QString& name) {
    if (!condition || condition(session_.document()))
        session_.edit(change, name);
    refresh(); // Also where nothing has changed, so that the row shows the value as the document words it.
}

void Panel::addSlider(const char* name, const QString& label,
                      const std::function<Range(const Document&)>& range, const Read& read,
                      const Write& write) {
    auto* slider = new NumberSlider(name, label);
    connect(slider, &NumberSlider::edited, this, [this, write, condition = condition_](double value) {
        edit(condition, [&](Document& document) { write(document, value); });
    });
    addRow(label, slider, [slider, range, read](const Document& document) {
        slider->display(read(document), range(document));
    });
}

void Panel::addChoice(const char* name, const QString& label,
                      const std::function<QStringList(const Document&)>& options,
                      const std::function<int(const Document&)>& read,
                      const std::function<void(Document&, int)>& write) {
    QComboBox* box = comboBox(name, label);
    box->setPlaceholderText(tr("Choose…"));
    connect(box, &QComboBox::activated, this, [this, write, condition = condition_](int option) {
        edit(condition, [&](Document& document) { write(document, option); });
    });
    addRow(label, box, [box, options, read, shown = QStringList()](const Document& document) mutable {
        if (const QStringList wanted = options(document); std::exchange(shown, wanted) != wanted) {
            box->clear();
            box->addItems(wanted);
        }
        box->setCurrentIndex(read(document));
    });
}

void Panel::addButtons(const std::vector<Button>& buttons) {
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (const Button& wanted : buttons) {
        auto* button = new QPushButton(wanted.text);
        button->setObjectName(wanted.name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, wanted.run);
        row->addWidget(button);
    }
    addRow({}, holder);
}

} // namespace epura
