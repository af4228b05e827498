#pragma once

#include "ui/tools/sheet_gesture.hpp"
#include "ui/tools/tool.hpp"

namespace epura {

/// A tool of the sheet.
class SheetTool : public Tool<SheetGesture, SheetClick> {
public:
    using Tool::Tool;

    /// What a click here would snap to.
    virtual std::optional<Snap> snapAt(const SheetGesture& /*gesture*/, const SheetClick& /*click*/) const {
        return std::nullopt;
    }

    /// The points so far, and what a click here would make.
    virtual Ink preview(const SheetGesture& /*gesture*/, const Vec2& /*place*/) const { return {}; }

    /// The text that it gives a new dimension, for the user to type over at once. Mostly there is none.
    virtual QString placeholder() const { return {}; }
};

std::span<const SheetTool* const> sheetTools();
const SheetTool& toolInHand(const SheetEditor& editor);

} // namespace epura
