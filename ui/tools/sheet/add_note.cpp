#include "ui/tools/mark_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddNoteTool : public MarkTool {
public:
    AddNoteTool()
        : MarkTool(
              {.name = "note", .text = "Note", .shortcut = "N", .symbol = Symbol::Note, .startsGroup = true},
              dimension_kinds::note()) {}

    QString hint(const SheetGesture& gesture) const override {
        return gesture.picked().empty() ? tr("Click what the note points at · Esc ends")
                                        : MarkTool::hint(gesture);
    }

    /// A note may point anywhere, and belongs to the nearest view.
    void click(SheetGesture& gesture, const SheetClick& click) const override {
        const PlacedView* view = gesture.viewAt({click.place, HUGE_VAL});
        if (view != nullptr && gesture.picked().empty() && !elementAt(gesture, click))
            gesture.add(*view, click.place);
        else
            MarkTool::click(gesture, click);
    }

private:
    Dimension markAt(const SheetGesture& gesture, const SheetClick& click) const override {
        const PlacedView& view = *gesture.viewAt(click);
        Dimension note{.kind = dimension_kinds::note(),
                       .view = view.spec.name,
                       .points = {modelPointAt(view, gesture.picked()[0].place)},
                       .text = tr("Note").toStdString()};
        moveLabel(note, view, click.place);
        return note;
    }
};

} // namespace

const SheetTool* sheet_tools::addNote() {
    static const AddNoteTool tool;
    return &tool;
}

} // namespace epura
