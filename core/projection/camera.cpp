#include "core/projection/camera.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/parameters.hpp"

namespace epura {
namespace {

/// Of the distance to the model: how close to an eye inside it the front plane comes.
constexpr double nearestFrontPlane = 1e-4;

/// Of the model's size: how far the clipping planes keep from it, and from each other.
constexpr double clipClearance = 0.01;

constexpr double frameWidthMm = 36;

struct Frame {
    Vec3 u, v, n;
};

Eigen::Matrix3d axesOf(const ViewContext& context) {
    return standingAxes(context.up, context.turn);
}

Frame frameAt(double azimuth, double elevation, const Eigen::Matrix3d& axes) {
    const Vec3 u = axes * Vec3(cosDegrees(azimuth), 0, -sinDegrees(azimuth));
    const Vec3 n = axes * Vec3(sinDegrees(azimuth) * cosDegrees(elevation), sinDegrees(elevation),
                               cosDegrees(azimuth) * cosDegrees(elevation));
    return {u, n.cross(u), n};
}

Frame frameOf(const ViewSpec& spec, const Eigen::Matrix3d& axes) {
    switch (spec.kind) {
    case ViewKind::ElevationOblique:
        return frameAt(0, 0, axes);
    case ViewKind::PlanOblique:
        return frameAt(-spec.angle, spec.fromBelow ? -90 : 90, axes);
    case ViewKind::OnePoint:
    case ViewKind::TwoPoint:
        return frameAt(spec.azimuth, 0, axes);
    default:
        return frameAt(spec.azimuth, spec.elevation, axes);
    }
}

/// How far a parallel projector moves in u and v for each unit that it comes towards the viewer.
Vec2 slantOf(const ViewSpec& spec) {
    if (spec.kind == ViewKind::ElevationOblique)
        return spec.depthRatio * Vec2(cosDegrees(spec.angle), sinDegrees(spec.angle));
    if (spec.kind == ViewKind::PlanOblique) // Heights rise on the page, from either side.
        return {0, spec.fromBelow ? spec.depthRatio : -spec.depthRatio};
    return {0, 0};
}

Vec3 inFrame(const Frame& frame, const Vec3& offset) {
    return {frame.u.dot(offset), frame.v.dot(offset), frame.n.dot(offset)};
}

double heightAboveBase(const Vec3& point, const ViewContext& context) {
    return (point - context.hull.bounds().min())[axisIndex(context.up)];
}

/// The eye relative to the target, in the view frame.
Vec3 eyeOf(const ViewSpec& spec, const Vec3& target, double distance, const ViewContext& context) {
    Vec3 eye(0, 0, distance);
    if (spec.kind != ViewKind::ThreePoint)
        eye.y() = spec.eyeHeight ? *spec.eyeHeight - heightAboveBase(target, context)
                                 : distance * tanDegrees(spec.elevation);
    if (spec.kind == ViewKind::OnePoint)
        eye.x() = spec.eyeOffset.value_or(distance * tanDegrees(spec.aside));
    return eye;
}

Vec2 frameSizeAt(double distance, const ViewSpec& spec) {
    return 2 * distance * tanDegrees(spec.fov / 2) * Vec2(*spec.frameAspect, 1);
}

void pinParallel(ViewSpec& spec, const ViewContext& context) {
    if (spec.target && spec.frameHeight)
        return;
    const Frame frame = frameOf(spec, axesOf(context));
    const Vec2 slant = slantOf(spec);
    const Vec3 centre = spec.target.value_or(context.hull.bounds().center());
    Box2 picture;
    for (const Vec3& point : context.hull.points()) {
        const Vec3 local = inFrame(frame, point - centre);
        picture.extend(local.head<2>() - local.z() * slant);
    }
    const Vec2 middle = spec.target ? Vec2(0, 0) : picture.center();
    const Vec2 size = 2 * (picture.max() - middle).cwiseMax(middle - picture.min());
    spec.target = centre + middle.x() * frame.u + middle.y() * frame.v;
    const double least = tolerance::leastExtent * context.hull.size();
    spec.frameHeight =
        spec.frameHeight.value_or(std::max({size.x() / *spec.frameAspect, size.y(), least}) / framedShare);
}

/// The hull's picture on the view plane; empty if the eye is not well clear of the hull.
Box2 pictureOf(const std::vector<Vec3>& corners, const Vec3& eye) {
    Box2 picture;
    for (const Vec3& point : corners) {
        const double depth = eye.z() - point.z();
        if (depth < 0.1 * eye.z())
            return {};
        picture.extend(eye.head<2>() + (point - eye).head<2>() * (eye.z() / depth));
    }
    return picture;
}

/// The least distance at which the hull fits the frame, found by bisection.
double fittingDistance(const ViewSpec& spec, const std::vector<Vec3>& corners, const Vec3& target,
                       const ViewContext& context) {
    const auto fits = [&](double distance) {
        const Box2 picture = pictureOf(corners, eyeOf(spec, target, distance, context));
        const Vec2 half = framedShare / 2 * frameSizeAt(distance, spec);
        return !picture.isEmpty() && Box2(-half, half).contains(picture);
    };
    double far = context.hull.size();
    for (int step = 0; step < 200 && !fits(far); ++step)
        far *= 2;
    double near = far > context.hull.size() ? far / 2 : 0.01 * far;
    for (int step = 0; step < 14; ++step) {
        const double middle = (near + far) / 2;
        (fits(middle) ? far : near) = middle;
    }
    return far;
}

void pinPerspective(ViewSpec& spec, const ViewContext& context) {
    if (spec.lens)
        spec.fov = fovOfLens(*spec.lens, *spec.frameAspect);
    spec.lens.reset();

    const Frame frame = frameOf(spec, axesOf(context));
    Vec3 target = spec.target.value_or(context.hull.bounds().center());
    // Near parts loom larger, so the middle of the picture is not that of the model: aim again.
    for (int aimsLeft = spec.target ? 0 : 2; !spec.distance; --aimsLeft) {
        std::vector<Vec3> corners;
        corners.reserve(context.hull.points().size());
        for (const Vec3& point : context.hull.points())
            corners.push_back(inFrame(frame, point - target));
        const double distance = fittingDistance(spec, corners, target, context);
        const Box2 picture = pictureOf(corners, eyeOf(spec, target, distance, context));
        if (aimsLeft == 0 || picture.isEmpty())
            spec.distance = distance;
        else
            target += 0.8 * (picture.center().x() * frame.u + picture.center().y() * frame.v);
    }
    const Vec3 eye = eyeOf(spec, target, *spec.distance, context);
    spec.target = target;
    if (spec.kind != ViewKind::ThreePoint && !spec.eyeHeight)
        spec.eyeHeight = heightAboveBase(target, context) + eye.y();
    if (spec.kind == ViewKind::OnePoint)
        spec.eyeOffset = eye.x();
}

/// Widens the window to the picture's proportions.
View filling(const View& view, double aspect) {
    const Vec2 size = view.window.size();
    return withWindow(
        view, Window::around(view.window.centre(), std::max(size.y(), size.x() / aspect) * Vec2(aspect, 1)));
}

} // namespace

Eigen::Matrix3d standingAxes(UpAxis up, double turn) {
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
    if (up == UpAxis::Z) {
        axes.col(1) = Vec3::UnitZ();
        axes.col(2) = -Vec3::UnitY();
    }
    Eigen::Matrix3d turned;
    turned << cosDegrees(turn), 0, sinDegrees(turn), 0, 1, 0, -sinDegrees(turn), 0, cosDegrees(turn);
    return axes * turned;
}

Mat4 modelFromSquared(UpAxis up, double turn) {
    Mat4 matrix = Mat4::Identity();
    matrix.topLeftCorner<3, 3>() = standingAxes(up, turn) * standingAxes(up).transpose();
    return matrix;
}

View enclosing(View view, const BoundingHull& hull) {
    const Vec3 n = view.vpn.stableNormalized();
    const double middle = n.dot(hull.bounds().center() - view.vrp);
    const double reach = hull.bounds().sizes().dot(n.cwiseAbs()) / 2 + clipClearance * hull.size();
    view.front = middle + reach;
    view.back = middle - reach;
    if (view.projection == Projection::Perspective) {
        const double distance = n.dot(view.prp - view.vrp);
        view.front =
            std::min(view.front, distance - nearestFrontPlane *
                                                std::min(std::max(distance, distance - middle), hull.size()));
        view.back = std::min(view.back, view.front - clipClearance * hull.size());
    }
    return view;
}

ViewSpec pinned(ViewSpec spec, const ViewContext& context) {
    if (spec.kind == ViewKind::General)
        return spec;
    validate(spec);
    spec.frameAspect = spec.frameAspect.value_or(context.aspect);
    if (isPerspective(spec))
        pinPerspective(spec, context);
    else
        pinParallel(spec, context);
    return spec;
}

View makeView(const ViewSpec& spec, const ViewContext& context) {
    if (spec.kind == ViewKind::General) {
        validate(spec.general);
        return filling(spec.clipFollowsModel ? enclosing(spec.general, context.hull) : spec.general,
                       context.aspect);
    }
    const ViewSpec fixed = pinned(spec, context);
    const Frame frame = frameOf(fixed, axesOf(context));
    View view;
    view.vrp = *fixed.target;
    view.vpn = frame.n;
    view.vup = frame.v;

    Vec3 prp;
    Vec2 size;
    Vec2 centre = Vec2::Zero();
    if (isPerspective(fixed)) {
        view.projection = Projection::Perspective;
        prp = eyeOf(fixed, view.vrp, *fixed.distance, context);
        size = frameSizeAt(*fixed.distance, fixed);
        centre = size.cwiseProduct(Vec2(fixed.shiftX, fixed.shiftY));
    } else {
        // Far enough that rounding in PRP - VRP cannot tilt the projectors of a distant model.
        const double reach = 1000 * std::max(context.hull.size(), view.vrp.norm());
        const Vec2 slant = slantOf(fixed);
        prp = reach * Vec3(slant.x(), slant.y(), 1);
        size = *fixed.frameHeight * Vec2(*fixed.frameAspect, 1);
    }
    view.prp = view.vrp + (prp.x() * frame.u + prp.y() * frame.v + prp.z() * frame.n);
    view.window = Window::around(centre, size);
    view = enclosing(filling(view, context.aspect), context.hull);
    validate(view);
    return view;
}

ViewSpec placedCamera(ViewSpec spec, const Vec3& eye, const Vec3& target, const ViewContext& context) {
    if (!eye.allFinite() || !target.allFinite())
        throw ParameterError(eye.allFinite() ? "target" : "eye", "every number must be finite");
    if (eye == target)
        throw ParameterError("eye", "it must not be at the target");
    if (!isPerspective(spec))
        throw ParameterError("eye", "only a one-, two- or three-point view has an eye");

    const Vec3 offset = axesOf(context).transpose() * (eye - target);
    const double level = std::hypot(offset.x(), offset.z());
    spec.target = target;
    spec.azimuth = level > 0 ? degrees(std::atan2(offset.x(), offset.z())) : 0;
    spec.elevation = degrees(std::atan2(offset.y(), level));
    if (spec.kind != ViewKind::ThreePoint) {
        if (level <= tolerance::direction * std::abs(offset.y()))
            throw ParameterError("eye", "an upright view cannot look straight up or down; use three-point");
        spec.eyeHeight = heightAboveBase(eye, context);
    }
    if (spec.kind == ViewKind::OnePoint) {
        spec.azimuth = 90 * std::round(spec.azimuth / 90);
        spec.eyeOffset = frameOf(spec, axesOf(context)).u.dot(eye - target);
    }
    spec.distance = frameOf(spec, axesOf(context)).n.dot(eye - target);
    return spec;
}

double magnification(const ViewSpec& spec) {
    if (spec.kind != ViewKind::Axonometric || !spec.trueLength)
        return 1;
    const double squarest = frameOf(spec, standingAxes(UpAxis::Y)).n.cwiseAbs().minCoeff();
    return 1 / std::sqrt(1 - squarest * squarest);
}

double fovOfLens(double millimetres, double aspect) {
    return 2 * degrees(std::atan(frameWidthMm / aspect / (2 * millimetres)));
}

double lensOfFov(double fov, double aspect) {
    return frameWidthMm / aspect / (2 * tanDegrees(fov / 2));
}

} // namespace epura
