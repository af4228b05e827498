#include "tests/app/outputs_fixture.hpp"

#include <regex>

namespace epura::test {
namespace {

class AssemblySheets : public Outputs {
protected:
    AssemblySheets() {
        std::filesystem::copy(sourceFolder / "tests/core/fixtures/parts/assembly.obj", folder / "jig.obj");
        folder.write("bare.obj",
                     std::regex_replace(folder.read("jig.obj"), std::regex("o [a-z0-9-]+\n"), ""));
    }

    json reportOf(const std::string& arguments, const std::string& output = "out.svg") const {
        succeed("sheet " + arguments + " --up z --report report.json -o " + output);
        return json::parse(folder.read("report.json"));
    }

    static std::vector<json> columnOf(const json& rows, const char* key) {
        std::vector<json> column;
        for (const json& row : rows)
            column.push_back(row[key]);
        return column;
    }
};

TEST_F(AssemblySheets, ListTheirPartsNamedOrNotAndStateOnlyOverallSizes) {
    const json named = reportOf("jig.obj");
    EXPECT_EQ(named["parts_list"], json::parse(R"([{"item": 1, "name": "base", "quantity": 1},
        {"item": 2, "name": "lid", "quantity": 1}, {"item": 3, "name": "bolt", "quantity": 2}])"));
    EXPECT_THAT(columnOf(named["dimensions"], "text"), testing::UnorderedElementsAre("60", "30", "23"));
    EXPECT_THAT(folder.read("out.svg"),
                testing::AllOf(HasSubstr(">bolt<"), HasSubstr(">3<"), HasSubstr("Assembly drawing")));
    EXPECT_THAT(columnOf(reportOf("bare.obj")["parts_list"], "quantity"), testing::ElementsAre(1, 1, 2));

    EXPECT_THAT(reportOf("jig.obj --no-parts-list")["parts_list"], testing::IsEmpty());
    EXPECT_THAT(folder.read("out.svg"), testing::Not(testing::AnyOf(HasSubstr(">bolt<"), HasSubstr(">3<"))));
    EXPECT_THAT(reportOf("jig.obj --as part")["parts_list"], testing::IsEmpty());
    EXPECT_THAT(reportOf("tube.obj")["parts_list"], testing::IsEmpty());
    EXPECT_EQ(reportOf("tube.obj --as assembly")["parts_list"].size(), 1);
}

TEST_F(AssemblySheets, ExplodeBoltsAlongTheirAxesAndMeasureTheAssembledState) {
    EXPECT_THAT(columnOf(reportOf("jig.obj --explode 1")["dimensions"], "text"),
                testing::UnorderedElementsAre("60", "30", "23"));
    const std::string svg = folder.read("out.svg");
    EXPECT_THAT(svg.substr(svg.find("id=\"isometric\"")),
                testing::AllOf(HasSubstr("class=\"centre\""), HasSubstr(">Exploded")));
    EXPECT_THAT(reportOf("jig.obj --explode 1 --views front,top")["dimensions"], testing::IsEmpty());

    const json parts = answerTo("info jig.obj --json --explode 1")["parts"];
    for (const auto& [bolt, x] : {std::pair(2U, 5.0), std::pair(3U, 45.0)}) {
        EXPECT_NEAR(parts[bolt]["bounds"]["min"][0], x, 1e-6);
        EXPECT_GT(parts[bolt]["bounds"]["min"][2], parts[1]["bounds"]["max"][2]);
    }
}

TEST_F(AssemblySheets, PartsThatAreNoSolidsStillMoveApart) {
    folder.write(
        "panels.obj",
        "# units: mm\nv 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 5\nv 9 0 5\nv 0 9 5\no a\nf 1 2 3\no b\nf 4 5 6\n");
    succeed("sheet panels.obj --explode 1 -o out.svg");
    EXPECT_THAT(folder.read("out.svg"), HasSubstr(">Exploded"));
}

TEST_F(AssemblySheets, APartThatCannotBeSeenExplodesThePictorial) {
    folder.write(
        "hidden.obj",
        "# units: mm\no wall\n" + toObj(box({0, 0, 0}, {40, 4, 40})) + "o =pad\n" +
            std::regex_replace(toObj(box({5, 4, 2}, {9, 6, 6})), std::regex("\nf [^\n]*"), "") +
            "f 25 26 27 28\nf 29 30 31 32\nf 33 34 35 36\nf 37 38 39 40\nf 41 42 43 44\nf 45 46 47 48\n");
    const Result result = run("sheet hidden.obj --up z -o out.svg");
    EXPECT_EQ(result.err, "");
    EXPECT_THAT(folder.read("out.svg"), HasSubstr(">Exploded"));
    succeed("sheet hidden.obj -o list.csv");
    EXPECT_EQ(folder.read("list.csv"), "item,name,quantity\r\n1,\"wall\",1\r\n2,\"'=pad\",1\r\n");
    expectFailure("sheet tube.obj -o list.csv", 2, "no assembly's sheet");
}

TEST_F(AssemblySheets, ASetHasASheetForEachDifferentPartNumberedToMatch) {
    const Result result =
        run("sheet jig.obj --up z --set --number J7 --owner Works -o set.pdf --save set.epura");
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, testing::AllOf(HasSubstr("sheet 1 of 4: jig"), HasSubstr("sheet 4 of 4: bolt")));
    EXPECT_THAT(outputOf("pdftotext -f 4 -l 4 set.pdf -"),
                testing::AllOf(HasSubstr("J7-3"), HasSubstr("4/4"), HasSubstr("quantity 2"),
                               HasSubstr("Works"), HasSubstr("Ø10")));
    // Saved, it gains no more sheets.
    succeed("sheet set.epura --set -o page.svg --method third --owner Others");
    EXPECT_THAT(folder.read("page-3.svg"),
                testing::AllOf(HasSubstr(">lid<"), HasSubstr("Third angle"), HasSubstr(">Others<")));
    EXPECT_FALSE(std::filesystem::exists(folder / "page-5.svg"));
}

TEST_F(AssemblySheets, OnePartThatFailsDoesNotLoseTheRest) {
    succeed("sheet jig.obj --up z --set -o set.pdf --save set.epura");
    const Result result = run("sheet set.epura --set --hide lid -o less.pdf");
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("sheet 3 is left out"));
    EXPECT_THAT(outputOf("pdftotext less.pdf -"),
                testing::AllOf(HasSubstr("2/4"), HasSubstr("4/4"), testing::Not(HasSubstr("3/4"))));
}

TEST_F(AssemblySheets, ARealSetHasEveryPart) {
    const std::filesystem::path model = sharedParts / "voron-adxl-mount.step";
    if (!std::filesystem::exists(model))
        GTEST_SKIP() << "../shared/parts is not there";
    // Its eleven parts are twelve solids, since one part is a pair of screws.
    const json report = reportOf("'" + model.string() + "' --set", "set.pdf");
    EXPECT_THAT(columnOf(report["parts_list"], "quantity"),
                testing::UnorderedElementsAre(1, 1, 1, 1, 2, 2, 2, 2));
    EXPECT_THAT(folder.read(".err"), testing::Not(HasSubstr("left out"))); // No face, and no sheet.
    EXPECT_THAT(outputOf("pdfinfo set.pdf"), testing::ContainsRegex("Pages: +9"));
}

TEST_F(Outputs, ATemplateCarriesACompanysDefaultsAndFlagsOverruleIt) {
    outputOf(
        R"sh(/usr/bin/python3 -c "from PIL import Image; Image.new('RGB', (8, 4), (200, 0, 0)).save('logo.png')")sh");
    succeed("sheet cube.obj -o a.svg --owner Works --title Cube --method third --decimal-comma "
            "--dimension-units cm "
            "--note 'Edges <0.2' --logo logo.png --save-template works.epura-template");
    succeed("sheet tube.obj -o b.svg --template works.epura-template --creator Ann");
    EXPECT_THAT(folder.read("b.svg"),
                testing::AllOf(HasSubstr(">Works<"), HasSubstr(">Ann<"), HasSubstr("Third angle"),
                               HasSubstr("Ø2,5"), HasSubstr("Edges &#60;0.2"), HasSubstr("fill=\"#c80000\""),
                               testing::Not(HasSubstr(">Cube<"))));
    succeed("sheet tube.obj -o c.svg --template works.epura-template --no-decimal-comma --no-logo");
    EXPECT_THAT(folder.read("c.svg"), testing::AllOf(HasSubstr("Ø2.5"), testing::Not(HasSubstr("#c80000"))));

    folder.write("odd.epura-template", R"({"template": 1, "method": "second"})");
    expectFailure("sheet tube.obj -o d.svg --template odd.epura-template", 1,
                  "odd.epura-template: the template is damaged at method");
    folder.write("odd.epura-template", R"({"template": 1, "ownr": "Works"})");
    expectFailure("sheet tube.obj -o d.svg --template odd.epura-template", 1, "no key \"ownr\"");
    expectFailure("sheet tube.obj -o d.svg --logo none.png", 1, "none.png");
}

TEST_F(Outputs, WhatTheDesignerAddsReachesSvgPdfAndDxf) {
    succeed("sheet tube.obj -o out.svg --views front,top --no-dimensions --note 'Harden.' --save work.epura");
    json work = json::parse(folder.read("work.epura"));
    work["sheets"][0]["threads"] =
        json::parse(R"([{"mouth": [0, 40, 0], "direction": [0, -1, 0], "bore": 25, "size": "M27x2"}])");
    work["sheets"][0]["dimensions"] = json::parse(R"([
        {"kind": "vertical", "view": "front", "points": [[30, 0, 0], [30, 40, 0]], "anchor": [30, 20, 0], "offset": [9, 0], "tolerance": "0/-0.02"},
        {"kind": "datum", "view": "front", "points": [[9, 0, 0], [9, -1, 0]], "anchor": [9, 0, 0], "offset": [0, 9], "text": "Q"},
        {"kind": "tolerance-frame", "view": "front", "points": [[9, 40, 0]], "anchor": [9, 40, 0], "offset": [0, -9], "text": "∥|0.07|Q"},
        {"kind": "finish", "view": "front", "points": [[-30, 9, 0]], "anchor": [-30, 9, 0], "offset": [-5, -5], "text": "Ra 0.8"}])");
    folder.write("work.epura", work.dump());
    for (const char* format : {"svg", "pdf", "dxf"})
        EXPECT_EQ(run(std::string("sheet work.epura -o out.") + format).err, "");
    for (const std::string& text :
         {folder.read("out.svg"), outputOf("pdftotext out.pdf -"), folder.read("out.dxf")})
        for (const char* words : {"0.02", "Q", "0.07", "Ra 0.8", "Harden."})
            EXPECT_THAT(text, HasSubstr(words));
    EXPECT_THAT(folder.read("out.svg"), HasSubstr("class=\"thread\""));
    readDxf("out.dxf");
    EXPECT_THAT(folder.read("out.dxf"), HasSubstr("THREAD"));
}

} // namespace
} // namespace epura::test
