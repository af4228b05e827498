#include "ui/sheet/sheet_workspace.hpp"

#include "ui/widgets/words.hpp"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace epura {

SheetWorkspace::SheetWorkspace(SheetEditor& editor) : editor_(editor), canvas_(new SheetCanvas(editor)) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(2);
    addTools(*row);
    row->addSpacing(10);
    addField(*row, "dimension-prefix", tr("Prefix"), &Dimension::prefix);
    addField(*row, "dimension-text", tr("Other text"), &Dimension::text);
    addField(*row, "dimension-tolerance", tr("Tolerance"), &Dimension::tolerance);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(canvas_, 1);
    setFocusProxy(canvas_);
}

void SheetWorkspace::addTools(QHBoxLayout& row) {
    for (const SheetTool* tool : sheetTools()) {
        if (tool->text == nullptr)
            continue;
        auto* button = new QToolButton;
        button->setObjectName("sheet-" + toQString(tool->name));
        button->setText(tr(tool->text));
        button->setCheckable(true);
        button->setChecked(editor_.tool() == tool->name);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, tool] {
            editor_.take(tool->name);
            canvas_->setFocus();
        });
        connect(&editor_, &SheetEditor::changed, button,
                [this, button, tool] { button->setChecked(editor_.tool() == tool->name); });
        row.addWidget(button);
    }
}

void SheetWorkspace::addField(QHBoxLayout& row, const char* name, const QString& label,
                              std::string Dimension::*value) {
    auto* line = new QLineEdit;
    line->setObjectName(name);
    line->setPlaceholderText(label);
    line->setAccessibleName(label);
    line->setEnabled(false);
    line->setMinimumWidth(40);
    connect(line, &QLineEdit::editingFinished, this, [this, line, value] {
        if (!line->isModified())
            return;
        line->setModified(false);
        editor_.editSelected(
            [&](Dimension& dimension) { dimension.*value = line->text().replace("+-", "±").toStdString(); });
    });
    connect(line, &QLineEdit::returnPressed, canvas_, qOverload<>(&QWidget::setFocus));
    connect(&editor_, &SheetEditor::changed, line, [this, line, value] {
        const std::optional<std::size_t> selected = editor_.selected();
        const Dimension* dimension =
            selected ? &editor_.result()->sheet.dimensions[*selected].dimension : nullptr;
        line->setEnabled(dimension != nullptr);
        if (!line->isModified())
            line->setText(dimension != nullptr ? toQString(dimension->*value) : QString());
        if (const QString placeholder = toolInHand(editor_).placeholder();
            dimension != nullptr && value == &Dimension::text && !placeholder.isEmpty() &&
            toQString(dimension->text) == placeholder) {
            line->setFocus();
            line->selectAll();
        }
    });
    row.addWidget(line, 1);
}

} // namespace epura
