#include "core/still/materials/fresnel.hpp"
#include "core/still/materials/reflection.hpp"
#include "tests/core/still/studio.hpp"

namespace epura::test {
namespace {

Material clearGlass(bool isSolid) {
    Material glass = matt(1);
    glass.finish.isGlass = true;
    glass.finish.isSolid = isSolid;
    return glass;
}

Mesh mappedCard(const Material& material) {
    Mesh card = readObjText(
        "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
    card.materials = {material};
    card.runs.back().material = 0;
    return card;
}

TEST(Fresnel, GlassReflectsAsItsIndexSays) {
    for (const float index : {1.5F, 1.67F, 1.717F})
        EXPECT_NEAR(fresnelReflectance(1, 1, index), std::pow((index - 1) / (index + 1), 2), 1e-7);
    EXPECT_NEAR(fresnelReflectance(0.5F, 1, 1.5F), 0.0892, 1e-4);
    EXPECT_EQ(fresnelReflectance(0.7F, 1.5F, 1), 1); // Past the critical angle, of 41.8°.
    // A quarter-wave layer of index m leaves ((n - m²) / (n + m²))².
    EXPECT_NEAR(coatedReflectance(1, 1, 1.67F, wavelengths[1])[1],
                std::pow((1.67 - 1.38 * 1.38) / (1.67 + 1.38 * 1.38), 2), 1e-6);
}

TEST(Reflections, AreSampledAsTheyAreEvaluatedAndAddNoLight) {
    constexpr int steps = 150;
    const Vec3f up = Vec3f::UnitZ();
    for (const auto& [roughness, metalness] : {std::pair(0.5F, 0.0F), {0.5F, 1.0F}, {1.0F, 1.0F}}) {
        const Reflection reflection(
            {Vec3f::Zero(), up, up, Rgb::Ones(), Rgb::Zero(), roughness, metalness, 0.04F},
            Vec3f(0.6F, 0, 0.8F), 0);
        double sampled = 0, integrated = 0;
        for (int i = 0; i < steps * steps; ++i) {
            const Vec2f numbers = (Eigen::Array2i(i % steps, i / steps).cast<float>() + 0.5F) / steps;
            sampled +=
                reflection.glossyChance() * reflection.glossyBounce(numbers).weight[0] / (steps * steps);
            const Vec3f way = cosineDirection(numbers);
            integrated += reflection.glossy(way).share[0] * pi / way.z() / (steps * steps);
        }
        EXPECT_WITHIN(sampled, integrated, 0.01);
        EXPECT_NEAR(sampled + pi * reflection.matt(Vec3f::UnitZ()).share[0], 0.98, 0.03)
            << roughness << ", " << metalness;
    }
}

TEST_F(Stills, APaneLetsThroughAndMirrorsWhatFresnelSays) {
    lightBy(SkyKind::None);
    add(uprightCard({0, 0, -1}, 1, 1), matt(0));
    materials[0].finish.emission = {100, 0, 0};
    add(uprightCard({0, 0, 3}, 1, 1), matt(0));
    materials[1].finish.emission = {0, 100, 0};
    add(box({-1, -1, -0.01}, {1, 1, 0}), clearGlass(false));
    look({0, 0, 2}, {0, 0, 0}, 500);
    shoot();
    EXPECT_WITHIN(mean()[0], 100 * 0.96 * 0.96, 0.002);
    EXPECT_WITHIN(mean()[1], 100 * 0.04 * (1 + 0.96 * 0.96), 0.01);
}

TEST_F(Stills, TheSunShinesThroughGlassButNotThroughARoofThatIsFlushWithIt) {
    lightBy(SkyKind::None);
    setSun(0, 90);
    still.bounces = 0;
    add(levelSquare(0, 3), matt(0.5F));
    look({0, 1, 1}, {0, 0, 0}, 200);
    shoot();
    const double open = meanLuminance();
    add(levelSquare(2, 3), clearGlass(false));
    shoot();
    EXPECT_WITHIN(meanLuminance(), 0.96 * open, 0.001);
    materials[1] = {"Glass, clear", Vec3f::Ones(), 1, {}};
    shoot();
    EXPECT_WITHIN(meanLuminance(), 0.96 * open, 0.001);
    add(levelSquare(2, 3), matt(0));
    shoot();
    EXPECT_EQ(meanLuminance(), 0);
}

TEST_F(Stills, SolidGlassBendsRaysBySnellsLaw) {
    // Through a slab 1 thick at 45°, a ray comes out 1 - tan(asin(sin 45° / 1.5)) short of the straight one.
    lightBy(SkyKind::None);
    add(box({-5, -5, -1}, {5, 5, 0}), clearGlass(true));
    add(uprightCard({2 - (1 - std::tan(std::asin(sinDegrees(45) / 1.5))), 0, -2}, 0.05, 0.05), matt(0, 100));
    look({-2, 0, 2}, {0, 0, 0}, 5000);
    shoot();
    EXPECT_WITHIN(meanLuminance(), 100 * std::pow(1 - 0.0502, 2), 0.005);
    materials[0].finish.isSolid = false;
    shoot();
    EXPECT_EQ(meanLuminance(), 0);
}

TEST_F(Stills, AMirrorShowsALampInItsOwnColour) {
    lightBy(SkyKind::None);
    add(uprightCard({0, 0, 0}, 1, 1), matt({0.9F, 0.6F, 0.3F}));
    materials[0].finish.metalness = 1;
    materials[0].finish.roughness = 0;
    add(uprightCard({2, 0, 2}, 0.2, 0.2), matt(0, 100));
    look({-2, 0, 2}, {0, 0, 0}, 1000);
    shoot();
    EXPECT_CLOSE(mean().head<3>().matrix(), Vec3f(90, 60, 30), 0.1);
}

TEST_F(Stills, ShowATextureTheRightWayUp) {
    // Red and green along the bottom, blue and black along the top.
    const std::array<std::uint8_t, 16> texels{255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255};
    bitmaps[0].colour = {2, 2, texels.data()};
    lightBy(SkyKind::Even);
    document.activePane().view = namedView("front");
    document.page.pixels = Vec2(200, 200);
    shoot(mappedCard({"picture", Vec3f::Ones(), 1, Texture()}));
    const std::array<Vec3, 3> middles{{{0.25, 0.25, 0}, {0.75, 0.25, 0}, {0.25, 0.75, 0}}};
    for (int channel = 0; channel < 3; ++channel) {
        EXPECT_WITHIN(lightAt(middles[static_cast<std::size_t>(channel)])[channel], cloud, 0.05);
        EXPECT_LT(lightAt({0.75, 0.75, 0})[channel], 0.05 * cloud);
    }
}

TEST_F(Stills, MultiplyAGltfMaterialByItsTextures) {
    const std::array<std::uint8_t, 4> cyan{0, 255, 255, 255}, red{255, 0, 0, 255}, green{0, 255, 0, 255};
    bitmaps[0] = {
        .colour = {1, 1, cyan.data()}, .roughness = {1, 1, green.data()}, .emission = {1, 1, red.data()}};
    Material yellow{"yellow", Vec3f(1, 1, 0), 1, Texture(), {.metalness = 1, .emission = {7, 7, 7}}};
    yellow.texture->multipliesColour = true;
    lightBy(SkyKind::Even);
    look({0.5, 0.5, 2}, {0.5, 0.5, 0}, 200);
    shoot(mappedCard(yellow));
    EXPECT_CLOSE(mean().head<3>().matrix(), Vec3f(7, cloud, 0), 1); // Matt, as the texture has no metal.
}

} // namespace
} // namespace epura::test
