#include "tests/core/drawing/sunlit.hpp"

namespace epura::test {
namespace {

struct Still {
    Still(const std::vector<Soup>& parts, const Document& document) : Still(meshOf(parts), document, {}) {}

    Still(const std::shared_ptr<const Mesh>& model, const Document& document,
          const std::map<Index, Bitmap>& textures) {
        const ModelGeometry geometry = geometryFor(model, document, progress);
        request = stillRequestFor(geometry, document);
        mesh = shade(*geometry.mesh, 30, progress);
        renderer.emplace(mesh, geometry.prepared->surface.origin, geometry.prepared->hull, textures, request);
        pixels = rows(0, request.size.y());
    }

    std::vector<std::uint8_t> rows(int first, int count) {
        std::vector<std::uint8_t> bytes(static_cast<std::size_t>(4 * count * request.size.x()));
        renderer->renderRows(first, bytes, request.settings.quality, progress);
        return bytes;
    }

    int at(const Vec3& point, int channel) const {
        const Pixels place =
            project(pageFromModel(request.view, request.size.cast<double>()), point).head<2>().cast<int>();
        const int byte = 4 * (place.y() * request.size.x() + place.x()) + channel;
        return pixels.at(static_cast<std::size_t>(byte));
    }

    Progress progress;
    StillRequest request;
    ShadedMesh mesh;
    std::optional<StillRenderer> renderer;
    std::vector<std::uint8_t> pixels;
};

TEST(Stills, ShowShadowsWhereTheSunPutsThemAndMeetWithoutSeams) {
    Document document = sunlit("military", {90, 45});
    document.page.pixels = Vec2(160, 120);
    Still still({unitCube(), box({-2, -0.01, -1}, {2, 0, 2})}, document);
    EXPECT_LT(still.at({-0.7, 0, 0.7}, 0), still.at({-1.5, 0, 0.7}, 0) - 40);
    EXPECT_EQ(concatenate<std::uint8_t>({still.rows(0, 37), still.rows(37, 83)}), still.pixels);
}

TEST(Stills, CoverExactlyWhatTheViewProjects) {
    Document document = documentShowing("cabinet");
    document.page.pixels = Vec2(200, 150);
    document.still.transparent = true;
    document.sun.ground = false;
    const Still still({unitCube()}, document);
    double covered = 0;
    for (std::size_t alpha = 3; alpha < still.pixels.size(); alpha += 4)
        covered += still.pixels[alpha] / 255.0;
    EXPECT_NEAR(covered / std::pow(150 / still.request.view.window.size().y(), 2),
                1 + 2 * 0.5 * sinDegrees(45), 0.003);
}

TEST(Stills, BlurAsAThinLensDoes) {
    // An edge 1 m from a 50 mm lens at f/1 that is focused at 10 m.
    Document document;
    document.units = Unit::Metre;
    const Soup card{{{-1, -1, 0}, {0, -1, 0}, {0, 1, 0}, {-1, 1, 0}}};
    ViewSpec lens = namedView("three-point");
    lens.lens = 50;
    lens.frameAspect = 20;
    document.activePane().view = placedCamera(lens, {0, 0, 1}, {0, 0, 0}, {BoundingHull()});
    document.page.pixels = Vec2(720, 36);
    document.still = {Quality::Good, false, true, false, 1, 10, {}};
    document.sun.ground = false;
    const Still still({card}, document);

    // Across a disc's blur, the coverage c of an edge has ∫ min(c, 1 - c) = 2 × diameter / (3π).
    double sum = 0;
    for (std::size_t alpha = 3; alpha < still.pixels.size(); alpha += 4)
        sum += std::min<int>(still.pixels[alpha], 255 - still.pixels[alpha]) / 255.0 / 36;
    const double diameter = 50.0 * 50 * (10000 - 1000) / (1000 * (10000 - 50)); // Millimetres on the sensor.
    EXPECT_NEAR(1.5 * std::numbers::pi * sum * 36 / 720, diameter, 0.03 * diameter);
}

TEST(Stills, ShowATextureTheRightWayUp) {
    Mesh card = readObjText(
        "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
    card.materials = {{"picture", Vec3f::Ones(), 1, Texture()}};
    card.runs.back().material = 0;
    // Red and green along the bottom, blue and black along the top.
    const std::array<std::uint8_t, 16> texels{255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255};
    Document document = documentShowing("front");
    document.page.pixels = Vec2(200, 200);
    const Still still(std::make_shared<Mesh>(card), document, {{0, {2, 2, texels.data()}}});
    const std::array<Vec3, 3> middles{{{0.25, 0.25, 0}, {0.75, 0.25, 0}, {0.25, 0.75, 0}}};
    for (int channel = 0; channel < 3; ++channel) {
        EXPECT_GT(still.at(middles[static_cast<std::size_t>(channel)], channel), 180);
        EXPECT_LT(still.at({0.75, 0.75, 0}, channel), 50);
    }
}

TEST(Stills, MultiplyAGltfTextureByItsFacesColour) {
    Mesh card = readObjText("v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    Texture texture;
    texture.multipliesColour = true;
    card.materials = {{"yellow", Vec3f(1, 1, 0), 1, texture}};
    card.runs.back().material = 0;
    const std::array<std::uint8_t, 4> cyan{0, 255, 255, 255};
    Document document = documentShowing("front");
    document.page.pixels = Vec2(100, 100);
    const Still still(std::make_shared<Mesh>(card), document, {{0, {1, 1, cyan.data()}}});
    const Vec3 inside(0.25, 0.25, 0);
    EXPECT_LT(still.at(inside, 0), 50);
    EXPECT_GT(still.at(inside, 1), 180);
    EXPECT_LT(still.at(inside, 2), 50);
}

TEST(Stills, DarkenTheGroundByTheSkyThatAWallHides) {
    // From the ground at d, an endless wall of height h hides (1 - d / √(d² + h²)) / 2 of the sky's light.
    Document document = sunlit("top", {0, -10});
    document.page.pixels = Vec2(300, 300);
    document.still.quality = Quality::Fine;
    const Still still({box({-50, 0, -1}, {50, 10, 0})}, document);
    const auto lightAt = [&](double distance) {
        double sum = 0;
        for (int step = -10; step < 10; ++step)
            sum += std::pow((still.at({0.4 * step, 0, distance}, 2) / 255.0 + 0.055) / 1.055, 2.4) / 20;
        return sum;
    };
    const double ground = 0.85, skyShare = 0.47 / (0.47 + 0.115); // Of blue light, as the scene sets them.
    for (const double distance : {5.0, 10.0})
        EXPECT_NEAR(lightAt(distance),
                    ground * (1 - skyShare * (1 - distance / std::hypot(distance, 10)) / 2), 0.008);
}

} // namespace
} // namespace epura::test
