#include "tests/app/outputs_fixture.hpp"

namespace epura::test {
namespace {

class PartSheet : public Outputs {
protected:
    static std::string part(const std::string& name) {
        return "'" + (sourceFolder / "tests/core/fixtures/parts" / (name + ".stl")).string() + "'";
    }

    json reportOf(const std::string& arguments) const {
        succeed("sheet " + arguments + " -o out.svg --report report.json");
        return json::parse(folder.read("report.json"));
    }

    /// Towards the viewer of a report's first view, by its largest component.
    static std::pair<int, bool> frontOf(const json& report) {
        const Vec3 depth = matrixOf(report["views"][0]["model_to_page"]).block<1, 3>(2, 0);
        int axis = 0;
        depth.cwiseAbs().maxCoeff(&axis);
        return {axis, depth[axis] < 0};
    }
};

TEST_F(PartSheet, TheReportTiesAHolesMouthToItsFloor) {
    const json report = reportOf(part("counterbore"));
    EXPECT_EQ(report["undefined"], json::array());
    const json& all = report["dimensions"];
    const auto hole =
        std::find_if(all.begin(), all.end(), [](const json& one) { return one["kind"] == "hole"; });
    ASSERT_NE(hole, all.end());
    EXPECT_EQ((*hole)["text"], "Ø6.6 THRU ⌴ Ø11 ↧ 6.4");
    EXPECT_EQ((*hole)["view"], "front");
    EXPECT_NEAR((*hole)["points"][0][2].get<double>(), 15, 1e-4);
    EXPECT_NEAR((*hole)["points"][1][2].get<double>(), 15 - 6.4, 1e-4);
    EXPECT_NEAR(std::abs((*hole)["along"][0][2].get<double>()), 1, 1e-9);
}

TEST_F(PartSheet, SymbolsAreStrokesThatCanBeSearchedFor) {
    const Result result = run("sheet " + part("counterbore") + " -o out.pdf");
    EXPECT_EQ(result.err, "");
    succeed("sheet " + part("counterbore") + " -o out.svg");
    EXPECT_THAT(folder.read("out.svg"), HasSubstr(R"(fill="none" stroke="none" xml:space="preserve">⌴<)"));
    succeed("sheet " + part("counterbore") + " -o out.dxf");
    EXPECT_THAT(readDxf("out.dxf")["librecad"].get<std::vector<std::string>>(),
                testing::Contains("Ø6.6 THRU\\PCBORE Ø11 DEEP 6.4"));
}

TEST_F(PartSheet, OrdinatesAreDimensionEntities) {
    succeed("sheet " + part("three-holes") + " --scheme ordinate -o out.dxf");
    std::set<long> readings;
    for (const double reading : readDxf("out.dxf")["dimensions"].get<std::vector<double>>())
        readings.insert(std::lround(1000 * reading));
    EXPECT_THAT(readings, testing::ElementsAre(0, 4000, 5000, 10000, 12000, 50000, 60000, 90000, 100000));
    EXPECT_TRUE(readDxf("out.dxf")["layers"].contains("DIMENSION_COPY"));
}

TEST_F(PartSheet, AFlagThatNamesAViewOrADocumentKeepsTheFront) {
    const std::pair above{2, true};
    const std::pair modelsFront{1, false};
    EXPECT_EQ(frontOf(reportOf(part("pocket") + " --save chosen.epura")), above);
    for (const char* flags :
         {" --views front,top", " --front front", " --section x=30", " --detail top:12,10,16,5,2"})
        EXPECT_EQ(frontOf(reportOf(part("pocket") + flags)), modelsFront) << flags;
    const json exactly = reportOf(part("pocket") + " --views front,top");
    EXPECT_EQ(exactly["views"].size(), 2);
    EXPECT_EQ(exactly["views"][0]["cut_area"], nullptr);
    // This model would be turned another way.
    EXPECT_EQ(frontOf(reportOf("chosen.epura --model " + part("angle-bracket"))), above);
    EXPECT_EQ(frontOf(reportOf(part("angle-bracket"))), modelsFront);
}

TEST_F(PartSheet, AutomaticPaperAndViewsAreSavedAsTheyWereChosen) {
    EXPECT_EQ(
        reportOf(part("stepped-shaft") + " --paper auto --views auto --save shaft.epura")["views"].size(), 1);
    EXPECT_EQ(json::parse(folder.read("shaft.epura"))["sheets"][0]["paper"], "A4");
    expectFailure("sheet cube.obj -o out.svg --scheme tidy", 2, "auto, baseline, chain, ordinate");
    expectFailure("sheet cube.obj -o out.svg --preset building --views auto", 2, "only a part's views");
}

TEST_F(PartSheet, WhatIsLeftOutIsCountedAndListed) {
    const Result result =
        run("sheet " + part("pocket") + " --views front --no-hidden -o out.svg --report report.json");
    // Seen from its side, it shows its length and its thickness, and nothing of the pocket or the width.
    EXPECT_THAT(result.err, HasSubstr("6 features are without a size or a place"));
    EXPECT_THAT(result.err, HasSubstr("--paper auto"));
    EXPECT_EQ(json::parse(folder.read("report.json"))["undefined"].size(), 6);
    EXPECT_THAT(folder.read("out.svg"), HasSubstr("The 3D model governs"));
}

} // namespace
} // namespace epura::test
