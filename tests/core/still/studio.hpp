#pragma once

#include "core/base/srgb.hpp"
#include "core/geometry/angles.hpp"
#include "core/still/still.hpp"
#include "tests/support/documents.hpp"

namespace epura::test {

/// Of this linear reflectance, and this luminance of its own.
inline Material matt(const Rgb& reflectance, float emission = 0) {
    Material material{
        "matt", reflectance.unaryExpr([](float share) { return srgbFromLinear(share); }), 1, {}};
    material.finish.emission.setConstant(emission);
    return material;
}

inline Material matt(float reflectance, float emission = 0) {
    return matt(Rgb::Constant(reflectance), emission);
}

/// A level square about the y axis, facing up.
inline Soup levelSquare(double height, double half) {
    return {{{-half, height, -half}, {-half, height, half}, {half, height, half}, {half, height, -half}}};
}

/// Facing +z.
inline Soup uprightCard(const Vec3& middle, double halfWidth, double halfHeight) {
    return moved({{{-halfWidth, -halfHeight, 0},
                   {halfWidth, -halfHeight, 0},
                   {halfWidth, halfHeight, 0},
                   {-halfWidth, halfHeight, 0}}},
                 middle);
}

/// A scene in metres with y up, which a test sets up and then shoots.
class Stills : public testing::Test {
protected:
    Stills() {
        document.units = Unit::Metre;
        document.page.pixels = Vec2(32, 32);
    }

    void add(const Soup& soup, const Material& material) {
        parts.push_back(soup);
        materials.push_back(material);
    }

    /// Only this sky, with no ground and no filter.
    void lightBy(SkyKind sky) {
        still.sky = sky;
        still.denoise = document.sun.ground = false;
    }

    void setSun(double azimuth, double altitude) {
        document.sun.on = true;
        document.sun.angles = {azimuth, altitude};
    }

    void look(const Vec3& eye, const Vec3& target, double lens = 50) {
        ViewSpec spec = namedView("three-point");
        spec.lens = lens;
        spec.frameAspect = document.page.pixels->x() / document.page.pixels->y();
        document.activePane().view = placedCamera(spec, eye, target, {BoundingHull()});
    }

    const Negative& shoot(const RenderOptions& options = {}) {
        Mesh mesh = *meshOf(parts);
        mesh.materials = materials;
        for (epura::Run& run : mesh.runs)
            run.material = run.part;
        return shoot(mesh, options);
    }

    const Negative& shoot(const Mesh& mesh, const RenderOptions& options = {}) {
        const ModelGeometry geometry = geometryFor(std::make_shared<Mesh>(mesh), document, progress);
        request = stillRequestFor(geometry, document);
        const StillScene scene(geometry, std::make_shared<ShadedMesh>(shade(*geometry.mesh, 30, progress)),
                               bitmaps);
        return negative =
                   renderStill(scene, siteOf(geometry, document.up, document.unitMillimetres(), progress),
                               request, progress, options);
    }

    Pixels pixelOf(const Vec3& point) const {
        return project(pageFromModel(request.view, request.size.cast<double>()), point).head<2>().cast<int>();
    }

    Rgb lightAt(const Vec3& point) const { return negative.film.at(pixelOf(point)).head<3>(); }

    Rgba mean() const {
        Eigen::Array4d sum = Eigen::Array4d::Zero();
        for (const Rgba& pixel : negative.film.pixels)
            sum += pixel.cast<double>();
        return (sum / static_cast<double>(negative.film.pixels.size())).cast<float>();
    }

    double meanLuminance() const { return luminanceOf(mean().head<3>()); }

    /// Of the luminance, over its mean.
    double noise() const {
        const double average = meanLuminance();
        double sum = 0;
        for (const Rgba& pixel : negative.film.pixels)
            sum += std::pow(luminanceOf(pixel.head<3>()) / average - 1, 2);
        return std::sqrt(sum / static_cast<double>(negative.film.pixels.size()));
    }

    /// Red, green, blue and alpha, as bytes.
    Eigen::Array4i shownAt(const Pixels& pixel) const {
        std::vector<std::uint8_t> bytes(4 * negative.film.pixels.size());
        develop(negative, still.development, bytes);
        return Eigen::Map<const Eigen::Array<std::uint8_t, 4, 1>>(&bytes[4 * negative.film.placeOf(pixel)])
            .cast<int>();
    }

    Document document;
    StillSettings& still = document.still;
    std::vector<Soup> parts;
    std::vector<Material> materials;
    SceneBitmaps bitmaps;
    Progress progress;
    StillRequest request;
    Negative negative;
};

/// The luminance of an even sky, and of an overcast one's zenith, as docs/stills.md gives it.
inline constexpr double cloud = 5000;

/// `actual` is within this share of `expected`.
#define EXPECT_WITHIN(actual, expected, share) EXPECT_NEAR(actual, expected, (share) * (expected))

} // namespace epura::test
