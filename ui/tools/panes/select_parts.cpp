#include "ui/tools/pane_tools.generated.hpp"

namespace epura {
namespace {

/// With Control, it keeps the parts that are selected already.
class SelectPartsTool : public PaneTool {
public:
    SelectPartsTool() : PaneTool({.name = selectTool}) {}

    QString hint(const Session& /*session*/) const override {
        return tr("Drag to turn · Shift+drag or right-drag to pan · Scroll to zoom · Click to select · "
                  "Right-click for more · Double-click to enlarge");
    }

    /// With one pane, a mark would only trail the cursor.
    bool marksHover(const Session& session) const override {
        return session.document().arrangement().panes.size() > 1;
    }

    void click(Session& session, const PaneClick& click) const override {
        const std::optional<Pick>& pick = click.pick;
        Highlights highlights = session.highlights();
        std::vector<Index>& parts = highlights.parts;
        const bool isOnePart =
            session.model() && session.model()->source->parts.size() < 2; // Selecting it would say nothing.
        const bool wasAlone = pick && parts == std::vector{pick->part};
        if (!click.modifiers.testFlag(Qt::ControlModifier))
            parts.clear();
        if (pick && pick->part != noIndex && !isOnePart && !wasAlone && std::erase(parts, pick->part) == 0)
            parts.insert(std::upper_bound(parts.begin(), parts.end(), pick->part), pick->part);
        session.highlight(highlights);
    }
};

} // namespace

const PaneTool* pane_tools::selectParts() {
    static const SelectPartsTool tool;
    return &tool;
}

} // namespace epura
