#pragma once

#include "ui/tools/sheet_tool.hpp"

namespace epura {

/// Puts a mark on an edge: one click on that, and one where the mark goes. Its words can then be typed.
class MarkTool : public SheetTool {
public:
    MarkTool(const ToolEntry& entry, const DimensionKind* kind) : SheetTool(entry), kind_(kind) {}

    QString hint(const SheetGesture& gesture) const override {
        return gesture.picked().empty() ? tr("Click an edge or a circle · Esc ends")
                                        : tr("Click where it goes");
    }

    std::optional<ViewElement> elementAt(const SheetGesture& gesture,
                                         const SheetClick& click) const override {
        return gesture.picked().empty() ? gesture.elementAt(click, Picking::Edges) : std::nullopt;
    }

    void click(SheetGesture& gesture, const SheetClick& click) const override {
        if (const std::optional<ViewElement> element = elementAt(gesture, click)) {
            gesture.add(*gesture.viewAt(click), *element);
        } else if (!gesture.picked().empty()) {
            const Dimension mark = markAt(gesture, click);
            gesture.release();
            gesture.editor().add(mark, SheetEditor::Then::Edit);
        }
    }

    Ink preview(const SheetGesture& gesture, const SheetClick& click) const override {
        return gesture.picked().empty() ? Ink() : gesture.editor().result()->inkOf(markAt(gesture, click));
    }

protected:
    virtual Dimension markAt(const SheetGesture& gesture, const SheetClick& click) const {
        return markOn(gesture.picked().front(), kind_, click.place, *gesture.viewAt(click),
                      gesture.editor().result()->inHand());
    }

private:
    const DimensionKind* kind_;
};

} // namespace epura
