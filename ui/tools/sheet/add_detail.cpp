#include "ui/tools/sheet_tools.generated.hpp"
#include "ui/tools/span_tool.hpp"

namespace epura {
namespace {

// In page millimetres: the circle that is drawn, and the view that it becomes.
constexpr double leastDetailRadius = 1;
constexpr double wantedDetailRadius = 30;

/// From 2 to 5. A detail is enlarged by one step of the standard scales at least.
constexpr double widestScaleStep = 2.5;

class AddDetailTool : public SpanTool {
public:
    AddDetailTool() : SpanTool({.name = "detail", .text = "Detail", .symbol = Symbol::Detail}) {}

    QString hint(const SheetGesture& gesture) const override {
        return gesture.picked().empty() ? tr("Click the middle of what to enlarge · Esc ends")
                                        : tr("Click its edge");
    }

private:
    static double radiusOf(const Segment2& clicks) {
        return std::max((clicks.to - clicks.from).norm(), leastDetailRadius);
    }

    const char* objectionTo(const PlacedView& view) const override {
        return view.spec.detail ? "a detail cannot have one of its own; change its scale in its menu"
                                : nullptr;
    }

    Ink outlineOf(const Segment2& clicks, const PlacedView& /*view*/) const override {
        return {{}, {Curve::circle(clicks.from, radiusOf(clicks))}};
    }

    void apply(const Segment2& clicks, const PlacedView& view, SheetEditor& editor) const override {
        const double enlarged =
            std::max(roundDownToStandard(view.scale * wantedDetailRadius / radiusOf(clicks)),
                     roundDownToStandard(widestScaleStep * view.scale));
        const Detail detail{view.spec.name, radiusOf(clicks) / view.pagePerUnit,
                            enlarged / editor.result()->views->scale};
        editor.edit(tr("Add Detail"),
                    [&](SheetSpec& sheet) { sheet.addDetail(detail, view.inModel(clicks.from)); });
    }
};

} // namespace

const SheetTool* sheet_tools::addDetail() {
    static const AddDetailTool tool;
    return &tool;
}

} // namespace epura
