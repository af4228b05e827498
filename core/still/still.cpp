#include "core/still/still.hpp"

#include "core/base/parallel.hpp"
#include "core/base/srgb.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/still/sobol_sequence.hpp"

namespace epura {
namespace {

/// Stands for the coverage of a clear pixel, whose colour is divided by it.
constexpr float leastCoverage = 1e-6F;

/// Samples to the pixel.
struct Effort {
    int first;   ///< That every pixel takes.
    int shaded;  ///< Where the model hides enough of the sky for that to be noisy.
    int deep;    ///< Where it hides much.
    int all;     ///< Where their sharp part differs, as at an edge.
    int skyRays; ///< For each of the first. Samples for shade have `mostSkyRays`, and the others one.
};

constexpr Effort effortFor(Quality quality) {
    switch (quality) {
    case Quality::Draft:
        return {.first = 1, .shaded = 1, .deep = 1, .all = 1, .skyRays = 2};
    case Quality::Good:
        return {.first = 4, .shaded = 5, .deep = 7, .all = 20, .skyRays = 2};
    case Quality::Fine:
        return {.first = 16, .shaded = 20, .deep = 28, .all = 96, .skyRays = 2};
    case Quality::Reference:
        return {.first = 512, .shaded = 512, .deep = 512, .all = 512, .skyRays = 2};
    }
    unreachable();
}

constexpr int mostSkyRays = 8;
constexpr float differing = 0.02F; ///< Of white: samples this far apart show an edge in the pixel.
constexpr float shadedShare = 0.03F, deepShare = 0.2F; ///< Of a pixel's light, lost to occlusion.

class Camera {
public:
    /// Of a tile of the request's picture.
    Camera(const StillRequest& request, const Pixels& corner, const Pixels& size) {
        const View view = viewOffset(request.view, request.size, corner, size);
        const Eigen::Matrix3d axes = viewAxes(view);
        normal_ = axes.row(2);
        corner_ = pointOnPlane(view, {view.window.uMin, view.window.vMax});
        right_ = axes.row(0) * view.window.size().x() / size.x();
        down_ = -axes.row(1) * view.window.size().y() / size.y();
        centre_ = centreOfProjection(view);
        clip_ = {view.front, view.back};
        distance_ = normal_.dot(view.prp - view.vrp);
        const StillSettings& settings = request.settings;
        focus_ = settings.focus.value_or(distance_);
        if (settings.fNumber && centre_.w() != 0) {
            const double focalLength =
                settings.focalLength.value_or(36 * distance_ / request.view.window.size().x());
            lensRadius_ = focalLength / *settings.fNumber / 2 / request.unitMillimetres;
        }
    }

    bool hasLens() const { return lensRadius_ > 0; }

    Ray rayThrough(const Vec2& pixel, const Vec2f& lens) const {
        const Vec3 point = corner_ + pixel.x() * right_ + pixel.y() * down_;
        Vec3 way = centre_.w() * point - centre_.head<3>();
        Vec3 onPlane = point;
        if (hasLens()) {
            const double turn = 2 * std::numbers::pi * lens.y();
            const Vec3 aside = lensRadius_ * std::sqrt(lens.x()) *
                               (std::cos(turn) * right_.normalized() + std::sin(turn) * down_.normalized());
            way -= distance_ / focus_ * aside;
            onPlane = centre_.head<3>() + aside + way;
        }
        way.normalize();
        const double perDepth = -1 / normal_.dot(way);
        return {(onPlane - clip_.from * perDepth * way).cast<float>(), way.cast<float>(), 0,
                static_cast<float>((clip_.from - clip_.to) * perDepth)};
    }

private:
    Vec3 normal_, corner_, right_, down_;
    Vec4 centre_;
    Interval clip_;
    double distance_, focus_, lensRadius_ = 0;
};

/// Adaptive sampling: a few samples first, and more where those show an edge or much occlusion.
Radiance tracePixel(const StillScene& scene, const Camera& camera, const Vec2& corner, std::uint32_t seed,
                    Effort effort) {
    if (camera.hasLens()) // A blur's faint rim would escape a few samples.
        effort = {2 * effort.all, 0, 0, 4 * effort.all, 1};
    Radiance direct = Radiance::Zero();
    Radiance occlusion = Radiance::Zero();
    Radiance least = Radiance::Constant(HUGE_VALF);
    Radiance most = -least;
    std::uint32_t skyCount = 0;
    int count = 0;
    const auto isEdge = [&] { return (most - least).maxCoeff() > differing; };
    const auto wanted = [&] {
        if (isEdge())
            return effort.all;
        const float lost = occlusion.abs().maxCoeff() / static_cast<float>(skyCount);
        const float light = std::max(most.head<3>().maxCoeff(), 0.1F);
        if (lost > deepShare * light)
            return effort.deep;
        return lost > shadedShare * light ? effort.shaded : 0;
    };
    const SobolSequence inPixel(seed), inSky(seed + 1), inSun(seed + 2), inLens(seed + 7);
    for (; count < effort.first || count < wanted(); ++count) {
        std::array<Vec2f, mostSkyRays> sky;
        const auto skyRays =
            static_cast<std::size_t>(count < effort.first ? effort.skyRays : (isEdge() ? 1 : mostSkyRays));
        for (std::size_t ray = 0; ray < skyRays; ++ray)
            sky[ray] = inSky[skyCount++];
        const auto number = static_cast<std::uint32_t>(count);
        const Vec2f lens = camera.hasLens() ? inLens[number] : Vec2f::Zero();
        const Shade shade = scene.shade(camera.rayThrough(corner + inPixel[number].cast<double>(), lens),
                                        {inSun[number], std::span(sky).first(skyRays)});
        direct += shade.direct;
        occlusion += (shade.radiance - shade.direct) * static_cast<float>(skyRays);
        least = least.min(shade.direct);
        most = most.max(shade.direct);
    }
    return (direct / static_cast<float>(count) + occlusion / static_cast<float>(skyCount)).max(0);
}

void encode(const Radiance& radiance, std::span<std::uint8_t> rgba) {
    for (int channel = 0; channel < 4; ++channel) {
        const float share = std::min(
            1.0F, channel == 3 ? radiance[3] : radiance[channel] / std::max(radiance[3], leastCoverage));
        const float coded = channel == 3 ? share : srgbFromLinear(share);
        rgba[static_cast<std::size_t>(channel)] = static_cast<std::uint8_t>(std::lrint(255 * coded));
    }
}

StillLight lightFor(const StillRequest& request, const Box3& bounds) {
    const int up = axisIndex(request.up);
    StillLight light{std::nullopt, up, std::nullopt, request.settings.clay, request.settings.transparent};
    const Vec4 centre = centreOfProjection(request.view);
    if (request.sun.ground && centre[up] - centre.w() * bounds.min()[up] > tolerance::direction)
        light.ground = bounds.min()[up];
    if (request.sun.shines()) {
        light.toSun = directionOf(request.sun.position(), request.sun.north, request.up);
    } else if (!request.sun.on) {
        const Vec3 right = viewAxes(request.view).row(0);
        const Vec3 lift = (light.ground || centre[up] > -tolerance::direction ? 1 : -1) * Vec3::Unit(up);
        light.toSun = (0.52 * right.cross(Vec3::Unit(up)) - 0.58 * right + 0.63 * lift).normalized();
    }
    return light;
}

StillRequest relativeTo(StillRequest request, const Vec3& origin) {
    request.view = relativeTo(request.view, origin);
    return request;
}

} // namespace

View viewOffset(const View& view, const Pixels& fullSize, const Pixels& corner, const Pixels& size) {
    const Vec2 step = view.window.size().cwiseQuotient(fullSize.cast<double>());
    const Vec2 topLeft(view.window.uMin + corner.x() * step.x(), view.window.vMax - corner.y() * step.y());
    return withWindow(view, {topLeft.x(), topLeft.x() + size.x() * step.x(),
                             topLeft.y() - size.y() * step.y(), topLeft.y()});
}

StillRenderer::StillRenderer(const ShadedMesh& mesh, const Vec3& origin, const BoundingHull& hull,
                             std::map<Index, Bitmap> textures, const StillRequest& request)
    : request_(relativeTo(request, origin)),
      scene_(mesh, std::move(textures), lightFor(request_, hull.bounds().translated(-origin)), hull.size(),
             request.view.projection == Projection::Perspective ? std::optional(request_.view.prp)
                                                                : std::nullopt) {}

void StillRenderer::renderRows(int firstRow, std::span<std::uint8_t> rgba, Quality quality,
                               Progress& progress) const {
    const auto width = static_cast<std::size_t>(request_.size.x());
    EPURA_ASSERT(rgba.size() % (4 * width) == 0);
    parallelJobs(rgba.size() / 4 / width, [&](std::size_t i) {
        const int row = firstRow + static_cast<int>(i);
        const Camera camera(request_, {0, row}, {request_.size.x(), 1});
        for (std::uint32_t column = 0; column < width; ++column) {
            const std::uint32_t seed = hashed(hashed(static_cast<std::uint32_t>(row)) + column);
            encode(tracePixel(scene_, camera, {column, 0}, seed, effortFor(quality)),
                   rgba.subspan(4 * (i * width + column), 4));
        }
        progress.advance();
    });
}

} // namespace epura
