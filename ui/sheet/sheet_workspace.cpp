#include "ui/sheet/sheet_workspace.hpp"

#include "ui/widgets/tool_bar.hpp"
#include "ui/widgets/words.hpp"

#include <QVBoxLayout>

namespace epura {

SheetWorkspace::SheetWorkspace(SheetEditor& editor) : canvas_(new SheetCanvas(editor)) {
    auto* bar = new ToolBar(tr("Tools of the sheet"), Qt::ToolButtonTextUnderIcon);
    for (const SheetTool* tool : sheetTools()) {
        if (tool->startsGroup)
            bar->addSeparator();
        if (tool->text == nullptr)
            continue;
        QAction* action =
            bar->addAction(iconOf(tool->symbol.value()), tr(tool->text), this, [this, &editor, tool] {
                canvas_->setFocus();
                editor.take(tool->name);
            });
        action->setObjectName("sheet-" + toQString(tool->name));
        action->setToolTip(action->iconText() +
                           (*tool->shortcut != 0 ? QString(" (%1)").arg(tool->shortcut) : "") + "\n" +
                           tool->hint(SheetGesture(editor)).section(" · ", 0, 0));
        action->setCheckable(true);
        action->setChecked(editor.tool() == tool->name);
        connect(&editor, &SheetEditor::changed, action,
                [&editor, action, tool] { action->setChecked(editor.tool() == tool->name); });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar);
    column->addWidget(canvas_, 1);
    setFocusProxy(canvas_);
}

} // namespace epura
