#include "ui/tools/dimension_tool.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddNoteTool : public DimensionTool {
public:
    AddNoteTool() : DimensionTool({.name = "note", .text = "Note"}, dimension_kinds::note()) {}

    QString placeholder() const override { return tr("Note"); }

private:
    QString pointHint(const SheetGesture& /*gesture*/) const override {
        return tr("Click what the note points at · Esc ends");
    }

    /// A note may point anywhere, and belongs to the nearest view.
    void addPoint(SheetGesture& gesture, const SheetClick& click) const override {
        DimensionTool::addPoint(gesture, click);
        if (const PlacedView* view = gesture.viewAt({click.place, HUGE_VAL});
            view != nullptr && gesture.points().empty())
            gesture.add(*view, view->inModel(click.place));
    }
};

} // namespace

const SheetTool* sheet_tools::addNote() {
    static const AddNoteTool tool;
    return &tool;
}

} // namespace epura
