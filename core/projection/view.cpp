#include "core/projection/view.hpp"

#include "core/base/errors.hpp"

#include <cmath>

namespace epura {
namespace {

/// Sines and relative distances under this are rounding, not geometry.
constexpr double degenerate = 1e-12;

Vec3 prpInViewFrame(const View& view) {
    return viewAxes(view) * (view.prp - view.vrp);
}

/// From PRP to the window's centre, in the view frame.
Vec3 directionOfProjection(const View& view) {
    const Vec2 centre = view.window.centre();
    return Vec3(centre.x(), centre.y(), 0) - prpInViewFrame(view);
}

} // namespace

void validate(const View& view) {
    constexpr const char* notFinite = "every number must be finite";
    require(view.vrp.allFinite(), "vrp", notFinite);
    require(view.vpn.allFinite(), "vpn", notFinite);
    require(view.vup.allFinite(), "vup", notFinite);
    require(view.prp.allFinite(), "prp", notFinite);
    require(view.window.size().allFinite(), "window", notFinite);
    require(std::isfinite(view.front - view.back), "clip", notFinite);
    require(view.vpn.stableNorm() > 0, "vpn", "the view plane's normal must not be zero");
    require(view.vup.stableNormalized().cross(view.vpn.stableNormalized()).norm() > degenerate, "vup",
            "the up direction must not be zero or parallel to the view plane's normal");
    require(view.window.size().minCoeff() > 0, "window", "each maximum must be greater than its minimum");
    require(view.front > view.back, "clip", "the front plane must lie in front of the back plane");

    const Vec3 prp = prpInViewFrame(view);
    require(std::abs(prp.z()) > degenerate * prp.stableNorm(), "prp", "it must not lie on the view plane");
    if (view.projection == Projection::Perspective) {
        require(prp.z() > 0, "prp",
                "the eye must be on the side of the view plane that its normal points to");
        require(view.front < prp.z(), "clip", "the front plane must lie in front of the eye");
    }
}

Eigen::Matrix3d viewAxes(const View& view) {
    const Vec3 n = view.vpn.stableNormalized();
    const Vec3 u = view.vup.stableNormalized().cross(n).normalized();
    Eigen::Matrix3d axes;
    axes.row(0) = u;
    axes.row(1) = n.cross(u);
    axes.row(2) = n;
    return axes;
}

std::vector<Stage> normalizationStages(const View& view) {
    validate(view);
    Mat4 rotate = Mat4::Identity();
    rotate.topLeftCorner<3, 3>() = viewAxes(view);
    const Vec3 direction = directionOfProjection(view);
    Mat4 shear = Mat4::Identity();
    shear.block<2, 1>(0, 2) = -direction.head<2>() / direction.z();
    const Vec2 centre = view.window.centre();
    const Vec2 size = view.window.size();

    if (view.projection == Projection::Parallel)
        return {{"translate", translation(-view.vrp)},
                {"rotate", rotate},
                {"shear", shear},
                {"centre", translation({-centre.x(), -centre.y(), -view.front})},
                {"scale", scaling(2 / size.x(), 2 / size.y(), 1 / (view.front - view.back))}};

    const Vec3 eye = prpInViewFrame(view);
    const double planeZ = -eye.z();
    const double backZ = planeZ + view.back;
    const double c = -(planeZ + view.front) / backZ;
    Mat4 warp = Mat4::Identity();
    warp.bottomRightCorner<2, 2>() << 1 / (1 + c), -c / (1 + c), -1, 0;
    return {{"translate", translation(-view.vrp)},
            {"rotate", rotate},
            {"eye", translation(-eye)},
            {"shear", shear},
            {"scale", scaling(2 * planeZ / (size.x() * backZ), 2 * planeZ / (size.y() * backZ), -1 / backZ)},
            {"perspective", warp}};
}

Mat4 normalization(const View& view) {
    Mat4 product = Mat4::Identity();
    for (const Stage& stage : normalizationStages(view))
        product = stage.matrix * product;
    require(product.allFinite(), "window", "the view volume is too large or too small to compute");
    return product;
}

Mat4 cubeFromBox() {
    return translation({0, 0, -1}) * scaling(1, 1, -2);
}

Mat4 clipFromModel(const View& view) {
    return cubeFromBox() * normalization(view);
}

Mat4 pageFromModel(const View& view, const Vec2& pageSize) {
    const Vec2 half = pageSize / 2;
    return translation({half.x(), half.y(), 0}) * scaling(half.x(), -half.y(), -1) * normalization(view);
}

Mat4 planeFromModel(const View& view) {
    const Vec2 centre = view.window.centre();
    const Vec2 half = view.window.size() / 2;
    return translation({centre.x(), centre.y(), 0}) * scaling(half.x(), half.y(), 1) * normalization(view);
}

Vec4 centreOfProjection(const View& view) {
    if (view.projection == Projection::Perspective)
        return homogeneous(view.prp);
    const Vec3 direction = directionOfProjection(view);
    const Vec3 toViewer = viewAxes(view).transpose() * (direction / direction.z()).normalized();
    return {toViewer.x(), toViewer.y(), toViewer.z(), 0};
}

Vec3 pointOnPlane(const View& view, const Vec2& uv) {
    return view.vrp + viewAxes(view).transpose() * Vec3(uv.x(), uv.y(), 0);
}

View relativeTo(View view, const Vec3& origin) {
    view.vrp -= origin;
    view.prp -= origin;
    return view;
}

View withWindow(View view, const Window& window) {
    if (view.projection == Projection::Parallel) {
        const Vec2 move = window.centre() - view.window.centre();
        view.prp += viewAxes(view).transpose() * Vec3(move.x(), move.y(), 0);
    }
    view.window = window;
    return view;
}

} // namespace epura
