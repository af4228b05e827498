#include "tests/app/outputs_fixture.hpp"

namespace epura::test {
namespace {

using testing::UnorderedElementsAre;

TEST_F(Outputs, DxfDimensionsReadRightInLibreCadAndQcadAtAnyScale) {
    for (const std::string flags :
         {"--scale 1:2", "--scale 2:1 --paper A1", "--scale 1:2 --dimension-units in"}) {
        succeed("sheet tube.obj -o out.dxf " + flags);
        const json dxf = readDxf("out.dxf");
        for (const char* program : {"librecad", "qcad"}) {
            const auto texts = dxf[program].get<std::vector<std::string>>();
            if (flags.ends_with(" in"))
                EXPECT_THAT(texts, UnorderedElementsAre("Ø2.362", "Ø0.984", "1.575")) << program;
            else
                EXPECT_THAT(texts, UnorderedElementsAre("Ø60", "Ø25", "40")) << program << flags;
        }
    }
}

TEST_F(Outputs, DxfDimensionsReadRightInADetailAndAsAngles) {
    succeed("sheet tube.obj -o out.svg --scale 1:2 --no-dimensions --detail front:20,40,0,15,4 --save "
            "work.epura");
    json work = json::parse(folder.read("work.epura"));
    work["sheets"][0]["dimensions"] = json::parse(R"([
        {"kind": "vertical", "view": "front", "points": [[30, 0, 0], [30, 40, 0]], "offset": [9, 0]},
        {"kind": "horizontal", "view": "front", "points": [[-30, 0, 0], [30, 0, 0]], "offset": [0, 9]},
        {"kind": "angle", "view": "front", "points": [[-30, 0, 0], [30, 0, 0], [30, 40, 0]]},
        {"kind": "angle", "view": "front", "points": [[-30, 0, 0], [-30, 40, 0], [30, 40, 0]]},
        {"kind": "radius", "view": "top", "points": [[0, 40, 0], [30, 40, 0]], "offset": [20, 20]},
        {"kind": "horizontal", "view": "detail-A", "points": [[12.5, 40, 0], [30, 40, 0]]}])");
    folder.write("work.epura", work.dump());
    succeed("sheet work.epura -o out.dxf");
    const json dxf = readDxf("out.dxf");
    for (const char* program : {"librecad", "qcad"})
        EXPECT_THAT(dxf[program].get<std::vector<std::string>>(),
                    UnorderedElementsAre("40", "60", "33.7°", "56.3°", "R30", "17.5"));
}

TEST_F(Outputs, DxfLineTypesAndHatchesHaveNamesThatEveryProgramKnows) {
    succeed("sheet tube.obj -o out.dxf --section z=0");
    const json dxf = readDxf("out.dxf");
    const auto lineTypes = dxf["linetypes"].get<std::map<std::string, std::string>>();
    EXPECT_EQ(lineTypes.at("CENTRE"), "CENTER");
    EXPECT_EQ(lineTypes.at("HIDDEN"), "HIDDEN");
    EXPECT_EQ(dxf["layers"]["CENTRE"][1], "CENTER");
    std::set<std::string> patterns;
    for (const json& hatch : dxf["hatches"])
        if (hatch["layer"] == "HATCH")
            patterns.insert(hatch["pattern"].get<std::string>());
    EXPECT_EQ(patterns, std::set<std::string>{"ANSI31"});
}

TEST_F(Outputs, DxfShadowsAreLightWithoutTransparency) {
    succeed("draw tube.obj -o out.dxf --view top --sun 220,40 --faces flat");
    int shadows = 0;
    const json dxf = readDxf("out.dxf");
    for (const json& hatch : dxf["hatches"]) {
        if (hatch["layer"] != "SHADOW")
            continue;
        ++shadows;
        EXPECT_EQ(hatch["transparency"], 0);
        EXPECT_GT(hatch["rgb"][0], 160);
        EXPECT_LT(hatch["rgb"][0], 200);
    }
    EXPECT_GT(shadows, 0);
}

TEST_F(Outputs, ACuttingFileIsFullSizeWithItsHoleFirst) {
    folder.write("washer.obj", toObj(tube(30, 12.5, 3, 48)));
    EXPECT_EQ(run("draw washer.obj -o out.dxf --preset cut").err, "");
    const json dxf = readDxf("out.dxf");
    EXPECT_EQ(dxf["order"], json({"CIRCLE", "CIRCLE"}));
    EXPECT_NEAR(dxf["radii"][0].get<double>(), 12.5, 1e-3);
    EXPECT_NEAR(dxf["radii"][1].get<double>(), 30, 1e-3);
    EXPECT_EQ(dxf["layers"]["VISIBLE"][0], 0);

    EXPECT_EQ(draw("washer.obj --preset cut")["views"][0]["scale"], 1);
    EXPECT_THAT(folder.read("out.svg"), HasSubstr(R"(width="80.000mm")"));
    EXPECT_THAT(run("draw washer.obj -o out.svg --preset cut --hidden").err,
                HasSubstr("--hidden has no effect"));
    expectFailure("draw washer.obj -o out.svg --preset cut --view two-point", 2, "parallel view");
    expectFailure("sheet washer.obj -o out.svg --preset cut", 2, "epura draw");
}

} // namespace
} // namespace epura::test
