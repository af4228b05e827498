#pragma once

#include "ui/tools/sheet_tool.hpp"

namespace epura {

/// Changes the sheet by one click on a face of the model, in any view, and then ends.
class FaceTool : public SheetTool {
public:
    using SheetTool::SheetTool;

    QString hint(const SheetGesture& /*gesture*/) const override {
        return tr("Click a face in any view · Esc ends");
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        const std::optional<Pick> face = gesture.faceAt(click);
        if (!face)
            return;
        SheetEditor& editor = gesture.editor();
        editor.edit([&](SheetSpec& spec) { apply(*face, editor.session(), spec); });
        editor.take(selectTool);
    }

protected:
    virtual void apply(const Pick& face, const Session& session, SheetSpec& spec) const = 0;
};

} // namespace epura
