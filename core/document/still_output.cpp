#include "core/document/outputs.hpp"
#include "core/geometry/angles.hpp"
#include "core/still/optics/lens_camera.hpp"
#include "core/still/optics/prescription.hpp"

namespace epura {

Pixels stillSizeOf(const Document& document) {
    const PageSetup& page = document.page;
    if (document.looksThroughPhoto()) {
        const Vec2& own = document.photo->clues.size;
        return (own * page.pixels.value_or(own).cwiseQuotient(own).minCoeff())
            .array()
            .round()
            .max(1)
            .cast<int>();
    }
    const Vec2 ofPaper =
        page.paper ? Vec2(page.paper->size * 1920 / page.paper->size.maxCoeff()) : Vec2(1920, 1080);
    return page.pixels.value_or(ofPaper).array().round().cast<int>();
}

void requirePaintable(const Vec2& pixels, const char* parameter) {
    constexpr double longestSide = 32000; // Qt paints in coordinates of 16 bits.
    constexpr double mostPixels = 4e8;
    require(pixels.maxCoeff() <= longestSide && pixels.prod() <= mostPixels, parameter,
            "a picture has at most 32,000 pixels to a side, and 400 million in all");
}

double stillAspectOf(const Document& document) {
    const Pixels size = stillSizeOf(document);
    return static_cast<double>(size.x()) / size.y();
}

View stillViewOf(const Document& document, const BoundingHull& hull) {
    const double aspect = stillAspectOf(document);
    ViewSpec spec = document.viewOf(document.active, hull);
    if (const StillSettings& still = document.still;
        still.optics.isGlass() && isPointPerspective(spec.kind) && !document.looksThroughPhoto()) {
        // Such a lens has its own angle of view, for which a camera that frames the model has to stand back.
        const double focalLength = Paraxial(prescriptionOf(still.optics)).focalLength();
        constexpr Interval framedAngles{1, 120};
        spec.fov = std::clamp(2 * degrees(std::atan(filmSizeOf(still, aspect).y() / 2 / focalLength)),
                              framedAngles.from, framedAngles.to);
        spec.lens.reset();
        spec.frameAspect = aspect;
    }
    return makeView(spec, document.contextFor(hull, aspect));
}

StillRequest stillRequestFor(const ModelGeometry& geometry, const Document& document) {
    const Pixels size = stillSizeOf(document);
    requirePaintable(size.cast<double>(), "size");
    const View view = stillViewOf(document, geometry.prepared->hull);
    const bool isTile = document.still.tile != StillSettings().tile; // A poster's tile may be all sky.
    if (!isTile)
        requireSomethingSeen(geometry.prepared->surface, view);
    // Grey is good to look around in, but a still of a model without colours is better white.
    const Mesh& mesh = *geometry.whole;
    StillSettings settings = document.still;
    settings.clay = settings.clay ||
                    (mesh.colours.empty() &&
                     std::none_of(mesh.materials.begin(), mesh.materials.end(), [](const Material& material) {
                         return material.colour || material.texture || material.finish.metalness > 0;
                     }));
    if (document.looksThroughPhoto()) {
        settings.transparent = true;
        if (settings.optics.isGlass()) // It has an angle of view of its own, which is not the photograph's.
            settings.optics = {OpticsKind::Pinhole};
    }
    return {view, size, settings, document.sun, document.up, document.unitMillimetres()};
}

} // namespace epura
