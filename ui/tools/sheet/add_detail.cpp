#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

// In page millimetres: the circle that is drawn, and the view that it becomes.
constexpr double leastDetailRadius = 1;
constexpr double wantedDetailRadius = 30;

/// From 2 to 5. A detail is enlarged by one step of the standard scales at least.
constexpr double widestScaleStep = 2.5;

class AddDetailTool : public SheetTool {
public:
    AddDetailTool() : SheetTool({.name = "detail", .text = "Detail"}) {}

    QString hint(const SheetGesture& gesture) const override {
        return gesture.points().empty() ? tr("Click the middle of what to enlarge · Esc ends")
                                        : tr("Click its edge");
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        const PlacedView* view = gesture.viewAt(click);
        if (view == nullptr)
            gesture.release();
        else if (!gesture.points().empty())
            commit(gesture, *view, click.place);
        else if (!view->spec.detail)
            gesture.add(*view, view->inModel(click.place));
    }

    Ink preview(const SheetGesture& gesture, const Vec2& place) const override {
        const PlacedView* view = gesture.viewAt({place, 0});
        if (view == nullptr || gesture.points().empty())
            return {};
        const Vec2 centre = view->onPaper(gesture.points()[0]);
        return {{}, {Curve::circle(centre, radiusBetween(centre, place))}};
    }

private:
    static double radiusBetween(const Vec2& centre, const Vec2& edge) {
        return std::max((edge - centre).norm(), leastDetailRadius);
    }

    static void commit(SheetGesture& gesture, const PlacedView& view, const Vec2& edge) {
        SheetEditor& editor = gesture.editor();
        const Vec3 centre = gesture.release()[0];
        const double radius = radiusBetween(view.onPaper(centre), edge);
        const double scale = editor.result()->views->scale;
        const double enlarged = std::max(roundDownToStandard(scale * wantedDetailRadius / radius),
                                         roundDownToStandard(widestScaleStep * scale));
        const Detail detail{view.spec.name, radius / view.pagePerUnit, enlarged / scale};
        editor.edit([&](SheetSpec& spec) { spec.addDetail(detail, centre); });
        editor.take(selectTool);
    }
};

} // namespace

const SheetTool* sheet_tools::addDetail() {
    static const AddDetailTool tool;
    return &tool;
}

} // namespace epura
