#include "ui/tools/standing.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/recognition/building/floor_levels.hpp"

namespace epura {

std::vector<double> floorsOf(const Session& session) {
    const Document& document = session.document();
    if (!session.model() || session.model()->mesh->triangles.empty())
        return {0};
    return floorLevels(*session.model()->mesh, document.up, document.unitMillimetres());
}

bool cutsPlan(const Document& document) {
    return document.section && document.section->normal[axisIndex(document.up)] > tolerance::alongAxisCosine;
}

std::optional<PaneId> cameraPane(const Document& document) {
    const auto hasEye = [&](PaneId pane) {
        return document.panes[pane].view.kind != ViewKind::General &&
               isPerspective(document.panes[pane].view);
    };
    const std::vector<PaneId> panes = document.arrangement().panes;
    const auto found = std::find_if(panes.begin(), panes.end(), hasEye);
    if (hasEye(document.active))
        return document.active;
    return std::count_if(panes.begin(), panes.end(), hasEye) == 1 ? std::optional(*found) : std::nullopt;
}

double eyeLevel(const Session& session) {
    const Document& document = session.document();

    const std::vector<double> floors = floorsOf(session);

    const auto above = cutsPlan(document)
                           ? std::upper_bound(floors.begin() + 1, floors.end(), document.section->offset)
                           : floors.begin() + 1;
    constexpr double eyeOverCut = 1.6 / 1.2;
    return above[-1] + eyeOverCut * planHeight(session.activeScene().context(1).hull.bounds(), document.up,
                                               document.unitMillimetres());
}

} // namespace epura
