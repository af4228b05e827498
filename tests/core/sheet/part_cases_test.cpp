#include "tests/support/sheets.hpp"

#include <map>

// Small parts whose right sheets are known. Each is drawn as `epura sheet` does with no flag.

namespace epura::test {
namespace {

using testing::UnorderedElementsAre;

Made sheetOfCase(const std::string& name, const SheetSpec& spec = openSheet()) {
    Made made(fileMesh(sourceFolder / "tests/core/fixtures/parts" / (name + ".stl")), spec, {UpAxis::Z});
    EXPECT_TRUE(made.sheet.undefined.empty());
    expectClean(made);
    if (name != "tilted-plate")
        expectTrees(made);
    return made;
}

/// The hole centres that a sheet's lengths from the origin lead to, each as its x and its y.
std::vector<std::pair<double, double>> holesPlacedBy(const Made& made) {
    std::map<std::pair<long, long>, std::pair<double, double>> holes;
    for (const auto& [view, kind, text, tie] : made.sheet.facts) {
        if (kind != "linear" || std::abs(tie.points[0].dot(tie.along.at(0))) > 1e-4 || tie.along[0].z() != 0)
            continue;
        auto& [x, y] = holes[{std::lround(tie.points[1].x()), std::lround(tie.points[1].y())}];
        (tie.along[0].x() != 0 ? x : y) = std::stod(text);
    }
    std::vector<std::pair<double, double>> places;
    for (const auto& [point, place] : holes)
        if (place.first > 0 && place.first < 100 && place.second > 0 && place.second < 60)
            places.push_back(place);
    return places;
}

TEST(PartCases, HolesThatNearlyLineUpAreEachPlacedFromTheDatum) {
    EXPECT_THAT(holesPlacedBy(sheetOfCase("three-holes")),
                UnorderedElementsAre(std::pair(10, 12), std::pair(12, 50), std::pair(90, 10)));
}

TEST(PartCases, ManyHolesGetOrdinatesUnlessTheSchemeSaysOtherwise) {
    for (const auto& [scheme, entity] : {std::pair(Scheme::Automatic, DrawnDimension::Ordinate),
                                         {Scheme::Ordinate, DrawnDimension::Ordinate},
                                         {Scheme::Baseline, DrawnDimension::Rotated}}) {
        SheetSpec spec = openSheet();
        spec.scheme = scheme;
        const Made made = sheetOfCase("six-holes", spec);
        EXPECT_THAT(holesPlacedBy(made),
                    UnorderedElementsAre(std::pair(10, 12), std::pair(26, 50), std::pair(41, 22),
                                         std::pair(58, 41), std::pair(73, 10), std::pair(90, 31)));
        for (const SheetDimension& dimension : made.sheet.dimensions)
            EXPECT_TRUE(dimension.drawn.words != "26" || dimension.drawn.entity == entity);
    }
}

TEST(PartCases, AChainLeavesTheOverallSizeAuxiliary) {
    SheetSpec spec = openSheet();
    spec.scheme = Scheme::Chain;
    EXPECT_THAT(sheetOfCase("pocket", spec).texts(),
                UnorderedElementsAre("12", "40", "28", "(80)", "10", "25", "15", "(50)", "9", "7", "(16)"));
}

TEST(PartCases, HolesAreCalledOutWithTheirDepths) {
    EXPECT_THAT(sheetOfCase("blind-and-through").factsOfKind("hole"),
                UnorderedElementsAre("Ø6 THRU", "Ø6 ↧ 8"));
    const Made made = sheetOfCase("counterbore");
    EXPECT_THAT(made.texts(), UnorderedElementsAre("40", "30", "15", "Ø6.6 THRU\n⌴ Ø11 ↧ 6.4"));
    EXPECT_TRUE(made.spec.hasSection());
}

TEST(PartCases, ABoltCircleIsOneCallOutOnItsPitchCircle) {
    const std::string callOut = "6× Ø6.6 THRU\nEQUALLY SPACED ON Ø60";
    const Made made = sheetOfCase("bolt-circle");
    EXPECT_THAT(made.texts(), UnorderedElementsAre("Ø80", "Ø20", "8", callOut));
    std::vector<double> diameters;
    forEachLayer(made.sheet.drawing, [&](const Layer& layer) {
        for (const Curve& curve : layer.lineClass == LineClass::Centre ? layer.curves : std::vector<Curve>())
            diameters.push_back(2 * curve.asArc().value().radius / made.views.scale);
    });
    EXPECT_THAT(diameters, testing::ElementsAre(testing::DoubleNear(60, 1e-3)));
}

TEST(PartCases, ABracketHasItsLegsAndItsChamfer) {
    EXPECT_THAT(sheetOfCase("angle-bracket").texts(),
                UnorderedElementsAre("60", "40", "30", "5", "6", "2 × 45°"));
}

TEST(PartCases, APocketHasItsOwnSizeItsPlaceAndItsDepthInSection) {
    const Made made = sheetOfCase("pocket");
    EXPECT_THAT(made.texts(), UnorderedElementsAre("80", "50", "16", "40", "25", "7", "12", "10"));
    EXPECT_TRUE(made.viewWith("7").spec.section);
    EXPECT_EQ(made.spec.views.size(), 4);
    for (const SheetView& view : made.spec.views)
        EXPECT_FALSE(view.hidden) << view.name;
}

TEST(PartCases, TheMachinedSideIsTheFrontAndShowsInTheIsometric) {
    const Made made = sheetOfCase("back-pocket");
    const auto hole = std::find_if(made.sheet.facts.begin(), made.sheet.facts.end(),
                                   [](const StatedFact& fact) { return fact.kind == "hole"; });
    ASSERT_NE(hole, made.sheet.facts.end());
    const Vec3 outwards = (hole->tie.points.at(0) - hole->tie.points.at(1)).normalized();
    EXPECT_NEAR(made["front"].toViewer().dot(outwards), 1, 1e-9);
    EXPECT_GT(made["isometric"].toViewer().dot(outwards), 0.5);
    EXPECT_THAT(made.texts(), testing::IsSupersetOf({"Ø8 ↧ 6", "16", "14", "6"}));
}

TEST(PartCases, AShaftLiesLevelWithItsDiametersOnItsProfile) {
    const Made made = sheetOfCase("stepped-shaft");
    EXPECT_THAT(made.texts(), UnorderedElementsAre("20", "(35)", "25", "80", "Ø12", "Ø20", "Ø16", "1 × 45°"));
    EXPECT_NEAR(made["front"].box.sizes().x(), 80 * made.views.scale, 1e-3);
    for (const char* diameter : {"Ø12", "Ø20", "Ø16"})
        EXPECT_EQ(made.viewWith(diameter).spec.name, "front");
}

TEST(PartCases, OnlyTheViewsThatAreNeededStayIfThatIsAskedFor) {
    SheetSpec spec = openSheet();
    EXPECT_THAT(sheetOfCase("stepped-shaft", spec).viewNames(),
                UnorderedElementsAre("front", "top", "left", "isometric"));
    spec.open.onlyNeeded = true;
    EXPECT_THAT(sheetOfCase("stepped-shaft", spec).viewNames(), UnorderedElementsAre("front"));
    EXPECT_EQ(sheetOfCase("pocket", spec).spec.views.size(), 2);
}

TEST(PartCases, ACupIsCutToShowItsDepth) {
    const Made made = sheetOfCase("cup");
    EXPECT_THAT(made.texts(), UnorderedElementsAre("Ø40", "Ø30", "30", "24"));
    EXPECT_TRUE(made.viewWith("24").spec.section);
}

TEST(PartCases, TheIsometricNeverCostsTheViewsAStepOfScale) {
    const Made made = sheetOfCase("small-cover");
    EXPECT_EQ(made.views.scale, 5);
    EXPECT_LT(made["isometric"].layout.scale.value(), 5);
}

TEST(PartCases, ATiltedPartIsSquaredUpAndTheSheetSaysSo) {
    const Made made = sheetOfCase("tilted-plate");
    EXPECT_THAT(made.texts(), testing::IsSupersetOf({"100", "60", "6", "Ø10 THRU"}));
    EXPECT_THAT(made.factsOfKind("note"), testing::ElementsAre(HasSubstr("squared up")));
}

TEST(PartCases, ASlopeHasItsEdgeAndItsAngle) {
    EXPECT_THAT(sheetOfCase("ramp").texts(), UnorderedElementsAre("60", "30", "30", "10", "20°", "(20.92)"));
}

TEST(PartCases, AHoleOnTheCentreLineIsNotMeasuredFromAFacet) {
    EXPECT_THAT(sheetOfCase("flange-and-block").texts(),
                UnorderedElementsAre("Ø60", "20", "20", "5", "15", "25", "Ø6 THRU"));
}

TEST(PartCases, RealPartsAreCleanAndTheSameEachTime) {
    if (!std::filesystem::exists(sharedParts))
        GTEST_SKIP() << "there is no folder " << sharedParts;
    for (const auto& entry : std::filesystem::directory_iterator(sharedParts)) {
        if (entry.path().extension() != ".stl" && !entry.path().filename().string().starts_with("nist_ctc_0"))
            continue;
        SCOPED_TRACE(entry.path().filename());
        const auto mesh = fileMesh(entry.path());
        const Made made(mesh, openSheet(), {UpAxis::Z});
        expectClean(made);
        // A saved sheet is drawn from its settled spec alone.
        EXPECT_EQ(Made(mesh, made.spec, {UpAxis::Z}).texts(), made.texts());
    }
}

} // namespace
} // namespace epura::test
