#include "core/sheet/editing/hole_edits.hpp"
#include "ui/tools/sheet_tools.generated.hpp"

namespace epura {
namespace {

class AddThreadTool : public SheetTool {
public:
    AddThreadTool()
        : SheetTool({.name = "thread", .text = "Thread", .shortcut = "T", .symbol = Symbol::Thread}) {}

    QString hint(const SheetGesture& /*gesture*/) const override {
        return tr("Click a hole, to give it a thread or to change that · Esc ends");
    }

    std::optional<ViewElement> elementAt(const SheetGesture& gesture,
                                         const SheetClick& click) const override {
        for (const Picking picking : {Picking::Any, Picking::Edges})
            if (std::optional<ViewElement> element = gesture.elementAt(click, picking);
                element && holeOf(*element, gesture, click) != nullptr)
                return element;
        return std::nullopt;
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        if (const std::optional<ViewElement> element = elementAt(gesture, click))
            emit gesture.editor().threadWanted(holeOf(*element, gesture, click), click.place);
    }

private:
    static const DrilledHole* holeOf(const ViewElement& element, const SheetGesture& gesture,
                                     const SheetClick& click) {
        const Definition* definition = gesture.editor().result()->views->definition.get();
        return definition != nullptr ? holeShownBy(element, *gesture.viewAt(click), *definition) : nullptr;
    }
};

} // namespace

const SheetTool* sheet_tools::addThread() {
    static const AddThreadTool tool;
    return &tool;
}

} // namespace epura
