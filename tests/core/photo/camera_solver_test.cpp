#include "core/photo/camera_solver.hpp"

#include "tests/support/checks.hpp"
#include "tests/support/pinhole.hpp"

#include <random>

namespace epura::test {
namespace {

class CameraSolver : public testing::Test {
protected:
    enum Framing { Centred, Shifted, Cropped };

    static constexpr int trials = 40;

    double between(double low, double high) { return low + (high - low) * unit(chance); }

    /// It sees the house from a corner. A shifted one has upright verticals.
    Pinhole anyCamera(Framing framing) {
        Pinhole camera;
        camera.focal = between(700, 1500);
        const double azimuth = between(20, 70) + 90 * std::floor(between(0, 4));
        const double distance = camera.focal / 1000 * between(20, 26);
        if (framing == Shifted) {
            camera.principalPoint.y() += between(60, 250);
            return camera.aim({5, between(1, 2), 4}, distance, azimuth, 0);
        }
        if (framing == Cropped)
            camera.principalPoint += Vec2(between(-200, 200), between(-150, 150));
        return camera.aim(house.center(), distance, azimuth, between(12, 40), between(-8, 8));
    }

    static Clues cluesFor(const Pinhole& camera) {
        Clues clues{camera.size};
        clues.azimuth = degrees(std::atan2(-camera.rotation(2, 0), -camera.rotation(2, 2)));
        return clues;
    }

    std::vector<PointPair> anyPairs(const Pinhole& camera, int count) {
        std::vector<PointPair> pairs;
        pairs.reserve(static_cast<std::size_t>(count));
        for (int i = 0; i < count; ++i)
            pairs.push_back(camera.pair({between(0, 10), between(0, 7), between(0, 8)}));
        return pairs;
    }

    static CameraSolution solved(const Clues& clues) { return solveCamera(clues, UpAxis::Y, 0); }

    static void expectSame(const CameraSolution& solution, const Pinhole& truth, bool isPlaced) {
        constexpr double exact = 1e-6;
        EXPECT_NEAR(solution.camera.focal / truth.focal, 1, exact);
        EXPECT_CLOSE(solution.camera.principalPoint, truth.principalPoint, exact * truth.focal);
        EXPECT_CLOSE(solution.camera.rotation, truth.rotation, exact);
        EXPECT_LT(solution.error, exact);
        ASSERT_EQ(solution.isPlaced, isPlaced);
        if (isPlaced)
            EXPECT_CLOSE(solution.camera.eye, truth.eye, exact * truth.eye.norm());
    }

    static std::string objectionTo(const Clues& clues) {
        try {
            solved(clues);
        } catch (const ParameterError& error) {
            return error.reason();
        }
        return {};
    }

    const Box3 house{Vec3(0, 0, 0), Vec3(10, 7, 8)};
    const Pinhole plain = Pinhole().aim(house.center(), 24, 35, 20);
    std::mt19937 chance{1}; // NOLINT(cert-msc32-c,cert-msc51-cpp): a test must repeat.
    std::uniform_real_distribution<double> unit;
};

TEST_F(CameraSolver, ThreeAxesGiveAnyCameraShiftedOrCropped) {
    for (int trial = 0; trial < 3 * trials; ++trial) {
        SCOPED_TRACE(trial);
        const Pinhole truth = anyCamera(static_cast<Framing>(trial % 3));
        Clues clues = cluesFor(truth);
        clues.lines = truth.edgesOf(house, {Across, Upright, Deep});
        expectSame(solved(clues), truth, false);
    }
}

TEST_F(CameraSolver, TwoLinesOfEachOfTwoAxesGiveACentredCamera) {
    for (int trial = 0; trial < trials; ++trial) {
        SCOPED_TRACE(trial);
        const Pinhole truth = anyCamera(Centred);
        Clues clues = cluesFor(truth);
        clues.lines = {truth.line(Across, {0, 0, 0}, 10), truth.line(Across, {0, 7, 0}, 10),
                       truth.line(Deep, {0, 0, 0}, 8), truth.line(Deep, {0, 7, 0}, 8)};
        expectSame(solved(clues), truth, false);
    }
}

TEST_F(CameraSolver, AnOriginAndOneLengthOrHeightGivePlaceAndScale) {
    for (int trial = 0; trial < trials; ++trial) {
        SCOPED_TRACE(trial);
        const Pinhole truth = anyCamera(static_cast<Framing>(trial % 3));
        const bool isUpright = trial % 2 == 0;
        Clues clues = cluesFor(truth);
        clues.lines = truth.edgesOf(house, {Across, Upright, Deep});
        clues.pairs = {truth.pair(Vec3::Zero())};
        clues.knownLength = {
            {truth.pixel({2, 0, 1}), truth.pixel(isUpright ? Vec3(2, 5, 1) : Vec3(5, 0, 5)), isUpright}, 5};
        expectSame(solved(clues), truth, true);
    }
}

TEST_F(CameraSolver, SixPairsGiveTheWholeCamera) {
    for (int trial = 0; trial < 3 * trials; ++trial) {
        SCOPED_TRACE(trial);
        const Pinhole truth = anyCamera(static_cast<Framing>(trial % 3));
        Clues clues{truth.size};
        clues.pairs = anyPairs(truth, 6);
        expectSame(solved(clues), truth, true);
    }
}

TEST_F(CameraSolver, FourPairsSufficeWithTheLensOrInOnePlane) {
    for (int trial = 0; trial < trials; ++trial) {
        SCOPED_TRACE(trial);
        const Pinhole truth = anyCamera(Centred);
        Clues withLens{truth.size};
        withLens.pairs = anyPairs(truth, 4);
        withLens.focal = truth.focal;
        expectSame(solved(withLens), truth, true);
        Clues flat{truth.size};
        flat.pairs = {truth.pair({0, 0, 0}), truth.pair({10, 0, 1}), truth.pair({9, 0, 8}),
                      truth.pair({1, 0, 7})};
        expectSame(solved(flat), truth, true);
    }
}

TEST_F(CameraSolver, LinesAndPairsMixAndThePairsTellTheSide) {
    for (int trial = 0; trial < trials; ++trial) {
        SCOPED_TRACE(trial);
        const Pinhole truth = anyCamera(static_cast<Framing>(trial % 3));
        Clues clues{truth.size};
        clues.lines = truth.edgesOf(house, {Across, Upright, Deep});
        clues.pairs = anyPairs(truth, 3);
        expectSame(solved(clues), truth, true);
    }
}

TEST_F(CameraSolver, HalfAPixelOfNoiseLeavesTheFocalLengthWithinTwoPercent) {
    std::normal_distribution<double> noise(0, 0.5);
    const auto shake = [&](Vec2& pixel) { pixel += Vec2(noise(chance), noise(chance)); };
    for (int trial = 0; trial < 3 * trials; ++trial) {
        const Pinhole truth = anyCamera(static_cast<Framing>(trial % 3));
        Clues clues = cluesFor(truth);
        // Well spread: the box fills the picture.
        const Box3 wide(Vec3(-1, -1, -1), Vec3(11, 8, 9));
        if (trial % 2 == 0)
            clues.lines = truth.edgesOf(wide, {Across, Upright, Deep});
        else
            for (int corner = 0; corner < 8; ++corner)
                clues.pairs.push_back(truth.pair(wide.corner(static_cast<Box3::CornerType>(corner))));
        for (GuideLine& line : clues.lines) {
            shake(line.from);
            shake(line.to);
        }
        for (PointPair& pair : clues.pairs)
            shake(pair.pixel);
        EXPECT_NEAR(solved(clues).camera.focal / truth.focal, 1, 0.02) << trial;
    }
}

TEST_F(CameraSolver, ParallelLinesMeetAtInfinityAndOnePointTakesTheLensFromExifOrTheUser) {
    const Pinhole frontal = Pinhole().aim({4, 2, 4}, 24, 0, 0);
    Clues clues{frontal.size};
    clues.lines = frontal.edgesOf(house, {Across, Upright, Deep});
    EXPECT_THAT(objectionTo(clues), HasSubstr("the focal length is undecided"));

    clues.spareFocal = frontal.focal;
    clues.isSpareFromExif = true;
    const CameraSolution solution = solved(clues);
    expectSame(solution, frontal, false);
    EXPECT_TRUE(solution.usesSpareFocal);
    EXPECT_FALSE(solution.camera.vanishingPointOf(Vec3::UnitX()));
    EXPECT_FALSE(solution.camera.vanishingPointOf(Vec3::UnitY()));
    EXPECT_CLOSE(solution.camera.vanishingPointOf(Vec3::UnitZ()).value(), Vec2(600, 400), 1e-6);

    clues.focal = 1234;
    EXPECT_EQ(solved(clues).camera.focal, 1234);
}

TEST_F(CameraSolver, OneAxisAloneGivesALevelCameraAndSaysSo) {
    Clues clues = cluesFor(plain);
    clues.lines = plain.edgesOf(house, {Deep});
    clues.focal = plain.focal;
    const CameraSolution solution = solved(clues);
    expectSame(solution, plain, false);
    EXPECT_THAT(solution.remarks, testing::ElementsAre(HasSubstr("taken to be level")));
}

TEST_F(CameraSolver, NamesTheWorstClue) {
    Clues clues = cluesFor(plain);
    clues.lines = plain.edgesOf(house, {Across, Upright, Deep});
    clues.pairs = anyPairs(plain, 12);
    clues.pairs[4].pixel.x() += 15;
    const CameraSolution solution = solved(clues);
    EXPECT_EQ(solution.worst.value().name(), "pair 5");
    EXPECT_NEAR(solution.worst.value().pixels, 13, 2.5); // The fit takes up a little of the fifteen.
    EXPECT_THAT(solution.remarks, testing::Contains(HasSubstr("pair 5 is off by")));
}

TEST_F(CameraSolver, SaysInWordsWhatNoCameraGivesOrWhatLeavesItUndecided) {
    const auto withLines = [&](std::vector<GuideLine> lines) { return Clues{plain.size, std::move(lines)}; };
    const auto withPairs = [&](std::vector<PointPair> pairs) {
        return Clues{plain.size, {}, std::move(pairs)};
    };
    EXPECT_THAT(objectionTo(withLines({})), HasSubstr("two lines along one axis"));
    EXPECT_THAT(objectionTo(withLines({{Across, {5, 5}, {5, 5}}})), HasSubstr("ends of line 1"));
    EXPECT_THAT(objectionTo(withLines({{Across, {0, 0}, {100, 10}}, {Across, {200, 20}, {300, 30}}})),
                HasSubstr("the x lines lie on one line"));
    // They meet at (1600, 400) and (2600, 400), both to the right of the middle.
    EXPECT_THAT(objectionTo(withLines({{Across, {100, 100}, {600, 200}},
                                       {Across, {100, 700}, {600, 600}},
                                       {Deep, {100, 150}, {600, 200}},
                                       {Deep, {100, 650}, {600, 600}}})),
                HasSubstr("no camera sees square axes so"));
    EXPECT_THAT(objectionTo(withPairs(anyPairs(plain, 5))), HasSubstr("need six pairs"));

    Clues inRow = withPairs(
        {plain.pair({0, 0, 0}), plain.pair({2, 0, 0}), plain.pair({5, 0, 0}), plain.pair({9, 0, 0})});
    inRow.focal = plain.focal;
    EXPECT_THAT(objectionTo(inRow), HasSubstr("on one line"));

    Clues inSky = withLines(plain.edgesOf(house, {Across, Deep}));
    inSky.pairs = {plain.pair(Vec3::Zero())};
    inSky.knownLength = {{{100, -400}, {300, -400}}, 3};
    EXPECT_THAT(objectionTo(inSky), HasSubstr("below the horizon"));

    const Pinhole standing = Pinhole().aim({5, 1.6, 4}, 24, 35, 0);
    Clues sunken = withLines(standing.edgesOf(house, {Across, Deep}));
    sunken.pairs = {{{600, 450}, {0, 7, 0}}}; // The eaves, under the horizon.
    sunken.knownLength = {{standing.pixel({0, 0, 8}), standing.pixel({0, 3, 8}), true}, 3};
    EXPECT_THAT(objectionTo(sunken), HasSubstr("wrong side of the horizon"));
}

} // namespace
} // namespace epura::test
