#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

/// It keeps its zero and the place of its row, and adds an ordinate at each further click.
class AddOrdinatesTool : public SheetTool {
public:
    AddOrdinatesTool()
        : SheetTool(
              {.name = "ordinates", .text = "Ordinates", .shortcut = "O", .symbol = Symbol::Ordinates}) {}

    QString hint(const SheetGesture& gesture) const override {
        if (gesture.picked().empty())
            return tr("Click the edge, corner or circle that is the zero · Esc ends");
        return gesture.picked().size() == 1
                   ? tr("Click beside the view, where the row goes")
                   : tr("Click each edge, corner or circle to measure to · Esc ends the row");
    }

    std::optional<ViewElement> elementAt(const SheetGesture& gesture,
                                         const SheetClick& click) const override {
        const PlacedView* view = gesture.viewAt(click);
        const bool picks =
            view != nullptr && view->isSquare && !view->exploded && gesture.picked().size() != 1;
        return picks ? gesture.elementAt(click, Picking::Any) : std::nullopt;
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        const std::optional<Dimension> ordinate = ordinateAt(gesture, click);
        if (gesture.picked().size() == 1)
            gesture.add(*gesture.viewAt(click), click.place);
        if (ordinate)
            gesture.editor().add(*ordinate);
        else if (const std::optional<ViewElement> zero = elementAt(gesture, click))
            gesture.add(*gesture.viewAt(click), *zero);
    }

    Ink preview(const SheetGesture& gesture, const SheetClick& click) const override {
        const std::optional<Dimension> ordinate = ordinateAt(gesture, click);
        return ordinate ? gesture.editor().result()->inkOf(*ordinate) : Ink();
    }

private:
    std::optional<Dimension> ordinateAt(const SheetGesture& gesture, const SheetClick& click) const {
        const std::vector<ViewElement>& picked = gesture.picked();
        const std::optional<ViewElement> element = picked.size() == 1 ? picked[0] : elementAt(gesture, click);
        if (picked.empty() || !element)
            return std::nullopt;
        const PlacedView& view = *gesture.viewAt(click);
        const Vec2 row = picked.size() == 1 ? click.place : picked[1].place;
        // It measures square to a zero that is a level or upright edge, and otherwise along the side that the
        // row is on.
        const Vec2 beyond = (row - view.box.center()).cwiseAbs() - view.box.sizes() / 2;
        int axis = beyond.y() > beyond.x() ? 0 : 1;
        if (picked[0].isStraight())
            picked[0].normal().cwiseAbs().maxCoeff(&axis);
        return ordinateOf(picked[0].point(), *element, axis, row, view, gesture.editor().result()->inHand());
    }
};

} // namespace

const SheetTool* sheet_tools::addOrdinates() {
    static const AddOrdinatesTool tool;
    return &tool;
}

} // namespace epura
