#pragma once

#include "ui/session/session.hpp"
#include "ui/tools/tool.hpp"

namespace epura {

struct PaneClick {
    std::optional<Pick> pick; ///< None beside the model.
    Qt::KeyboardModifiers modifiers;
};

/// Where the pointer is in a pane, and the means to pick there.
struct Aim {
    const Picker& picker;
    Mat4 paneFromModel;
    Vec2 place;
    Qt::KeyboardModifiers modifiers;
};

/// A tool of the panes. Its picks are the session's Pointer.
class PaneTool : public Tool<Session, PaneClick> {
public:
    using Tool::Tool;

    /// By default, the point of the face under the pointer.
    virtual std::optional<Pick> pickAt(const Session& session, const Aim& aim) const;

    /// Whether the panes mark what a click would pick.
    virtual bool marksHover(const Session& /*session*/) const { return true; }

    /// Whether keys and drags move the eye as a walker's, in place of turning the model.
    virtual bool walks() const { return false; }

    /// What it measures as the pointer stands, before the last click.
    virtual std::optional<Measurement> preview(const Session& /*session*/) const { return std::nullopt; }

    /// While it waits for a length to be typed: the one to offer. Both are in the model's units.
    virtual std::optional<double> awaitedLength(const Session& /*session*/) const { return std::nullopt; }
    virtual void enterLength(Session& /*session*/, double /*length*/) const {}
};

/// Gathers a number of picks, and then acts on them.
class PickingTool : public PaneTool {
public:
    PickingTool(const ToolEntry& entry, std::size_t pickCount) : PaneTool(entry), pickCount_(pickCount) {}

    void click(Session& session, const PaneClick& click) const override;

protected:
    bool hasAllPicks(const Session& session) const { return session.pointer().picks.size() == pickCount_; }
    virtual void commit(Session& session, const std::vector<Pick>& picks) const = 0;

private:
    std::size_t pickCount_;
};

std::span<const PaneTool* const> paneTools();
const PaneTool& toolInHand(const Session& session);
void takeTool(Session& session, const PaneTool& tool);

} // namespace epura
