#include "core/still/optics/distortion.hpp"
#include "core/still/optics/exit_pupil.hpp"
#include "core/still/optics/ghosts.hpp"
#include "core/still/optics/lens_section.hpp"
#include "core/still/optics/prescription.hpp"
#include "tests/core/still/studio.hpp"

namespace epura::test {
namespace {

const Lens& wideOpen() {
    static const Lens lens(doubleGauss(), std::nullopt, HUGE_VAL);
    return lens;
}

/// The area, square to the axis, through which a parallel beam at this angle passes.
double beamArea(const Lens& lens, double angle) {
    constexpr int steps = 300;
    constexpr double reach = 15, step = 2 * reach / steps;
    double area = 0;
    for (int i = 0; i < steps * steps; ++i) {
        const Vec2 place = (Eigen::Array2i(i % steps, i / steps).cast<double>() + 0.5) * step - reach;
        area += lens.traced({{place.x(), place.y(), 0}, {sinDegrees(angle), 0, cosDegrees(angle)}})
                    ? step * step
                    : 0;
    }
    return area;
}

std::string refusalOf(const std::string& text) {
    return fileErrorOf([&] { readPrescription(Input("a.dat", text)); });
}

TEST(DoubleGauss, HasItsParaxialFigures) {
    EXPECT_NEAR(wideOpen().focalLength(), 50.358, 5e-4);
    EXPECT_NEAR(wideOpen().backFocalLength(), 36.106, 5e-4);
    EXPECT_NEAR(wideOpen().pupilDiameter(), 24.81, 5e-3);
    EXPECT_NEAR(wideOpen().pupilPosition(), 19.95, 5e-3);
    EXPECT_NEAR(wideOpen().fNumber(), 2.03, 5e-3);
    EXPECT_NEAR(Lens(doubleGauss(), std::nullopt, 1000 + 19.95).filmDistance(), 38.713, 5e-4);
}

TEST(DoubleGauss, HasOnePerCentOfBarrelDistortion) {
    const Distortion distortion(wideOpen());
    EXPECT_NEAR(distortion.filmPointOf({tanDegrees(10), 0}).x(), 8.860, 1e-3);
    EXPECT_NEAR(distortion.filmPointOf({0, -tanDegrees(20)}).y(), -18.132, 1e-3);
    EXPECT_NEAR(distortion.tangentOf({18.132, 0}).x(), tanDegrees(20), 1e-4);
}

TEST(DoubleGauss, VignettesWideOpen) {
    const double axial = beamArea(wideOpen(), 0);
    EXPECT_NEAR(beamArea(wideOpen(), 10) / axial, 0.74, 0.006);
    EXPECT_NEAR(beamArea(wideOpen(), 20) / axial, 0.36, 0.006);
}

TEST(DoubleGauss, StopsDownAndRefusesWhatItCannotDo) {
    EXPECT_WITHIN(beamArea(Lens(doubleGauss(), 8, HUGE_VAL), 0), std::numbers::pi * std::pow(50.358 / 16, 2),
                  0.01);
    EXPECT_EQ(Lens(doubleGauss(), 2, HUGE_VAL).fNumber(), wideOpen().fNumber());
    for (const double fNumber : {1.4, 100.0})
        EXPECT_EQ(refusedParameter([&] { Lens(doubleGauss(), fNumber, HUGE_VAL); }), "f-number");
    for (const double focus : {5.0, 30.0, 45.0})
        EXPECT_EQ(refusedParameter([&] { Lens(doubleGauss(), std::nullopt, focus); }), "focus");
}

TEST(DoubleGauss, WastesFewRays) {
    for (const double fNumber : {2.0, 16.0}) {
        const Lens lens(doubleGauss(), fNumber, 3000);
        const ExitPupil pupil(lens, 21.6);
        for (const double radius : {0.0, 10.0, 18.0}) {
            int passed = 0;
            for (int i = 0; i < 900; ++i) {
                const Vec2f numbers = (Eigen::Array2i(i % 30, i / 30).cast<float>() + 0.5F) / 30;
                passed += lens.traced(pupil.rayFrom(radius * Vec2(0.6, -0.8), numbers)) ? 1 : 0;
            }
            EXPECT_GT(passed, 0.75 * 900) << "f/" << fNumber << " at " << radius;
        }
    }
}

TEST(DoubleGauss, HasFortyFiveGhosts) {
    EXPECT_EQ(ghostsOf(wideOpen()).size(), 45);
    // Both sides of the first glass, head on.
    const auto ray = traceGhost(wideOpen(), {1, 0}, {Vec3::Zero(), Vec3::UnitZ()}, false);
    EXPECT_NEAR(ray.value().share[0], std::pow(0.67 / 2.67, 4), 1e-7);
}

TEST(DoubleGauss, InSectionHasSixGlassesAndBringsAFanToItsFocus) {
    const Lens lens(doubleGauss(), 8, 1000);
    EXPECT_EQ(glassOutlines(lens).size(), 6);
    const auto blurFrom = [&](double distance) {
        const Interval blur = rayFanOf(lens, distance, 0, -20).blur.value();
        return blur.to - blur.from;
    };
    EXPECT_LT(blurFrom(1000), 0.01);
    EXPECT_WITHIN(blurFrom(1e9), 50.358 * 50.358 / 8 / (1000 - 50.358), 0.03); // As a thin lens would.
    EXPECT_FALSE(rayFanOf(lens, 1000, 60, -20).blur);
}

TEST(LensFiles, AreReadAsPeopleSaveThem) {
    const Prescription singlet{{0, 5, 0, 10}, {50, 4, 1.5, 20}, {0, 0, 1, 20}};
    for (const char* text : {"# A singlet\n0 5 0 10\n\n50\t4\t1.5\t20 # front\n0 0 1 20",
                             "\xEF\xBB\xBF"
                             "0 5 0 10\r\n5e1 4 1.5 20\r\n0 0 1 20\r\n",
                             "0 5 0 10\r50 4 1.5 20\r0 0 1 20\r"})
        EXPECT_EQ(readPrescription(Input("a.dat", text)), singlet);
    EXPECT_NEAR(Lens(singlet, std::nullopt, HUGE_VAL).focalLength(), 50 / (1.5 - 1),
                1e-9); // The lensmaker's equation.
}

TEST(LensFiles, AreRefusedWithTheirLine) {
    const std::string start = "# comment\n0 5 0 10\n";
    const std::string end = "\n-50 0 1 20\n";
    for (const char* row : {"50 4 1.5", "50 4 1.5 20 7", "50 four 1.5 20", "50 4 nan 20", "50 -4 1.5 20",
                            "50 4 0.5 20", "50 4 0 20", "50 4 1.5 0", "5 4 1.5 20", "0 1 0 10"})
        EXPECT_THAT(refusalOf((start + row).append(end)), testing::StartsWith("a.dat:3: ")) << row;
    EXPECT_THAT(refusalOf("50 4 1.5 20" + end), HasSubstr("a.dat:2: the lens has no stop"));
    EXPECT_THAT(refusalOf(start + "-20 4 1.5 20" + end), HasSubstr("a.dat:4: the lens forms no image"));
    EXPECT_THAT(refusalOf(start + "50 4 1.5 20\n"), HasSubstr("a.dat:3: the lens must end in air"));
    EXPECT_THAT(refusalOf("# nothing\n"), HasSubstr("a.dat: it holds no surface"));
}

} // namespace
} // namespace epura::test
