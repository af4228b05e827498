#include "ui/tools/cutting_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddOffsetSectionTool : public CuttingTool {
public:
    AddOffsetSectionTool()
        : CuttingTool({.name = "offset-section", .text = "Offset Section", .symbol = Symbol::OffsetSection}) {
    }

    QString hint(const SheetGesture& gesture) const override {
        return gesture.picked().empty()
                   ? tr("Offset section: click each hole to cut through · Esc ends")
                   : tr("Click the next hole, or outside the view on the side to look towards");
    }

private:
    std::optional<CuttingLine> lineAt(const SheetGesture& gesture, const SheetClick& click) const override {
        const Box2& box = gesture.viewAt(click)->box;
        const Vec2 fromMiddle = click.place - box.center();
        int axis = 0;
        if ((fromMiddle.cwiseAbs() - box.sizes() / 2).maxCoeff(&axis) < click.reach)
            return std::nullopt;
        CuttingLine line{{}, (fromMiddle[axis] < 0 ? -1 : 1) * Vec2::Unit(axis)};
        for (const ViewElement& point : gesture.picked())
            line.through.push_back(point.place);
        return line;
    }
};

} // namespace

const SheetTool* sheet_tools::addOffsetSection() {
    static const AddOffsetSectionTool tool;
    return &tool;
}

} // namespace epura
