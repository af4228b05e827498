#include "ui/tools/cutting_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddSectionTool : public CuttingTool {
public:
    AddSectionTool()
        : CuttingTool({.name = "section",
                       .text = "Section",
                       .shortcut = "C",
                       .symbol = Symbol::CuttingLine,
                       .startsGroup = true}) {}

    QString hint(const SheetGesture& gesture) const override {
        return gesture.picked().size() < 2 ? tr("Click two points of the cutting line · Esc ends")
                                           : tr("Click the side to look towards");
    }

private:
    std::optional<CuttingLine> lineAt(const SheetGesture& gesture, const SheetClick& click) const override {
        return straightLineAt(gesture, click);
    }
};

} // namespace

const SheetTool* sheet_tools::addSection() {
    static const AddSectionTool tool;
    return &tool;
}

} // namespace epura
