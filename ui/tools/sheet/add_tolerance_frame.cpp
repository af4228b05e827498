#include "ui/tools/mark_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddToleranceFrameTool : public MarkTool {
public:
    AddToleranceFrameTool()
        : MarkTool({.name = "tolerance-frame", .text = "GD&&T", .symbol = Symbol::ToleranceFrame},
                   dimension_kinds::toleranceFrame()) {}
};

} // namespace

const SheetTool* sheet_tools::addToleranceFrame() {
    static const AddToleranceFrameTool tool;
    return &tool;
}

} // namespace epura
