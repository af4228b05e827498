#include "core/display/camera_scene.hpp"

#include "core/projection/camera.hpp"
#include "core/projection/classification.hpp"

namespace epura {
namespace {

/// In diagonals of the window, from its centre. A vanishing point that lies further out is only pointed to.
constexpr double vanishingReach = 1.6;

} // namespace

CameraScene::CameraScene(const StageWalk& walk, double position, const DiagramModel& model,
                         bool holdsVanishingPoints)
    : view(walk.view()), axes(viewAxes(view)), centre(centreOfProjection(view)),
      clipped(walk.doneOf("clip", position)), flattened(walk.doneOf("flatten", position)),
      boxed(walk.doneOf(view.projection == Projection::Perspective ? "perspective" : "clip", position)),
      front(sectionAt(view.front)), back(sectionAt(view.back)), window(sectionAt(0)),
      plane(sectionAt(0, planeShown)), vanishing(vanishingPoints(planeFromModel(view))) {
    const Mat4 product = walk.productAt(position, thickness);
    const double leastW = 0.5 * std::min(0.1, product.row(3).dot(homogeneous(front[0])));
    // The model stands upright in the world, and the camera once it has been turned.
    const Eigen::Quaterniond standing(Eigen::Matrix3d(standingAxes(model.up).transpose()));
    Mat4 upright = Mat4::Identity();
    upright.topLeftCorner<3, 3>() =
        standing.slerp(walk.doneOf("rotate", position), Eigen::Quaterniond::Identity()).matrix();
    sceneFromStage = upright * framing(product, leastW, model.bounds, holdsVanishingPoints);
    for (Vec3& point : framed)
        point = project(sceneFromStage, point);
    free = {sceneFromStage * product, leastW};
}

Vec3 CameraScene::alongProjector(const Vec3& point, double n) const {
    const Vec3 toViewer = centre.head<3>() - centre.w() * point;
    return point + toViewer * (n - axes.row(2).dot(point - view.vrp)) / axes.row(2).dot(toViewer);
}

Diagram::Quad CameraScene::sectionAt(double n, double enlarged) const {
    Diagram::Quad corners;
    for (std::size_t i = 0; i < 4; ++i) {
        const Vec2 side(i == 1 || i == 2 ? 0.5 : -0.5, i >= 2 ? 0.5 : -0.5);
        corners[i] = alongProjector(
            pointOnPlane(view, view.window.centre() + enlarged * side.cwiseProduct(view.window.size())), n);
    }
    return corners;
}

bool CameraScene::isReached(std::size_t axis) const {
    return vanishing[axis] &&
           (*vanishing[axis] - view.window.centre()).norm() < vanishingReach * view.window.size().norm();
}

/// What is about to go is drawn in towards the volume first, so that the scale never jumps.
Mat4 CameraScene::framing(const Mat4& product, double leastW, const Box3& bounds, bool holdsVanishingPoints) {
    Box3 all;
    const auto hold = [&](const Vec3& point) { all.extend(framed.emplace_back(point)); };
    for (std::size_t i = 0; i < 8; ++i)
        hold(project(product, i < 4 ? front[i] : back[i - 4]));
    const Box3 volume = all;
    const auto include = [&](const Vec4& image, double weight, double furthest) {
        const Vec3 offset = image.head<3>() / std::max(image.w(), leastW) - volume.center();
        hold(volume.center() +
             weight * offset * std::min(1.0, furthest * volume.diagonal().norm() / offset.norm()));
    };
    for (int corner = 0; corner < 8; ++corner)
        include(product * homogeneous(bounds.corner(static_cast<Box3::CornerType>(corner))), 1 - clipped,
                1.3);
    std::vector<Vec3> ofCamera{view.prp, view.vrp, plane[0], plane[1], plane[2], plane[3]};
    for (std::size_t axis = 0; axis < 3; ++axis)
        if (isReached(axis) && holdsVanishingPoints)
            ofCamera.push_back(pointOnPlane(view, *vanishing[axis]));
    for (const Vec3& point : ofCamera)
        include(product * homogeneous(point), std::pow(1 - boxed, 3), 3);
    include(Vec4::UnitW(), 1, 1.3);
    double radius = 0;
    for (const Vec3& point : framed)
        radius = std::max(radius, (point - all.center()).norm());
    const double factor = 1 / radius;
    return scaling(factor, factor, factor) * translation(-all.center());
}

} // namespace epura
