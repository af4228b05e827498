#pragma once

#include "ui/widgets/icons.hpp"

#include <QCoreApplication>
#include <string_view>

namespace epura {

/// How the window offers a tool.
struct ToolEntry {
    std::string_view name;
    const char* text = nullptr; ///< Null for a tool that only a dock's button takes up.
    const char* shortcut = "";
    std::optional<Symbol> symbol{}; ///< A tool of the panes that has one is on the toolbar too.
    bool isOfCamera = false;        ///< It is in the Camera menu, and not among the Tools.
    bool startsGroup = false;       ///< In its menu.
};

/// What the pointer does. A tool has no state: what has been clicked so far is kept in `Work`, outside the
/// document. So a tool ends either in one edit, which is one step of undo, or with nothing changed.
template <class Work, class Click>
class Tool : public ToolEntry {
public:
    explicit Tool(const ToolEntry& entry) : ToolEntry(entry) {}
    virtual ~Tool() = default;

    /// Called when the user takes it up.
    virtual void begin(Work& /*work*/) const {}

    virtual void click(Work& work, const Click& click) const = 0;

    /// What to do next, or else the result.
    virtual QString hint(const Work& work) const = 0;

    static QString tr(const char* text) { return QCoreApplication::translate("Tool", text); }
};

} // namespace epura
