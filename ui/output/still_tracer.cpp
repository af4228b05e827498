#include "ui/output/still_tracer.hpp"

#include "core/still/light/above_ground.hpp"
#include "core/still/optics/lens_camera.hpp"
#include "ui/session/textures.hpp"

namespace epura {
namespace {

/// In millimetres on the page: a line is bent by a lens's distortion in pieces no longer than this.
constexpr double longestBentPiece = 2;

template <class Map>
Paths bent(const Paths& paths, const Map& map) {
    Paths result;
    for (std::size_t number = 0; number < paths.size(); ++number) {
        const std::span<const Vec2> path = paths[number];
        std::vector<Vec2> points{map(path.front())};
        for (std::size_t i = 1; i < path.size(); ++i) {
            const int pieces = 1 + static_cast<int>((path[i] - path[i - 1]).norm() / longestBentPiece);
            for (int piece = 1; piece <= pieces; ++piece)
                points.push_back(map(mix(path[i - 1], path[i], 1.0 * piece / pieces)));
        }
        result.add(points);
    }
    return result;
}

} // namespace

StillTracer::StillTracer(ModelPtr model, UpAxis up, double unitMillimetres, Progress& progress)
    : model_(std::move(model)), unitMillimetres_(unitMillimetres),
      roughnessTextures_(decodedTextures(*model_->source, &Material::roughnessTexture, warnings_, progress)),
      emissionTextures_(decodedTextures(*model_->source, &Material::emissionTexture, warnings_, progress)),
      site_(siteOf(*model_, up, unitMillimetres, progress)), scene_(*model_, model_->shaded, bitmaps()) {}

SceneBitmaps StillTracer::bitmaps() const {
    SceneBitmaps all;
    const auto add = [&](const std::map<Index, QImage>& textures, Bitmap MaterialBitmaps::*which) {
        for (const auto& [material, image] : textures)
            all[material].*which = {image.width(), image.height(), image.constBits()};
    };
    add(model_->textures, &MaterialBitmaps::colour);
    add(roughnessTextures_, &MaterialBitmaps::roughness);
    add(emissionTextures_, &MaterialBitmaps::emission);
    return all;
}

StillLines StillTracer::linesOf(const StillRequest& request, const LineOptions& stated,
                                Progress& progress) const {
    LineOptions options = stated;
    options.hidden = false;
    const std::optional<ModelGeometry> above =
        request.sun.ground && isSeenFromAbove(request.view, site_)
            ? geometryAbove(*model_, request.up, site_.ground, unitMillimetres_, progress)
            : std::nullopt;
    const auto linesIn = [&](const View& view, const Vec2& size) {
        return above ? linesOnSite(*model_, *above, site_, view, size, options, progress)
                     : drawLines(markedFor(*model_, options, progress), view, size, options, progress);
    };
    const double perMillimetre = std::max(request.size.maxCoeff() / 420.0, 3.0); // As lines look on A3.
    const Vec2 pageSize = request.size.cast<double>() / perMillimetre;
    if (!request.settings.optics.isGlass())
        return {linesIn(request.view, pageSize), pageSize};

    // The lines are hidden for a pinhole at the entrance pupil, and then moved to where the lens shows them.
    const LensCamera camera(request);
    const View pinhole = camera.pinholeView();
    const double perPage = pinhole.window.size().x() / pageSize.x();
    Linework lines = linesIn(pinhole, pinhole.window.size() / perPage);
    for (Paths* paths : {&lines.visible, &lines.tangent, &lines.cut})
        *paths = bent(*paths, [&](const Vec2& point) -> Vec2 {
            return camera.pixelOfPinhole({pinhole.window.uMin + perPage * point.x(),
                                          pinhole.window.vMax - perPage * point.y()}) /
                   perMillimetre;
        });
    return {std::move(lines), pageSize};
}

TracedStill StillTracer::trace(const StillRequest& request, const LineOptions& lines, Progress& progress,
                               const RenderOptions& options) const {
    TracedStill still{renderStill(scene_, site_, request, progress, options)};
    if (request.settings.lines)
        still.lines = linesOf(request, lines, progress);
    return still;
}

} // namespace epura
