#include "ui/tools/dimension_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddAlignedTool : public DimensionTool {
public:
    AddAlignedTool() : DimensionTool({.name = "aligned", .text = "Aligned"}, dimension_kinds::aligned()) {}
};

} // namespace

const SheetTool* sheet_tools::addAligned() {
    static const AddAlignedTool tool;
    return &tool;
}

} // namespace epura
