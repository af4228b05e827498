#include "core/photo/photo_match.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/photo/camera_problem.hpp"
#include "core/projection/camera.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Of the model's height: a pair that lies higher over its ground is not on the ground.
constexpr double groundBand = 0.15;

/// A camera without a place shows the model over this share of the picture's longer side.
constexpr double shownShare = 0.55;

/// The sine of the largest roll at which an axis may still be the one that points up.
constexpr double mostRoll = 0.26;

/// For a picture without any ground: near enough for the model's top to reach its middle, but not inside it.
Vec3 eyeLookingUp(const PhotoCamera& camera, const Vec3& foot, const MatchedModel& model) {
    constexpr double eyeShare = 0.1, clearance = 0.55; // Of the model's height, and of its plan's diagonal.
    const int up = axisIndex(model.up);
    const double height = model.hull.bounds().max()[up] - foot[up];
    Vec3 level = camera.rayThrough(camera.size / 2);
    const double rise = std::exchange(level[up], 0);
    Vec3 plan = model.hull.bounds().sizes();
    plan[up] = 0;
    const double away = std::max((1 - eyeShare) * height * level.norm() / rise, clearance * plan.norm());
    return foot + eyeShare * height * Vec3::Unit(up) - away * level.normalized();
}

/// The one pinned point stays at its pixel. Without any, the model stands a little under the horizon, and the
/// eye at the height that a known length gives.
Vec3 provisionalEye(const PhotoCamera& camera, const Clues& clues, const MatchedModel& model) {
    const double distance = model.hull.size() * camera.focal / (shownShare * camera.size.maxCoeff());
    if (!clues.pairs.empty())
        return clues.pairs.front().point - distance * camera.rayThrough(clues.pairs.front().pixel);
    const int up = axisIndex(model.up);
    Vec3 foot = model.hull.bounds().center();
    foot[up] = groundOf(clues, model).height;
    Vec3 ray = camera.rayThrough(camera.size.cwiseProduct(Vec2(0.5, 0.6)));
    if (camera.rayThrough(camera.size.cwiseProduct(Vec2(0.5, 1)))[up] > 0)
        return eyeLookingUp(camera, foot, model);
    constexpr double leastDip = 0.08; // The eye must be over the ground.
    ray[up] = std::min(ray[up], -leastDip);
    Vec3 eye = foot - distance * ray.normalized();
    if (const auto height = clues.knownLength ? eyeHeightFor(*clues.knownLength, camera, up) : std::nullopt)
        eye[up] = foot[up] + *height;
    return eye;
}

/// That from which a camera sees some axes, in degrees. Unlike its line of sight, its level axis tells it
/// even when it looks straight down.
double azimuthOf(const PhotoCamera& camera, const Eigen::Matrix3d& axes) {
    const Vec3 right = camera.rotation.row(0) * axes;
    return degrees(std::atan2(-right.z(), right.x()));
}

void keep(const PhotoCamera& camera, bool isPlaced, UpAxis up, PhotoMatch& match) {
    match.camera = camera;
    match.isPlaced = isPlaced;
    match.up = up;
    match.clues.azimuth = std::round(azimuthOf(camera, standingAxes(up, match.clues.turn)));
}

/// The origin, and a height over it, which together keep a camera's place when a line is moved.
void pinOrigin(const PhotoCamera& camera, UpAxis up, Clues& clues) {
    const double height = camera.eye.norm() / 10;
    const std::optional<Vec2> origin = camera.pixelOf(Vec3::Zero());
    const std::optional<Vec2> top = camera.pixelOf(height * Vec3::Unit(axisIndex(up)));
    if (origin)
        clues.pairs = {{*origin, Vec3::Zero()}};
    if (origin && top && (*top - *origin).norm() > 1)
        clues.knownLength = {{*origin, *top, true}, height};
}

/// Clues that fit a camera, but are likely to be slips.
void remarkOnSlips(const Clues& clues, const MatchedModel& model, CameraSolution& solution) {
    constexpr double mostLean = 0.15, leastShown = 0.02; // Of a height's own length, and of the picture.
    constexpr double groundSlack = 1e-3;                 // Of the model's size.
    const PhotoCamera& camera = solution.camera;
    const PhotoGround ground = groundOf(clues, model);
    for (std::size_t number = 0; number < clues.pairs.size(); ++number) {
        const PointPair& pair = clues.pairs[number];
        if (!Box2(-clues.size, 2 * clues.size).contains(pair.pixel))
            solution.remarks.push_back(fmt::format("pair {} lies far outside the picture", number + 1));
        if (pair.point[ground.upAxis] < ground.height - groundSlack * model.hull.size())
            solution.remarks.push_back(
                fmt::format("pair {} lies under the model's ground level, {:g}, which hides it", number + 1,
                            ground.height));
    }
    if (const auto& known = clues.knownLength; known && known->span.isUpright) {
        const Vec2 run = known->span.to - known->span.from;
        const Vec3 vanishing = camera.vanishingOf(Vec3::Unit(ground.upAxis));
        const Vec2 upwards = vanishing.head<2>() - vanishing.z() * known->span.from;
        if (std::abs(cross(run.normalized(), upwards.normalized())) > mostLean)
            solution.remarks.emplace_back("the ends of the known height do not lie one above the other");
    }
    const double pixels =
        camera.focal * model.hull.size() / (model.hull.bounds().center() - camera.eye).norm();
    if (solution.isPlaced && model.ground && pixels < leastShown * clues.size.maxCoeff())
        solution.remarks.push_back(fmt::format(
            "the model is only {:.2g} pixels across; check its unit, and that of the known length", pixels));
}

} // namespace

PhotoMatch newMatch(const std::filesystem::path& file, const Vec2& size, const Exif& exif) {
    PhotoMatch match{file, {size}};
    if (exif.equivalentLens) {
        match.clues.spareFocal = focalPixelsOf(*exif.equivalentLens, size);
        match.clues.isSpareFromExif = true;
    }
    return match;
}

PhotoGround groundOf(const Clues& clues, const MatchedModel& model) {
    const int up = axisIndex(model.up);
    double lowest = HUGE_VAL;
    for (const PointPair& pair : clues.pairs)
        lowest = std::min(lowest, pair.point[up]);
    const double own = model.ground.value_or(clues.pairs.empty() ? 0 : lowest);
    // Whoever gives the origin and a length, as an fSpy project does, means both to lie on one ground.
    const bool isOrigin = clues.pairs.size() == 1 && clues.pairs.front().point.isZero(0);
    const bool isOnGround =
        (lowest >= own || isOrigin) && lowest <= own + groundBand * model.hull.bounds().sizes()[up];
    return {up, isOnGround ? lowest : own};
}

CameraSolution solve(PhotoMatch& match, const MatchedModel& model) {
    CameraSolution solution = solveCamera(match.clues, model.up, groundOf(match.clues, model).height);
    if (!solution.isPlaced)
        solution.camera.eye = provisionalEye(solution.camera, match.clues, model);
    remarkOnSlips(match.clues, model, solution);
    keep(solution.camera, solution.isPlaced, model.up, match);
    return solution;
}

void suitToModel(PhotoMatch& match, const MatchedModel& model) {
    try {
        solve(match, model);
    } catch (const ParameterError&) {
        if (!match.camera)
            return;
        PhotoCamera camera = *match.camera;
        camera.rotation *= standingAxes(match.up) * standingAxes(model.up).transpose();
        camera.eye = provisionalEye(camera, match.clues, model);
        keep(camera, false, model.up, match);
    }
}

PhotoMatch carriedOver(PhotoMatch match, double unitRatio, const MatchedModel& model) {
    std::erase_if(match.clues.pairs, [](const PointPair& pair) { return !pair.point.isZero(0); });
    if (match.clues.knownLength)
        match.clues.knownLength->length *= unitRatio;
    suitToModel(match, model);
    return match;
}

PhotoCamera standInCamera(const Clues& clues, const MatchedModel& model) {
    constexpr double azimuth = 30;
    PhotoCamera camera{clues.size,
                       clues.focal.value_or(clues.spareFocal.value_or(focalPixelsOf(usualLens, clues.size))),
                       clues.size / 2};
    const Vec3 right(cosDegrees(azimuth), 0, -sinDegrees(azimuth));
    const Vec3 down = -Vec3::UnitY();
    camera.rotation << right.transpose(), down.transpose(), right.cross(down).transpose();
    camera.rotation *= standingAxes(model.up, clues.turn).transpose();
    camera.eye = provisionalEye(camera, {clues.size}, model);
    return camera;
}

CameraSolution assessed(const PhotoMatch& match, const MatchedModel& model) {
    CameraSolution solution =
        assessCamera(match.camera.value(), match.clues, match.up, groundOf(match.clues, model).height);
    solution.isPlaced = match.isPlaced;
    return solution;
}

UpAxis upAxisOf(const FspyProject& project, UpAxis likely) {
    const auto mayBeUp = [&](UpAxis up) {
        const Vec3 seen = project.camera.rotation.col(axisIndex(up));
        return std::abs(seen.x()) < mostRoll && seen.y() < -mostRoll;
    };
    const UpAxis other = likely == UpAxis::Y ? UpAxis::Z : UpAxis::Y;
    return !mayBeUp(likely) && mayBeUp(other) ? other : likely;
}

std::vector<std::string> adoptProject(PhotoMatch& match, const FspyProject& project, UpAxis up,
                                      std::optional<double> unitMillimetres) {
    std::vector<std::string> remarks;
    Clues& clues = match.clues;
    const double enlargement = clues.size.maxCoeff() / project.camera.size.maxCoeff();
    const UpAxis ownUp = upAxisOf(project, up);
    const Eigen::Matrix3d modelFromProject = standingAxes(up) * standingAxes(ownUp).transpose();
    PhotoCamera camera{
        clues.size, enlargement * project.camera.focal, enlargement * project.camera.principalPoint,
        project.camera.rotation * modelFromProject.transpose(), modelFromProject * project.camera.eye};
    if (ownUp != up)
        remarks.push_back(
            fmt::format("the project has {} up and the model {}, so the camera is turned to suit",
                        nameOf(ownUp), nameOf(up)));
    if (!project.isToScale)
        remarks.emplace_back("the project has no reference distance, so its scale is arbitrary");
    else if (project.unitMillimetres && unitMillimetres)
        camera.eye *= *project.unitMillimetres / *unitMillimetres;

    clues.turn = 0;
    clues.lines.clear();
    for (const GuideLine& line : project.lines)
        clues.lines.push_back(
            {swappedAxis(line.axis, ownUp), enlargement * line.from, enlargement * line.to});
    clues.spareFocal = camera.focal;
    clues.isSpareFromExif = false;
    if (project.isFocalStated)
        clues.focal = camera.focal;
    constexpr std::size_t linesOfThreeAxes = 6;
    if (clues.lines.size() < linesOfThreeAxes && camera.principalPoint != clues.size / 2)
        clues.principalPoint = camera.principalPoint;
    pinOrigin(camera, up, clues);
    keep(camera, true, up, match);
    return remarks;
}

Sun sunOfPhotograph(const Exif& exif, const PhotoCamera& camera, UpAxis up, Sun sun) {
    if (sun.on || !exif.clock)
        return sun;
    sun.on = sun.byClock = true;
    sun.clock = *exif.clock;
    sun.otherHours.clear();
    // A camera at azimuth 0 looks up the top view, and a greater azimuth turns it anticlockwise there.
    if (exif.bearing)
        sun.north = wrapDegrees(-azimuthOf(camera, standingAxes(up)) - *exif.bearing);
    return sun;
}

} // namespace epura
