#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

/// The canvas does its work, since that is done by dragging.
class SelectItemsTool : public SheetTool {
public:
    SelectItemsTool() : SheetTool({.name = selectTool, .text = "Select", .symbol = Symbol::Select}) {}

    QString hint(const SheetGesture& /*gesture*/) const override {
        return tr("Drag a view or a dimension · Double-click to edit · Right-click for more · Ctrl+click or "
                  "a box selects several · Right-drag pans");
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        SheetEditor& editor = gesture.editor();
        const std::optional<SheetItem> item =
            editor.result() ? itemNear(*editor.result(), click.place, click.reach) : std::nullopt;
        editor.select(item ? std::vector{*item} : std::vector<SheetItem>());
    }
};

} // namespace

const SheetTool* sheet_tools::selectItems() {
    static const SelectItemsTool tool;
    return &tool;
}

} // namespace epura
