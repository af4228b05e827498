#include "tests/app/outputs_fixture.hpp"
#include "tests/support/machined.hpp"

namespace epura::test {
namespace {

using testing::DoubleNear;

class FaceLines : public Outputs {
protected:
    FaceLines() {
        write("ramp.obj", extruded({{0, 0}, {60, 0}, {60, 10}, {30, 11}, {0, 11}}, 20));
        write("rounded.obj", extruded(roundedRectangle({0, 0}, {60, 40}, 5, 3), 20));
        // Its corners are turned away from the axes, so its facets are nowhere as wide as it is.
        const Mat4 turn = Eigen::Affine3d(Eigen::AngleAxisd(0.15, Vec3::UnitZ())).matrix();
        write("ring.obj", transformed(revolved({{20, 0}, {30, 0}, {30, 10}, {20, 10}, {20, 0}}, 16), turn));
    }

    void write(const std::string& name, const Soup& soup) const {
        folder.write(name, "# units: mm\n" + toObj(soup));
    }

    double lengthIn(const std::string& arguments, const std::string& lineClass) const {
        draw(arguments + " --up z --scale 1:1");
        return drawnLength(lineClass);
    }

    json dxfOf(const std::string& arguments) const {
        succeed("draw " + arguments + " --up z --scale 1:1 --fit-arcs -o out.dxf");
        return readDxf("out.dxf");
    }
};

TEST_F(FaceLines, AShallowEdgeIsDrawnUnlessOnlyCreasesAreAskedFor) {
    EXPECT_NEAR(lengthIn("ramp.obj --view back", "visible"), 2 * 60 + 3 * 20, 0.01);
    EXPECT_NEAR(lengthIn("ramp.obj --view back --no-face-edges", "visible"), 2 * 60 + 2 * 20, 0.01);
    EXPECT_NEAR(lengthIn("ramp.obj --view back --section z=15", "visible") + drawnLength("cut"),
                2 * 60 + 3 * 15, 0.01);
}

TEST_F(FaceLines, TangentEdgesAreThinAndOnlyWhereTheyAreSeen) {
    EXPECT_NEAR(lengthIn("rounded.obj --view front --hidden", "tangent"), 2 * 20, 0.01);
    EXPECT_NEAR(drawnLength("visible"), 2 * 60 + 2 * 20, 0.01);
    EXPECT_EQ(drawnLength("hidden"), 0);
    EXPECT_THAT(folder.read("out.svg"), testing::ContainsRegex(R"(class="tangent"[^>]*stroke-width="0.18")"));
    EXPECT_EQ(lengthIn("rounded.obj --view front --tangent none", "tangent"), 0);
    EXPECT_EQ(lengthIn("rounded.obj --view front --no-face-edges", "tangent"), 0);
    EXPECT_EQ(dxfOf("rounded.obj --view front")["layers"]["TANGENT"], json({18, "Continuous"}));
}

TEST_F(FaceLines, AChosenCreaseAngleStillMeansWhatItSays) {
    EXPECT_NEAR(lengthIn("ramp.obj --view back --crease 60", "visible"), 2 * 60 + 2 * 20, 0.01);
    EXPECT_NEAR(lengthIn("ramp.obj --view back --face-edges --crease 60 --save a.epura", "visible"),
                2 * 60 + 3 * 20, 0.01);
    EXPECT_NEAR(lengthIn("a.epura", "visible"), 2 * 60 + 3 * 20, 0.01);
    EXPECT_NEAR(lengthIn("rounded.obj --view front --crease 10", "visible"), 2 * 60 + 8 * 20, 0.01);
}

TEST_F(FaceLines, CirclesSeenAslantAreEllipsesAndOutlinesTouchThem) {
    const json dxf = dxfOf("ring.obj --view isometric --true-length");
    std::multiset<std::pair<long, bool>> found; // Each major radius in micrometres, and whether it is whole.
    double lowerRim = 0;
    for (const json& ellipse : dxf["ellipses"]) {
        const auto [major, ratio, sweep] = ellipse.get<std::array<double, 3>>();
        EXPECT_NEAR(ratio, 1 / std::sqrt(3.0), 1e-6);
        found.emplace(std::lround(1000 * major), sweep > 359.99);
        lowerRim = major > 36 && sweep < 359 ? sweep : lowerRim;
    }
    const long outer = std::lround(30000 * std::sqrt(1.5));
    const long inner = std::lround(20000 * std::sqrt(1.5));
    EXPECT_EQ(found, (std::multiset<std::pair<long, bool>>{
                         {outer, true}, {outer, false}, {inner, true}, {inner, false}}));
    EXPECT_NEAR(lowerRim, 180, 0.05);
    EXPECT_EQ(dxf["counts"], json({{"ELLIPSE", 4}, {"LINE", 2}}));
    EXPECT_NEAR(dxf["length"].get<double>(), 2 * 10, 0.01);
    EXPECT_LT(dxf["loosest_end"].get<double>(), 0.01);
}

TEST_F(FaceLines, NoEndIsLeftLooseInObliqueViewsPerspectivesOrSections) {
    for (const char* view :
         {"--view cabinet", "--view military", "--view trimetric --hidden", "--view isometric --section y=0"})
        EXPECT_LT(dxfOf(std::string("ring.obj ") + view)["loosest_end"].get<double>(), 0.02) << view;
    succeed("draw ring.obj --up z --view three-point --fit-arcs -o out.dxf");
    const json dxf = readDxf("out.dxf");
    EXPECT_EQ(dxf["counts"], json({{"ELLIPSE", 4}, {"LINE", 2}}));
    EXPECT_LT(dxf["loosest_end"].get<double>(), 0.02);
}

TEST_F(FaceLines, ACylinderIsAsWideAsItsDiameterAndNotAsItsFacets) {
    EXPECT_NEAR(dxfOf("ring.obj --view front")["length"].get<double>(), 2 * 60 + 2 * 10, 0.005);
    EXPECT_THAT(dxfOf("ring.obj --view top")["radii"].get<std::vector<double>>(),
                testing::UnorderedElementsAre(DoubleNear(30, 1e-6), DoubleNear(20, 1e-6)));
    succeed("sheet ring.obj --up z --views front -o out.dxf");
    EXPECT_THAT(
        readDxf("out.dxf")["dimensions"].get<std::vector<double>>(),
        testing::UnorderedElementsAre(DoubleNear(60, 1e-6), DoubleNear(40, 1e-6), DoubleNear(10, 1e-6)));
}

TEST_F(FaceLines, InfoListsHolesForPeopleAndForScripts) {
    write("plate.obj", drilledPlate(rectangle({0, 0}, {60, 30}), 12,
                                    {{{15, 15}, {{5.5, 12}, {5.5, 5.6}, {3.3, 5.6}, {3.3, 0}}},
                                     {{45, 15}, {{3, 12}, {3, 4}, {0, 4}}}}));
    const std::string text = run("info plate.obj").out;
    EXPECT_THAT(text, HasSubstr("1× Ø6, 8 deep\n"));
    EXPECT_THAT(text, HasSubstr("1× Ø6.6 through, counterbore Ø11, 6.4 deep\n"));
    const json info = answerTo("info plate.obj --json");
    EXPECT_EQ(info["cylinders"].size(), 3U);
    EXPECT_EQ(info["cylinders"][0]["degrees"], 360);
    EXPECT_EQ(info["cylinders"][0]["concave"], true);
    const json& bored = info["holes"].at(1);
    EXPECT_EQ(bored["direction"], json({0, 0, -1}));
    EXPECT_NEAR(bored["mouth"][2].get<double>(), 12, 1e-9);
    EXPECT_NEAR(bored["counterbore"]["depth"].get<double>(), 6.4, 1e-9);
    EXPECT_TRUE(bored["countersink"].is_null());
    EXPECT_EQ(run("info plate.obj --json --threads 1").out, run("info plate.obj --json --threads 4").out);
}

TEST_F(FaceLines, AreTheSameWhenSeedsAreTriedAheadOnOtherThreads) {
    // One smooth region of a cylinder, a fillet and a free-form neck, from which most seeds find nothing.
    Outline profile{{0, 0}, {20, 0}};
    for (int step = 0; step <= 6; ++step)
        profile.emplace_back(10 + 10 * std::cos(0.1 * step), 15 + 10 * std::sin(0.1 * step));
    const Vec2 shoulder = profile.back();
    for (int step = 1; step <= 30; ++step)
        profile.emplace_back(shoulder + Vec2(-5 * std::sin(0.14 * step), step));
    profile.emplace_back(0, profile.back().y());
    write("vase.obj", revolved(profile, 48));
    const json alone = answerTo("info vase.obj --json --threads 1");
    ASSERT_FALSE(alone["cylinders"].empty());
    EXPECT_NEAR(alone["cylinders"][0]["radius"].get<double>(), 20, 1e-6);
    for (const std::string threads : {"2", "7"})
        EXPECT_EQ(answerTo("info vase.obj --json --threads " + threads), alone) << threads;
}

TEST_F(FaceLines, ASculptureGainsNoLine) {
    const std::filesystem::path spot = sharedModels / "spot/spot_quadrangulated.obj";
    if (!std::filesystem::exists(spot))
        GTEST_SKIP() << spot << " is absent";
    draw("'" + spot.string() + "' --hidden --no-face-edges");
    const std::string before = folder.read("out.svg");
    draw("'" + spot.string() + "' --hidden");
    EXPECT_EQ(folder.read("out.svg"), before);
}

} // namespace
} // namespace epura::test
