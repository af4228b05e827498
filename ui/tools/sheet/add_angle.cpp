#include "ui/tools/dimension_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddAngleTool : public DimensionTool {
public:
    AddAngleTool() : DimensionTool({.name = "angle", .text = "Angle"}, dimension_kinds::angle()) {}

private:
    QString pointHint(const SheetGesture& gesture) const override {
        return gesture.points().empty() ? tr("Click the angle's vertex · Esc ends")
                                        : tr("Click a point on each arm");
    }
};

} // namespace

const SheetTool* sheet_tools::addAngle() {
    static const AddAngleTool tool;
    return &tool;
}

} // namespace epura
