#include "core/geometry/angles.hpp"
#include "ui/tools/pane_tools.generated.hpp"

namespace epura {
namespace {

/// The sine of 45°, about: a face whose normal rises more is a floor or a roof.
constexpr double steepestWallNormal = 0.7;

/// In shares of the eye's distance from the wall.
constexpr double furthestAside = 0.6;

/// Turns the document so that the wall is square to the page, and a perspective pane to face it.
void faceWall(Session& session, const Pick& wall) {
    const Scene scene = session.activeScene();
    const View before = scene.view(session.paneAspect());
    session.glide([&](Document& document) {
        const Vec3 normal = standingAxes(document.up).transpose() * wall.normal;
        require(std::abs(normal.y()) < steepestWallNormal, "turn", "pick an upright face");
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
            placedCamera(
                view,
                before.prp +
                    (std::clamp(aside, -furthestAside * distance, furthestAside * distance) - aside) * right,
                wall.point, context));
        document.activePane().form.clear();
    });
}

class SquareToWallTool : public PickingTool {
public:
    SquareToWallTool()
        : PickingTool({.name = "square-to-wall", .text = "S&quare Up to a Wall", .isOfCamera = true}, 1) {}

    QString hint(const Session& /*session*/) const override {
        return tr("Click a wall to square the views to · Esc ends");
    }

private:
    void commit(Session& session, const std::vector<Pick>& picks) const override {
        session.point({});
        faceWall(session, picks[0]);
    }
};

} // namespace

const PaneTool* pane_tools::squareToWall() {
    static const SquareToWallTool tool;
    return &tool;
}

} // namespace epura
