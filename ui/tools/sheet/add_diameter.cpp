#include "ui/tools/dimension_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddDiameterTool : public RoundDimensionTool {
public:
    AddDiameterTool()
        : RoundDimensionTool({.name = "diameter", .text = "Diameter"}, dimension_kinds::diameter()) {}
};

} // namespace

const SheetTool* sheet_tools::addDiameter() {
    static const AddDiameterTool tool;
    return &tool;
}

} // namespace epura
