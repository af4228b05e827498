#include "ui/tools/dimension_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddRadiusTool : public RoundDimensionTool {
public:
    AddRadiusTool() : RoundDimensionTool({.name = "radius", .text = "Radius"}, dimension_kinds::radius()) {}
};

} // namespace

const SheetTool* sheet_tools::addRadius() {
    static const AddRadiusTool tool;
    return &tool;
}

} // namespace epura
