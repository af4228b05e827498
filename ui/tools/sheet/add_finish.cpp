#include "ui/tools/mark_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddFinishTool : public MarkTool {
public:
    AddFinishTool()
        : MarkTool({.name = "finish", .text = "Finish", .symbol = Symbol::Finish},
                   dimension_kinds::finish()) {}
};

} // namespace

const SheetTool* sheet_tools::addFinish() {
    static const AddFinishTool tool;
    return &tool;
}

} // namespace epura
