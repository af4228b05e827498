#include "tests/app/program.hpp"

namespace epura::test {
namespace {

using Explain = Program;
using Cameras = Program;

const std::string worked =
    " --vrp -2,0,-2 --vpn 1,0,1 --vup 0,1,0 --prp 2,0,2 --window -2,2,-4,2 --clip 0,-10";

TEST_F(Explain, NeedsNoModel) {
    const json cabinet = answerTo("explain --view cabinet --up z --json");
    EXPECT_EQ(cabinet["classification"], "cabinet");
    EXPECT_NEAR(cabinet["foreshortening"][1], 0.5, 1e-12);
    EXPECT_EQ(cabinet["vanishing_points"], json::parse("[null, null, null]"));
    EXPECT_NEAR(answerTo("explain --true-length --json")["foreshortening"][0], 1, 1e-12);
    EXPECT_EQ(answerTo("explain --ratios 1,0.5,1 --up z --json")["classification"], "dimetric");
    EXPECT_EQ(answerTo("explain --axis-angles 30,30 --json")["classification"], "isometric");
}

TEST_F(Explain, ItsStagesMultiplyToTheNormalizationAndTraceAPoint) {
    const json answer = answerTo("explain --json --projection perspective --point 1,2,-1" + worked);
    Mat4 product = Mat4::Identity();
    for (const json& stage : answer["stages"])
        product = matrixOf(stage["matrix"]) * product;
    EXPECT_CLOSE(product, matrixOf(answer["normalization"]), 1e-12);
    EXPECT_CLOSE(project(product, {1, 2, -1}), Vec3(1.4142, 1.6667, 1.5657), 6e-5);
    EXPECT_EQ(answer["classification"], "two-point");
    EXPECT_TRUE(answer["foreshortening"].is_null());
    EXPECT_NEAR(answer["vanishing_points"][0][1], 1.0 / 3, 1e-12);
    EXPECT_EQ(answer["trace"][2]["stage"], "rotate");
    EXPECT_NEAR(answer["trace"][2]["point"][2], 2.8284, 6e-5);
    EXPECT_EQ(answer["trace"].back()["clipped"], true);
    EXPECT_THAT(run("explain --point 1,2,-1" + worked).out, HasSubstr("outside the volume"));
}

TEST_F(Explain, TheFlagsOfEveryFormGiveTheViewBack) {
    std::set<std::string> tried;
    for (const char* view :
         {"--view three-point --up z", "--view one-point", "--view isometric", "--view cabinet"}) {
        const json original = answerTo("explain --json " + std::string(view));
        for (const auto& [form, restated] : original["forms"].items()) {
            if (restated["flags"].is_null())
                continue;
            const json again = answerTo("explain --json " + restated["flags"].get<std::string>());
            EXPECT_CLOSE(matrixOf(again["normalization"]), matrixOf(original["normalization"]), 1e-7);
            tried.insert(form);
        }
    }
    EXPECT_EQ(tried.size(), 12);
}

TEST_F(Cameras, ACopiedCommandDrawsTheSameView) {
    folder.write("it's a cube.obj", folder.read("cube.obj"));
    const std::string command = run("explain \"it's a cube.obj\" --view two-point --as command").out;
    ASSERT_EQ(run(command.substr(6, command.size() - 7) + " --report report.json").status, 0) << command;
    const Mat4 drawn = matrixOf(json::parse(folder.read("report.json"))["views"][0]["model_to_page"]);
    const Vec3 corner =
        project(matrixOf(answerTo("explain cube.obj --view two-point --json")["normalization"]), {1, 1, 0});
    EXPECT_CLOSE(Vec2(project(drawn, {1, 1, 0}).head<2>()),
                 Vec2(210 * (1 + corner.x()), 148.5 * (1 - corner.y())), 1e-5);
}

TEST_F(Cameras, AGeneralWindowFillsThePageAndCutsTheLines) {
    const std::string camera =
        "cube.obj --projection parallel --vrp 0,0,2 --prp 1,0,5 --window 0.5,1.5,-1,1 --scale 50:1";
    draw(camera);
    EXPECT_THAT(folder.read("out.svg"), HasSubstr(R"(viewBox="0 0 50.000 100.000")"));
    const Mat4 centred = matrixOf(draw(camera + " --paper A4")["views"][0]["model_to_page"]);
    EXPECT_CLOSE(Vec2(project(centred, {1, 0, 0}).head<2>()), Vec2(148.5, 105), 1e-9);
    EXPECT_THAT(folder.read("out.svg"), HasSubstr("148.500 105.000"));
    draw("cube.obj --projection parallel --vrp 0,0,2 --prp 1,0.5,5 --window 0.5,1.5,-1,2 --scale 50:1");
    EXPECT_NEAR(drawnLength("visible"), 50 * 2, 1e-3);
}

TEST_F(Cameras, WhatCannotBeDrawnSaysWhy) {
    expectFailure("draw cube.obj -o out.svg" + worked, 2,
                  "the model lies in front of the front clipping plane");
    EXPECT_THAT(run("explain cube.obj" + worked).err, HasSubstr("front clipping plane"));
    for (const auto& [flags, message] : std::vector<std::pair<const char*, const char*>>{
             {"--vpn 0,0,0", "--vpn"},
             {"--vpn 0,2,0", "--vup"},
             {"--clip -3,1", "--clip"},
             {"--matrix 1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1", "--matrix: it mirrors"},
             {"--camera gl-perspective --fov 200", "--fov"},
             {"--camera gl-ortho --fov 20", "no such parameter"},
             {"--pan 3 --vrp 1,1,1", "no form has all"},
             {"--view cabinet --camera gl-ortho", "oblique"}})
        expectFailure("explain " + std::string(flags), 2, message);
}

TEST_F(Program, AFormsFlagsKeepTheKindOfTheNamedView) {
    const auto kindOf = [&](const std::string& flags) {
        return answerTo("explain --json " + flags)["classification"];
    };
    EXPECT_EQ(kindOf("--view two-point --eye 4,1,5 --target 0,3,0 --near-far 1,20"), "two-point");
    EXPECT_EQ(kindOf("--view one-point --eye 1,1,5 --target 0,3,0 --f-number 2"), "one-point");
    EXPECT_EQ(kindOf("--view top --near-far 1,20"), "orthographic");
    EXPECT_EQ(kindOf("--vpn 1,1,1 --projection parallel"), "isometric");
}

} // namespace
} // namespace epura::test
