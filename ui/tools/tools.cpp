#include "ui/tools/tools.hpp"

#include "core/document/outputs.hpp"
#include "core/geometry/angles.hpp"
#include "core/projection/navigation/walking.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

std::size_t picksFor(Tool tool) {
    return tool == Tool::Angle
               ? 3
               : (tool == Tool::Distance || tool == Tool::Calibrate || tool == Tool::StandCamera ? 2 : 1);
}

void standCamera(Session& session, const Vec3& eye, const Vec3& towards) {
    session.edit([&](Document& document) {
        const PaneId pane = Tools::cameraPane(document).value_or(document.active);
        const Pixels size = stillSizeOf(document);
        ViewSpec lens;
        lens.lens = 24;
        lens.frameAspect = static_cast<double>(size.x()) / size.y();
        document.steer(pane,
                       standingAt(lens, eye, towards, session.sceneOf(pane).context(session.paneAspect())));
        document.panes[pane] = {document.panes[pane].view, document.panes[pane].style, false, {}, {}, false};
        document.active = pane;
    });
}

/// Turns the document so that the wall is square to the page, and a perspective pane to face it.
void squareToWall(Session& session, const Pick& wall) {
    const Scene scene = session.activeScene();
    const View before = scene.view(session.paneAspect());
    session.glide([&](Document& document) {
        const Vec3 normal = standingAxes(document.up).transpose() * wall.normal;
        require(std::abs(normal.y()) < 0.7, "turn", "pick an upright face");
        const double azimuth = degrees(std::atan2(normal.x(), normal.z()));
        document.turn = std::round(1e9 * std::remainder(azimuth, 90)) / 1e9;
        if (!isPerspective(scene.pane.view))
            return;
        const ViewContext context = document.contextFor(scene.context(1).hull, session.paneAspect());
        const Vec3 level = standingAxes(document.up, azimuth).col(2);
        ViewSpec view =
            scene.pane.view.kind == ViewKind::General ? ViewSpec() : pinned(scene.pane.view, context);
        view.kind = ViewKind::OnePoint;
        view.shiftX = view.shiftY = 0;
        // Along the wall the eye keeps its place only as far as the wall still faces it most.
        const double distance = level.dot(before.prp - wall.point);
        const Vec3 right = Vec3::Unit(axisIndex(document.up)).cross(level);
        const double aside = right.dot(before.prp - wall.point);
        document.steer(
            document.active,
            placedCamera(view,
                         before.prp + (std::clamp(aside, -0.6 * distance, 0.6 * distance) - aside) * right,
                         wall.point, context));
        document.activePane().form.clear();
    });
}

} // namespace

std::vector<double> floorsOf(const Session& session) {
    const Document& document = session.document();
    if (!session.model() || session.model()->mesh->triangles.empty())
        return {0};
    return floorLevels(*session.model()->mesh, document.up, document.unitMillimetres());
}

std::optional<PaneId> Tools::cameraPane(const Document& document) {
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

double Tools::eyeLevel(const Session& session) {
    const Document& document = session.document();
    const int up = axisIndex(document.up);
    const std::vector<double> floors = floorsOf(session);
    const bool isPlan = document.section && document.section->normal[up] > 0.999;
    const auto above = isPlan ? std::upper_bound(floors.begin() + 1, floors.end(), document.section->offset)
                              : floors.begin() + 1;
    constexpr double eyeOverCut = 1.6 / 1.2;
    return above[-1] + eyeOverCut * planHeight(session.activeScene().context(1).hull.bounds(), document.up,
                                               document.unitMillimetres());
}

void Tools::take(Session& session, Tool tool) {
    session.edit([&](Document& document) {
        if (tool != Tool::Select)
            document.workspace = Workspace::Panes;
        if (tool == Tool::StandCamera) {
            document.showLayout(Layout::Pair);
            if (!document.section && session.model()) // One cannot stand in rooms that the roof hides.
                document.section = planSection(*session.model()->mesh, document, floorsOf(session).front());
            const std::vector<PaneId> panes = document.arrangement().panes;
            if (principalName(document.panes[panes[0]].view) != "top")
                document.choose(panes[0], namedView("top"));
            if (!cameraPane(document))
                document.choose(panes[1], namedView("two-point"));
        } else if (tool == Tool::Walk && !isPerspective(document.activePane().view)) {
            document.active = cameraPane(document).value_or(document.active);
            if (!isPerspective(document.activePane().view))
                document.choose(document.active, namedView("two-point"));
        }
    });
    session.point({tool, {}, {}});
}

void Tools::select(Session& session, const std::optional<Pick>& pick, bool adding) {
    Highlights highlights = session.highlights();
    std::vector<Index>& parts = highlights.parts;
    const bool isOnePart =
        session.model() && session.model()->source->parts.size() < 2; // Selecting it would say nothing.
    const bool wasAlone = pick && parts == std::vector{pick->part};
    if (!adding)
        parts.clear();
    if (pick && pick->part != noIndex && !isOnePart && !wasAlone && std::erase(parts, pick->part) == 0)
        parts.insert(std::upper_bound(parts.begin(), parts.end(), pick->part), pick->part);
    session.highlight(highlights);
}

void Tools::click(Session& session, const std::optional<Pick>& pick, bool adding) {
    Pointer pointer = session.pointer();
    if (pointer.tool == Tool::Select)
        select(session, pick, adding);
    if (pointer.tool == Tool::Select || pointer.tool == Tool::Walk || !pick ||
        (pointer.tool == Tool::Diameter && !pick->circle))
        return;
    if (pointer.picks.size() == picksFor(pointer.tool))
        pointer.picks.clear();
    if (pointer.picks.empty() || pointer.picks.back().point != pick->point)
        pointer.picks.push_back(*pick);
    session.point(pointer);
    if (pointer.picks.size() == picksFor(pointer.tool) && !snaps(pointer.tool))
        finish(session);
}

void Tools::finish(Session& session) {
    const Pointer pointer = session.pointer();
    const Pick& first = pointer.picks.front();
    session.point({});
    if (pointer.tool == Tool::StandCamera) {
        standCamera(session, first.point, pointer.picks.back().point);
    } else if (pointer.tool == Tool::SquareToWall) {
        squareToWall(session, first);
    } else {
        session.edit([&](Document& document) {
            document.section = document.section.value_or(Section());
            document.section->normal = first.normal;
            document.section->offset = first.normal.dot(first.point);
        });
    }
}

QString Tools::measurement(const Session& session) {
    const Pointer& pointer = session.pointer();
    const std::vector<Pick>& picks = pointer.picks;
    if (!snaps(pointer.tool) || picks.size() < picksFor(pointer.tool))
        return {};
    if (pointer.tool == Tool::Diameter)
        return "Ø " + Words::length(2 * picks[0].circle.value().radius, session.document());
    const Vec3 run = picks[0].point - picks[1].point;
    if (pointer.tool != Tool::Angle)
        return Words::length(run.norm(), session.document());
    const Vec3 other = picks[2].point - picks[1].point;
    return Words::number(degrees(std::atan2(run.cross(other).norm(), run.dot(other))), 5) + "°";
}

QString Tools::hint(const Session& session) {
    const Pointer& pointer = session.pointer();
    const QString result = measurement(session);
    const auto along = [&](int axis) {
        const Vec3 run = (pointer.picks[1].point - pointer.picks[0].point).cwiseAbs();
        return Words::length(run[axis] < 1e-6 * run.norm() ? 0 : run[axis],
                             session.document()); // Less is the file's rounding.
    };
    switch (pointer.tool) {
    case Tool::Distance:
        return result.isEmpty()
                   ? tr("Click two points to measure between · Esc ends")
                   : tr("Distance %1 · x %2 · y %3 · z %4").arg(result, along(0), along(1), along(2));
    case Tool::Angle:
        return result.isEmpty()
                   ? tr("Click a point on one arm, the vertex, and a point on the other arm · Esc ends")
                   : tr("Angle %1").arg(result);
    case Tool::Diameter:
        return result.isEmpty() ? tr("Click the rim or the centre of a circle · Esc ends")
                                : tr("Diameter %1").arg(result);
    case Tool::Calibrate:
        return result.isEmpty() ? tr("Click two points whose distance you know · Esc ends")
                                : tr("They lie %1 apart. Type the real distance:").arg(result);
    case Tool::StandCamera:
        return pointer.picks.empty() ? tr("Click in the plan where to stand · Esc ends")
                                     : tr("Click where to look");
    case Tool::Walk:
        return tr("W, A, S, D or the arrows walk, with Shift faster · Drag to look around · Esc ends");
    case Tool::SquareToWall:
        return tr("Click a wall to square the views to · Esc ends");
    case Tool::SectionByFace:
        return tr("Click a face for the section to be parallel to · Esc ends");
    default:
        return tr("Drag to turn · Shift+drag or right-drag to pan · Scroll to zoom · Click to select · "
                  "Double-click to enlarge");
    }
}

void Tools::calibrate(Session& session, double length) {
    const std::vector<Pick> picks = session.pointer().picks;
    if (picks.size() != 2 || length <= 0)
        return;
    session.edit(
        [&](Document& document) { document.modelScale = length / (picks[1].point - picks[0].point).norm(); });
    session.point({Tool::Distance, {}, picks});
}

} // namespace epura
