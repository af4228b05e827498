#include "core/drawing/ink.hpp"
#include "core/sheet/editing/cutting_lines.hpp"
#include "ui/tools/sheet_tools.generated.hpp"
#include "ui/tools/span_tool.hpp"

namespace epura {
namespace {

class AddBreakTool : public SpanTool {
public:
    AddBreakTool() : SpanTool({.name = "break", .text = "Break", .symbol = Symbol::Break}) {}

    QString hint(const SheetGesture& /*gesture*/) const override {
        return tr("Click both ends of the stretch to leave out · Esc ends");
    }

private:
    const char* objectionTo(const PlacedView& view) const override {
        return view.isSquare && !view.spec.radius() && !view.exploded
                   ? nullptr
                   : "only an orthographic view that is whole and assembled can be broken";
    }

    Ink outlineOf(const Segment2& clicks, const PlacedView& view) const override {
        int axis = 0;
        (clicks.to - clicks.from).cwiseAbs().maxCoeff(&axis);
        Box2 gone = view.box;
        std::tie(gone.min()[axis], gone.max()[axis]) = std::minmax(clicks.from[axis], clicks.to[axis]);
        Ink ink;
        addOutline(gone, ink.paths);
        return ink;
    }

    void apply(const Segment2& clicks, const PlacedView& view, SheetEditor& editor) const override {
        const auto within = [&](const Vec2& place) -> Vec2 {
            return place.cwiseMax(view.box.min()).cwiseMin(view.box.max());
        };
        const Break stretch = breakBetween(within(clicks.from), within(clicks.to), view);
        editor.edit(tr("Break View"), [&](SheetSpec& sheet) {
            require((stretch.to - stretch.from) * view.pagePerUnit > 1, "break",
                    "click two places that lie apart");
            sheet.foldMoves();
            sheet.breaks.push_back(stretch);
        });
    }
};

} // namespace

const SheetTool* sheet_tools::addBreak() {
    static const AddBreakTool tool;
    return &tool;
}

} // namespace epura
