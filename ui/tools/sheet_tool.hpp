#pragma once

#include "ui/tools/sheet_gesture.hpp"
#include "ui/tools/tool.hpp"

namespace epura {

/// A tool of the sheet. Its shortcut is a letter, which works while the canvas has the focus.
class SheetTool : public Tool<SheetGesture, SheetClick> {
public:
    using Tool::Tool;

    /// What a click here would pick. It lights up.
    virtual std::optional<ViewElement> elementAt(const SheetGesture& /*gesture*/,
                                                 const SheetClick& /*click*/) const {
        return std::nullopt;
    }

    /// What a click here would make.
    virtual Ink preview(const SheetGesture& /*gesture*/, const SheetClick& /*click*/) const { return {}; }
};

std::span<const SheetTool* const> sheetTools();
const SheetTool& toolInHand(const SheetEditor& editor);

} // namespace epura
