#include "core/drawing/building/glazing.hpp"

#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// In metres.
constexpr double behindPane = 0.25; ///< The reveal of the wall still shows.
constexpr double deepestJamb = 1;
constexpr double widestBareOpening = 2.5; ///< A wider one is a porch or a loggia.
constexpr double highestBareOpening = 2.4;

/// In millimetres on the page.
constexpr double aroundPane = 0.05;

} // namespace

Glazing::Glazing(const BuildingView& view, const DepthProbe& probe)
    : deepestJamb_(deepestJamb * view.building->metre) {
    if (!view.isLevel() || view.style.seesThroughGlass)
        return;
    const Building& building = *view.building;
    const Mesh& mesh = *view.geometry.mesh;
    std::vector<std::vector<Vec3>> ofParts(mesh.parts.size());
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const Index part = mesh.runs[run].part;
        const bool closes = kindOf(mesh, part) == PartKind::Window || kindOf(mesh, part) == PartKind::Door;
        for (Index i = mesh.runs[run].firstTriangle; closes && i < mesh.endOfRun(run); ++i)
            for (const Index corner : mesh.triangles[i])
                ofParts[part].push_back(mesh.positions[corner]);
    }
    for (const std::vector<Vec3>& corners : ofParts)
        add(corners, building.metre, probe);
    for (const Opening& opening : building.openings) {
        const double floor = building.floors[opening.floor].height;
        if (view.type == DrawingType::Elevation && opening.isOuter &&
            (opening.span.to - opening.span.from).norm() < widestBareOpening * building.metre)
            add({building.frame.lifted(opening.span.from, floor),
                 building.frame.lifted(opening.span.to, floor + highestBareOpening * building.metre)},
                building.metre, probe);
    }
}

void Glazing::add(const std::vector<Vec3>& corners, double metre, const DepthProbe& probe) {
    Pane pane{{}, -HUGE_VAL};
    for (const Vec3& corner : corners) {
        pane.box.extend(probe.onPage(corner));
        pane.depth = std::max(pane.depth, probe.depthOf(corner) + behindPane * metre);
    }
    if (!corners.empty())
        panes_.push_back({grown(pane.box, aroundPane), pane.depth});
}

bool Glazing::isFramedBy(const Segment2& line, double depth) const {
    return std::any_of(panes_.begin(), panes_.end(), [&](const Pane& pane) {
        return depth > pane.depth - deepestJamb_ && pane.box.contains(boxOf(line));
    });
}

bool Glazing::liesBehind(const Segment2& line, double depth) const {
    return std::isfinite(depth) && std::any_of(panes_.begin(), panes_.end(), [&](const Pane& pane) {
               return depth > pane.depth && pane.box.contains(boxOf(line));
           });
}

} // namespace epura
