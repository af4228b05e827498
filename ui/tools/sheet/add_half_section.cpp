#include "core/geometry/box_grid.hpp"
#include "ui/tools/cutting_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddHalfSectionTool : public CuttingTool {
public:
    AddHalfSectionTool()
        : CuttingTool({.name = "half-section", .text = "Half Section", .symbol = Symbol::HalfSection}) {}

    QString hint(const SheetGesture& gesture) const override {
        if (gesture.picked().empty())
            return tr("Half section: click the centre · Esc ends");
        return gesture.picked().size() == 1 ? tr("Click the outer end of the cut")
                                            : tr("Click the side to look towards");
    }

private:
    std::optional<CuttingLine> lineAt(const SheetGesture& gesture, const SheetClick& click) const override {
        std::optional<CuttingLine> line = straightLineAt(gesture, click);
        if (!line)
            return std::nullopt;
        const Vec2 along = quarterTurned(line->looking);
        line->towardsCutHalf =
            along.dot(gesture.picked()[1].place - gesture.picked()[0].place) < 0 ? Vec2(-along) : along;
        line->through = {inLineWithCentres(line->through[0], along, gesture, click)};
        return line;
    }
};

} // namespace

const SheetTool* sheet_tools::addHalfSection() {
    static const AddHalfSectionTool tool;
    return &tool;
}

} // namespace epura
