#include "ui/sheet/sheet_workspace.hpp"

#include "ui/widgets/words.hpp"

#include <QHBoxLayout>
#include <QLabel>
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
    addUndefinedLine(*column);
    setFocusProxy(canvas_);
}

void SheetWorkspace::addUndefinedLine(QVBoxLayout& column) {
    auto* line = new QLabel;
    line->setObjectName("sheet-undefined");
    line->setTextFormat(Qt::PlainText);
    line->setWordWrap(true);
    line->setMargin(4);
    line->hide();
    connect(&editor_, &SheetEditor::changed, line, [this, line] {
        const std::size_t count = editor_.result() ? editor_.result()->sheet.undefined.size() : 0;
        line->setVisible(count > 0);
        line->setText(
            (count == 1 ? tr("1 feature is") : tr("%1 features are").arg(count)) +
            tr(" left to the 3D model, and ringed on the part. Point at a ring to read what it lacks. "
               "A larger paper may have room for more."));
    });
    column.addWidget(line);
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
