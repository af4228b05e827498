#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class SelectDimensionTool : public SheetTool {
public:
    SelectDimensionTool() : SheetTool({.name = selectTool, .text = "Select"}) {}

    QString hint(const SheetGesture& /*gesture*/) const override {
        return tr("Click a dimension to edit it, drag to move it, Delete removes it · Drag the paper to pan "
                  "· Scroll to zoom");
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        if (SheetEditor& editor = gesture.editor(); editor.result())
            editor.select(dimensionNear(editor.result()->sheet, click.place, click.reach));
    }
};

} // namespace

const SheetTool* sheet_tools::selectDimension() {
    static const SelectDimensionTool tool;
    return &tool;
}

} // namespace epura
