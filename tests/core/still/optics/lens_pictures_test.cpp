#include "tests/core/still/studio.hpp"

namespace epura::test {
namespace {

/// A strip across the middle of a film 40 mm wide, at 20 pixels to the millimetre, behind the double-Gauss
/// lens.
class LensPictures : public Stills {
protected:
    static constexpr int width = 800, height = 16;
    static constexpr double far = 1000;

    LensPictures() {
        lightBy(SkyKind::None);
        document.page.pixels = Vec2(width, height);
        still.optics.kind = OpticsKind::DoubleGauss;
        still.sensor = {40, 40.0 * height / width};
        look({0, 0, 0}, {0, 0, -far});
    }

    double columnLight(int x) const {
        double sum = 0;
        for (int y = 0; y < height; ++y)
            sum += negative.film.at({x, y})[1];
        return sum;
    }

    /// The light's centre of gravity and its standard deviation, in millimetres to the right of the axis.
    std::pair<double, double> spread() const {
        Vec3 moments = Vec3::Zero();
        for (int x = 0; x < width; ++x) {
            const double place = (x + 0.5 - width / 2.0) / 20;
            moments += columnLight(x) * Vec3(1, place, place * place);
        }
        moments /= moments[0];
        return {moments[1], std::sqrt(moments[2] - moments[1] * moments[1])};
    }
};

TEST_F(LensPictures, ShowBarrelDistortion) {
    still.fNumber = 16;
    for (const auto& [angle, place] :
         {std::pair(10, 8.860), std::pair(20, 18.132), std::pair(-20, -18.132)}) {
        parts = {uprightCard({far * tanDegrees(angle), 0, -far}, 2, 100)};
        materials = {matt(0, 100)};
        add(uprightCard({0, 0, -2 * far}, 1, 1), matt(0)); // So that the middle of the view holds something.
        shoot();
        EXPECT_NEAR(spread().first, place, 0.01);
    }
}

TEST_F(LensPictures, ShowVignetting) {
    add(uprightCard({0, 0, -far}, far, far), matt(0, 100));
    shoot();
    const auto shareAt = [&](double millimetres) {
        return columnLight(static_cast<int>(width / 2.0 + 20 * millimetres)) / height / 100;
    };
    EXPECT_NEAR(shareAt(0), 1, 0.005);
    // The beam's area times cos⁴. Barrel distortion gathers the light, by 1% at 10° and 4% at 20°.
    EXPECT_WITHIN(shareAt(8.860), 0.74 * std::pow(cosDegrees(10), 4) * 1.01, 0.025);
    EXPECT_WITHIN(shareAt(-18.132), 0.36 * std::pow(cosDegrees(20), 4) * 1.04, 0.04);
    still.fNumber = 11;
    shoot();
    EXPECT_GT(shareAt(-18.132), 0.95 * std::pow(cosDegrees(20), 4));
}

TEST_F(LensPictures, AreSharpOnlyAtTheFocus) {
    still.fNumber = 4;
    still.quality = Quality::Fine;
    add(uprightCard({0, 0, -1}, 0.001, 0.2), matt(0, 100));
    still.focus = 1;
    shoot();
    EXPECT_LT(spread().second, 0.045); // The strip's own image is 0.1 mm wide.
    still.focus = far;
    shoot();
    EXPECT_WITHIN(spread().second, 50.358 * 50.358 / 4 / 1000 / 4,
                  0.06); // A disc's deviation is a quarter of its width.
}

TEST_F(LensPictures, HaveGhostsOfWhatShinesIntoTheLens) {
    document.page.pixels = Vec2(120, 120);
    still.sensor = {40, 40};
    still.fNumber = 4;
    still.coating = false;
    add(uprightCard({50, 0, -far}, 15, 15), matt(0, 1e6));
    shoot();
    const double direct = meanLuminance();
    const auto flareShare = [&] {
        still.flare = true;
        shoot();
        return meanLuminance() / direct - 1;
    };
    // The 28 pairs of surfaces in air reflect about 0.06² each, and much of that misses the film.
    const double uncoated = flareShare();
    EXPECT_GT(uncoated, 0.03);
    EXPECT_LT(uncoated, 28 * 0.07 * 0.07 * 2);
    EXPECT_GT(negative.film.at({50, 60})[1], 0); // Across the axis from the lamp.
    still.coating = true;
    EXPECT_LT(flareShare(), uncoated / 10);
    add(uprightCard({25, 0, -far / 2}, 100, 100), matt(0));
    shoot();
    EXPECT_EQ(meanLuminance(), 0);
}

TEST_F(LensPictures, NeedAPerspective) {
    add(unitCube(), matt(0.5F));
    document.activePane().view = namedView("isometric");
    EXPECT_EQ(refusedParameter([&] { shoot(); }), "optics");
}

} // namespace
} // namespace epura::test
