#include "tests/app/program.hpp"

namespace epura::test {
namespace {

using Draw = Program;
using Info = Program;
using Usage = Program;

TEST_F(Draw, ACubeHasItsKnownLengthsInTheFile) {
    for (const auto& [view, visible, hidden] :
         {std::tuple("front", 4.0, 0.0), {"isometric", 7.348, 2.449}, {"cabinet", 7.5, 2.5}}) {
        const json report = draw("cube.obj --hidden --scale 100:1 --view " + std::string(view));
        EXPECT_NEAR(drawnLength("visible") / 100, visible, 5e-4) << view;
        EXPECT_NEAR(drawnLength("hidden") / 100, hidden, 5e-4) << view;
        EXPECT_EQ(report["views"][0]["name"], view);
        EXPECT_THAT(folder.read("out.svg"), HasSubstr("<g class=\"view\" id=\"" + std::string(view) + "\""));
    }
}

TEST_F(Draw, ThePageIsInMillimetresAtTheScale) {
    const json view = draw("cube.obj --view front --units m --scale 1:20")["views"][0];
    EXPECT_THAT(folder.read("out.svg"),
                HasSubstr(R"(width="70.000mm" height="70.000mm" viewBox="0 0 70.000 70.000")"));
    EXPECT_EQ(view["scale"], 0.05);
    EXPECT_EQ(view["classification"], "orthographic");
    EXPECT_TRUE(view["cut_area"].is_null());
    const Mat4 matrix = matrixOf(view["model_to_page"]);
    EXPECT_EQ(Vec4(matrix.row(3)), Vec4(0, 0, 0, 1));
    EXPECT_CLOSE(Vec2(project(matrix, {1, 1, 0}).head<2>()), Vec2(60, 10), 1e-9);
    EXPECT_GT(project(matrix, {0, 0, 0}).z(), project(matrix, {0, 0, 1}).z());
}

TEST_F(Draw, TheDefaultIsAnIsometricWithoutHiddenLines) {
    const json report = draw("cube.obj --hidden --no-hidden");
    EXPECT_EQ(report["views"][0]["classification"], "isometric");
    EXPECT_EQ(report["views"][0]["scale"], 100);
    EXPECT_EQ(drawnLength("hidden"), 0);
    for (const char* step : {"read", "prepare", "lines", "write"})
        EXPECT_GT(report["seconds"][step], 0);
}

TEST_F(Draw, APlacedCameraFillsThePaper) {
    const json view = draw("cube.obj --eye -4,2,-6 --target -.5,0,0.5 --lens 35 --paper A4")["views"][0];
    EXPECT_EQ(view["classification"], "three-point");
    EXPECT_TRUE(view["scale"].is_null());
    const Vec4 image = matrixOf(view["model_to_page"]) * Vec4(-0.5, 0, 0.5, 1);
    EXPECT_GT(image.w(), 0);
    EXPECT_CLOSE(Vec2(image.head<2>() / image.w()), Vec2(148.5, 105), 1e-9);
}

TEST_F(Draw, WritesTheSameBytesOnAnyNumberOfThreads) {
    Soup soup;
    for (int i = 0; i < 400; ++i)
        append(soup, moved(tube(1, 0.5, 2, 24), {1.5 * (i % 7), 2.0 * (i % 5), 1.7 * (i % 11)}));
    folder.write("many.obj", toObj(soup));
    for (const std::string flags : {"--hidden", "--faces shaded --sun 200,40"}) {
        draw("many.obj --threads 1 " + flags);
        const std::string alone = folder.read("out.svg");
        for (const char* threads : {"2", "7"}) {
            draw("many.obj " + flags + " --threads " + threads);
            EXPECT_TRUE(folder.read("out.svg") == alone) << flags << " on " << threads;
        }
    }
}

TEST_F(Draw, TheLocaleChangesNothing) {
    folder.write("half.obj", toObj(box({0, 0, 0}, {10.5, 20.25, 30.125})));
    const std::string arguments = "draw half.obj -o out.svg --view cabinet --angle 22.5";
    ASSERT_EQ(run(arguments, "LC_ALL=C").status, 0);
    const std::string plain = folder.read("out.svg");
    const std::string info = run("info half.obj --json", "LC_ALL=C").out;
    for (const std::string locale : {"pt_BR", "de_DE"}) {
        const std::string environment = "export LOCPATH='" EPURA_LOCALES "' LC_ALL=" + locale + ".UTF-8;";
        ASSERT_EQ(run("", environment + "locale decimal_point; true").out, ",\n");
        ASSERT_EQ(run(arguments, environment).status, 0);
        EXPECT_EQ(folder.read("out.svg"), plain);
        EXPECT_EQ(run("info half.obj --json", environment).out, info);
    }
}

TEST_F(Draw, AFailureLeavesTheOldOutputAndNothingElse) {
    folder.write("out.svg", "old");
    folder.write("empty.obj", "");
    folder.write("hurt.obj", toObj(unitCube()) + "f 1 2 99\n");
    folder.write("fine.obj", toObj(tube(20, 10, 30, 500)));
    expectFailure("draw empty.obj -o out.svg", 1, "empty.obj: the file is empty");
    expectFailure("draw gone.obj -o out.svg", 1, "gone.obj: No such file");
    expectFailure("draw hurt.obj -o out.svg --strict", 1, "hurt.obj:31: left out a face");
    expectFailure("draw cube.obj -o nowhere/out.svg", 1, "cannot write nowhere/out.svg");
    EXPECT_THAT(run("draw fine.obj -o out.svg", "ulimit -f 2;").err, HasSubstr("cannot write out.svg"));
    EXPECT_EQ(folder.read("out.svg"), "old");
    for (const auto& entry : std::filesystem::directory_iterator(folder.path()))
        EXPECT_NE(entry.path().extension(), ".tmp");
    EXPECT_EQ(run("draw hurt.obj -o out.svg").status, 0);
}

TEST_F(Usage, MistakesExitWithTwoAndNameTheFlag) {
    for (const auto& [flags, message] : std::vector<std::pair<const char*, const char*>>{
             {"--view sideways", "--view: there is no view"},
             {"--view two-point --fov 180", "--fov"},
             {"--azimuth nan", "--azimuth"},
             {"--view front --depth-ratio 2", "--depth-ratio: it does not apply"},
             {"--eye 1,2", "--eye"},
             {"--eye 1,2,3 --target 1,2,3", "--eye"},
             {"--eye 0,0,9 --target 0,0,20", "behind the eye"},
             {"--view two-point --scale 1:1", "--scale"},
             {"--scale 1000:1 --paper A4", "100:1 does"},
             {"--units furlong", "--units"},
             {"--crease 200", "--crease"},
             {"--threads 0", "--threads"},
             {"--report cube.obj", "--report"},
             {"--wibble", "--wibble"}})
        expectFailure("draw cube.obj -o out.svg " + std::string(flags), 2, message);
    expectFailure("draw cube.obj", 2, "--output");
    expectFailure("draw cube.obj -o cube.obj", 2, "--output");
    EXPECT_FALSE(std::filesystem::exists(folder / "out.svg"));
}

TEST_F(Usage, HelpHasExamples) {
    for (const std::string command : {"", "draw", "info", "explain"}) {
        const Result result = run(command + " --help");
        EXPECT_EQ(result.status, 0);
        EXPECT_THAT(result.out, HasSubstr("Examples:\n  epura " + command));
    }
}

TEST_F(Usage, TheWindowSaysWhatItLacks) {
    expectFailure("cube.obj", 1, "no display");
    const Result unknown = run("cube.obj", "QT_QPA_PLATFORM=absent");
    EXPECT_EQ(unknown.status, 1);
    EXPECT_THAT(unknown.err, HasSubstr("no display"));
    const Result flat = run("cube.obj", "QT_QPA_PLATFORM=minimal");
    EXPECT_EQ(flat.status, 1);
    EXPECT_THAT(flat.err, HasSubstr("OpenGL 3.3"));
}

TEST_F(Info, AnswersInJson) {
    folder.write("box.obj", "mtllib gone.mtl\no Lid\nusemtl tin\n" + toObj(box({1, 2, 3}, {11, 22, 33})) +
                                "v 99 99 99\n");
    const json info = answerTo("info box.obj --json --up z");
    EXPECT_EQ(info["triangles"], 12);
    EXPECT_EQ(info["vertices"], 25);
    EXPECT_EQ(info["parts"][0]["name"], "Lid");
    EXPECT_EQ(info["materials"][0]["name"], "tin");
    EXPECT_EQ(info["bounds"], json::parse(R"({"min": [1, 2, 3], "max": [11, 22, 33]})"));
    EXPECT_NEAR(info["area"], 2200, 1e-9);
    EXPECT_NEAR(info["volume"], 6000, 1e-9);
    EXPECT_EQ(info["units"], "mm");
    EXPECT_EQ(info["units_stated"], false);
    EXPECT_EQ(info["up"], "z");
    EXPECT_EQ(
        info["warnings"],
        json::parse(
            R"([{"message": "cannot find or read a material file: gone.mtl", "count": 1, "line": 1}])"));
}

TEST_F(Info, SaysWhatWasStatedAndWhatAssumed) {
    const std::string text = run("info cube.obj").out;
    EXPECT_THAT(text, HasSubstr("mm (stated)"));
    EXPECT_THAT(text, HasSubstr("y (assumed"));
    folder.write("tiny.obj", toObj(unitCube()));
    EXPECT_THAT(run("info tiny.obj").err, HasSubstr("--units m"));
    EXPECT_EQ(run("info tiny.obj --units mm").err, "");
}

} // namespace
} // namespace epura::test
