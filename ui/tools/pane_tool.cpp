#include "ui/tools/pane_tool.hpp"

#include "core/base/table.hpp"
#include "ui/tools/pane_tools.generated.hpp"

namespace epura {

std::span<const PaneTool* const> paneTools() {
    using namespace pane_tools;
    return tableOf<const PaneTool*, pane_tools::fileCount, selectParts, measure, calibrate, standCamera, walk,
                   squareToWall, sectionByFace>();
}

const PaneTool& toolInHand(const Session& session) {
    const PaneTool* tool = findRow(paneTools(), session.pointer().tool);
    EPURA_ASSERT(tool != nullptr);
    return *tool;
}

void takeTool(Session& session, const PaneTool& tool) {
    if (tool.name != selectTool)
        session.edit([](Document& document) { document.workspace = Workspace::Panes; });
    tool.begin(session);
    session.point({tool.name, {}, {}});
}

std::optional<Pick> PaneTool::pickAt(const Session& /*session*/, const Aim& aim) const {
    return aim.picker.faceAt(aim.paneFromModel, aim.place);
}

void PickingTool::click(Session& session, const PaneClick& click) const {
    if (!click.pick)
        return;
    Pointer pointer = session.pointer();
    if (hasAllPicks(session))
        pointer.picks.clear();
    if (pointer.picks.empty() || pointer.picks.back().point != click.pick->point)
        pointer.picks.push_back(*click.pick);
    session.point(pointer);
    if (hasAllPicks(session))
        commit(session, pointer.picks);
}

} // namespace epura
