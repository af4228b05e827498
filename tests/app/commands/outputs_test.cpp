#include "core/geometry/angles.hpp"
#include "tests/app/outputs_fixture.hpp"

#include <regex>

namespace epura::test {
namespace {

using testing::Contains;
using testing::DoubleNear;

TEST_F(Outputs, ASheetsReportPlacesItsViewsAndMeasuresItsSection) {
    succeed("sheet tube.obj -o out.svg --report report.json --section z=0");
    const json views = json::parse(folder.read("report.json"))["views"];
    ASSERT_EQ(views.size(), 4);
    EXPECT_NEAR(views[0]["cut_area"].get<double>(), 1400, 1e-3);
    EXPECT_TRUE(views[1]["cut_area"].is_null());
    EXPECT_EQ(views[3]["classification"], "isometric");
    const std::string svg = folder.read("out.svg");
    for (const char* piece : {R"(width="420.000mm")", R"(class="view" id="left")", R"(<g class="cut")",
                              R"(<g class="hatch")", R"(<g class="centre")", ">Ø60</text>", ">A–A</text>"})
        EXPECT_THAT(svg, HasSubstr(piece));
    const double radius = 30 * views[1]["scale"].get<double>();
    EXPECT_THAT(svg, HasSubstr("A" + std::to_string(static_cast<int>(radius)) + ".000 "));
}

TEST_F(Outputs, APdfIsTrueToScaleAndHoldsRealText) {
    succeed("draw tube.obj -o out.pdf --view front --scale 2:1 --paper A4");
    EXPECT_THAT(outputOf("pdfinfo out.pdf"), HasSubstr("842 x 595"));
    EXPECT_NEAR(inkWidth(outputOf("pdftoppm -gray -r 254 out.pdf")), 10 * (120 + 0.5), 2);
    succeed("sheet tube.obj -o out.pdf --title '" + awkward + "'");
    const std::string text = outputOf("pdftotext -layout out.pdf -");
    EXPECT_THAT(text, HasSubstr("Ø25"));
    EXPECT_THAT(text, HasSubstr(awkward));
}

TEST_F(Outputs, APngStatesItsResolution) {
    succeed("draw tube.obj -o out.png --view front --scale 1:1 --dpi 254");
    const std::string script = "from PIL import Image, ImageOps; i = Image.open('out.png'); b = "
                               "ImageOps.invert(i.convert('L')).getbbox(); "
                               "print([i.width, round(i.info['dpi'][0]), b[2] - b[0]])";
    const json facts = json::parse(outputOf("/usr/bin/python3 -c \"" + script + "\""));
    EXPECT_EQ(facts[0], 800);
    EXPECT_EQ(facts[1], 254);
    EXPECT_NEAR(facts[2].get<double>(), 605, 2);
}

TEST_F(Outputs, ADrawnDxfIsFullSizeWithTrueCircles) {
    succeed("draw tube.obj -o out.dxf --view top --fit-arcs --units cm --section y=20");
    const json dxf = readDxf("out.dxf");
    EXPECT_EQ(dxf["units"], 4);
    EXPECT_THAT(dxf["radii"].get<std::vector<double>>(),
                testing::UnorderedElementsAre(DoubleNear(300, 1e-4), DoubleNear(125, 1e-4)));
    EXPECT_EQ(dxf["counts"]["HATCH"], 1);
    succeed("draw tube.obj -o out.dxf --view front --scale 1:2");
    EXPECT_NEAR(readDxf("out.dxf")["length"].get<double>(), (60 + 40) * 2 / 2.0, 1e-6);
}

TEST_F(Outputs, ADxfArcRunsAnticlockwise) {
    std::string corners = "l";
    std::string points;
    for (int step = 0; step <= 9; ++step) {
        points += "v " + std::to_string(50 * cosDegrees(20 + 10 * step)) + " " +
                  std::to_string(50 * sinDegrees(20 + 10 * step)) + " 0\n";
        corners += " " + std::to_string(step + 1);
    }
    folder.write("arc.obj", points + corners + "\n");
    succeed("draw arc.obj -o out.dxf --view front --fit-arcs");
    EXPECT_THAT(readDxf("out.dxf")["arcs"].at(0).get<std::vector<double>>(),
                testing::ElementsAre(DoubleNear(50, 1e-3), DoubleNear(20, 1e-2), DoubleNear(110, 1e-2)));
}

TEST_F(Outputs, ASheetsDxfDimensionsReadTheModelsSizes) {
    succeed("sheet tube.obj -o out.dxf --hidden --scale 1:2 --title '" + awkward + "' --owner 'two\nlines'");
    const json dxf = readDxf("out.dxf");
    EXPECT_THAT(
        dxf["dimensions"].get<std::vector<double>>(),
        testing::UnorderedElementsAre(DoubleNear(60, 1e-6), DoubleNear(25, 1e-6), DoubleNear(40, 1e-6)));
    EXPECT_EQ(dxf["layers"]["HIDDEN"], json({25, "HIDDEN"}));
    EXPECT_EQ(dxf["layers"]["VISIBLE"], json({50, "Continuous"}));
    const auto texts = dxf["texts"].get<std::vector<std::string>>();
    EXPECT_THAT(texts, Contains(R"(<a> & "é" \P %%%%%%c {x} ^ J)"));
    EXPECT_THAT(texts, Contains("lines"));
}

TEST_F(Outputs, ABuildingsSheetHasItsMarksAndShadows) {
    const std::string house = "'" + (sourceFolder / "resources/samples/house.obj").string() +
                              "' --preset building --sun 220,40 --section x=1 --faces shaded";
    succeed("sheet " + house + " -o out.svg");
    const std::string svg = folder.read("out.svg");
    for (const char* piece : {">South elevation<", ">±0.00<", ">N<", ">Section A–A<", R"(<g class="shadow")",
                              R"(<g class="fill")"})
        EXPECT_THAT(svg, HasSubstr(piece));
    // Its only dashed lines are those of what is overhead.
    EXPECT_THAT(svg, testing::Not(testing::ContainsRegex("class=\"hidden\"[^\n]*\n<path")));
    succeed("sheet " + house + " -o out.dxf");
    EXPECT_TRUE(readDxf("out.dxf")["layers"].contains("SHADOW"));
    EXPECT_THAT(
        run("draw cube.obj -o out.svg --latitude 70 --longitude 0 --date 2026-12-21 --time 12:00").err,
        HasSubstr("below the horizon"));
}

TEST_F(Outputs, AFailedWriteLeavesTheOldFileWhole) {
    for (const std::string name : {"old.pdf", "old.dxf", "old.png", "old.svg"}) {
        folder.write(name, "old");
        const Result result = run("sheet tube.obj -o " + name, "ulimit -f 2;");
        EXPECT_EQ(result.status, 1);
        EXPECT_THAT(result.err, HasSubstr("cannot write " + name));
        EXPECT_EQ(folder.read(name), "old");
    }
    expectFailure("draw tube.obj -o old.svg --report none/report.json", 1, "none/report.json");
    EXPECT_EQ(folder.read("old.svg"), "old");
    expectFailure("sheet tube.obj -o out.pdf --scale 50:1", 2, "does not fit on A3");
    expectFailure("draw tube.obj -o out.svg --section y=-1", 2, "nothing of the model is left");
    expectFailure("draw tube.obj -o out.svg --hide Cube", 2, "no part \"Cube\"; it has Tube");
}

TEST_F(Outputs, ASavedDocumentRepeatsItsCommand) {
    for (const auto& [command, flags, suffix] :
         {std::tuple("draw", "--view cabinet --angle 30 --hidden --section x=5 --scale 1:2 --sun 100,50",
                     ".svg"),
          {"draw", "--eye 90,70,80 --lens 35 --size 400x300 --faces flat", ".dxf"},
          {"sheet", "--method third --section y=9 --material Brass --units cm --detail front:30,40,0,8,2",
           ".svg"},
          {"render", "--view two-point --size 90x60 --lines --f-number 2 --clay", ".png"}}) {
        std::filesystem::remove(folder / "work.epura");
        succeed(std::string(command) + " tube.obj --save work.epura -o first" + suffix + " " + flags);
        succeed(std::string(command) + " work.epura --threads 1 -o second" + suffix);
        EXPECT_TRUE(folder.read(std::string("first") + suffix) == folder.read(std::string("second") + suffix))
            << flags;
    }
}

TEST_F(Outputs, SavingOverADocumentKeepsTheRestAndAllItsSheetsMakeOnePdf) {
    succeed("sheet tube.obj -o out.svg --save work.epura --title First");
    succeed("draw tube.obj -o out.svg --save work.epura --view military --angle 30 --save-view Plan");
    succeed("sheet work.epura -o out.svg --save work.epura --sheet 2 --title Second --paper A4-portrait");
    succeed("sheet work.epura -o out.pdf");
    EXPECT_TRUE(std::regex_search(outputOf("pdftotext -layout out.pdf - | tr -d '\\n'"),
                                  std::regex("First.*1/2.*Second.*2/2")));
    EXPECT_THAT(outputOf("pdfinfo -f 2 -l 2 out.pdf"), HasSubstr("595 x 842"));
    succeed("draw work.epura -o out.svg --save work.epura --view front");
    EXPECT_EQ(draw("work.epura --view Plan")["views"][0]["classification"], "military");

    std::filesystem::rename(folder / "tube.obj", folder / "moved.obj");
    expectFailure("info work.epura", 1, "tube.obj, is missing");
    EXPECT_EQ(answerTo("info work.epura --model moved.obj --json")["bounds"]["max"][1], 40);
    folder.write("work.epura", R"({"version": 99})");
    expectFailure("draw cube.obj -o out.svg --save work.epura", 1, "version 99");
}

} // namespace

} // namespace epura::test
