#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddDimensionTool : public SheetTool {
public:
    AddDimensionTool()
        : SheetTool({.name = "dimension",
                     .text = "Dimension",
                     .shortcut = "D",
                     .symbol = Symbol::Dimension,
                     .startsGroup = true}) {}

    QString hint(const SheetGesture& gesture) const override {
        if (gesture.picked().empty())
            return tr("Click an edge, a corner, a circle, a hole or a cylinder's side · With Shift, a "
                      "midpoint · Esc ends");
        if (gesture.picked().size() > 1)
            return tr("Click where the text goes");
        return gesture.picked()[0].kind == ViewElement::Point
                   ? tr("Click what to measure to")
                   : tr("Click where the text goes, or what to measure to");
    }

    std::optional<ViewElement> elementAt(const SheetGesture& gesture,
                                         const SheetClick& click) const override {
        const std::vector<ViewElement>& picked = gesture.picked();
        std::optional<ViewElement> element =
            picked.size() < 2 ? gesture.elementAt(click, Picking::Any) : std::nullopt;
        if (!element || picked.empty())
            return element;
        // A second one counts only if the two give a dimension.
        const std::array both{picked[0], *element};
        const bool isMeasurable =
            !element->isSameAs(picked[0]) &&
            dimensionOf(both, click.place, *gesture.viewAt(click), gesture.editor().result()->inHand());
        return isMeasurable ? element : std::nullopt;
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        if (const PlacedView* view = gesture.viewAt(click); view != nullptr && view->exploded) {
            gesture.editor().session().warnOf(
                {"an exploded view takes no dimensions, since they would not be the assembly's"});
        } else if (const std::optional<ViewElement> element = elementAt(gesture, click)) {
            gesture.add(*view, *element);
        } else if (const std::optional<Dimension> dimension = dimensionAt(gesture, click)) {
            gesture.release();
            gesture.editor().add(*dimension);
        }
    }

    Ink preview(const SheetGesture& gesture, const SheetClick& click) const override {
        const std::optional<Dimension> dimension =
            elementAt(gesture, click) ? std::nullopt : dimensionAt(gesture, click);
        return dimension ? gesture.editor().result()->inkOf(*dimension) : Ink();
    }

private:
    static std::optional<Dimension> dimensionAt(const SheetGesture& gesture, const SheetClick& click) {
        if (gesture.picked().empty())
            return std::nullopt;
        return dimensionOf(gesture.picked(), click.place, *gesture.viewAt(click),
                           gesture.editor().result()->inHand());
    }
};

} // namespace

const SheetTool* sheet_tools::addDimension() {
    static const AddDimensionTool tool;
    return &tool;
}

} // namespace epura
