#include "tests/app/outputs_fixture.hpp"

namespace epura::test {
namespace {

TEST_F(Outputs, WhatPeopleTypeMeansWhatItsPlainFormDoes) {
    for (const auto& [command, typed, plain] :
         {std::tuple("draw", "--view cabinet --depth-ratio 0,25", "--view cabinet --depth-ratio 0.25"),
          {"draw", "--section 'X = 1,2cm : -' --view-depth '1/2 in'", "--section x=12:- --view-depth 12.7"},
          {"draw", "--eye '0.1 m, 9cm, 80' --lens 3.5cm", "--eye 100,90,80 --lens 35"},
          {"draw", "--units Feet --view two-point --distance \"150'-6\\\"\"",
           "--units ft --view two-point --distance 150.5"},
          {"draw", "--model-scale 2 --section y=2cm", "--model-scale 2 --section y=10"},
          {"draw", "--paper Letter --units INCHES --scale AUTO", "--paper ANSI-A --units in"},
          {"draw", "--paper 'din a4 Portrait' --scale 1:2,5", "--paper A4-portrait --scale 1:2.5"},
          {"draw", "--view two-point --size 800X600 --turn Auto",
           "--view two-point --size 800x600 --turn auto"},
          {"sheet", "--views 'Front, Top' --dimension-units inch --detail 'Front: 2cm,40,0,8mm,2'",
           "--views front,top --dimension-units in --detail front:20,40,0,8,2"}}) {
        succeed(std::string(command) + " tube.obj -o typed.svg " + typed);
        succeed(std::string(command) + " tube.obj -o plain.svg " + plain);
        EXPECT_TRUE(folder.read("typed.svg") == folder.read("plain.svg")) << typed;
    }
}

TEST_F(Outputs, ALengthWithAUnitIsConvertedToTheFilesOwn) {
    folder.write("metres.obj", "# units: m\n" + toObj(box({0, 0, 0}, {1, 1, 1}) + box({0, 1, 0}, {2, 2, 1})));
    EXPECT_NEAR(draw("metres.obj --view top --section y=1500mm")["views"][0]["cut_area"].get<double>(), 2,
                1e-6);
    expectFailure("draw metres.obj -o out.svg --crease 12mm", 2, "--crease");
    expectFailure("draw metres.obj -o out.svg --view two-point --distance 3parsecs", 2, "--distance");
}

TEST_F(Outputs, WhatIsAmbiguousOrOverruledIsSaid) {
    const auto complaintOf = [&](const std::string& arguments) {
        const Result result = run(arguments + " -o out.svg");
        EXPECT_EQ(result.status, 0) << result.err;
        return result.err;
    };
    EXPECT_THAT(complaintOf("draw tube.obj --scale 1:1.000"), HasSubstr("ambiguous, and is read as 1:1;"));
    EXPECT_THAT(folder.read("out.svg"), HasSubstr(", 1:1</title>"));
    EXPECT_EQ(complaintOf("draw tube.obj --scale 1:2.5 --view top --view top"), "");
    expectFailure("draw tube.obj -o out.svg --scale 1:1,000", 2, "ambiguous");
    expectFailure("draw tube.obj -o out.svg --view two-point --distance 1,000", 2, "ambiguous");
    EXPECT_THAT(complaintOf("draw tube.obj --view top --view left"),
                HasSubstr(R"(--view is given more than once, and only the last counts: "left", not "top")"));
    EXPECT_EQ(complaintOf("sheet tube.obj --section y=10 --section y=20"), "");

    folder.write("tiny.obj", toObj(box({0, 0, 0}, {4, 2, 0.25})));
    EXPECT_THAT(complaintOf("draw tiny.obj"),
                testing::AllOf(HasSubstr("--units m"), HasSubstr("--units in")));
}

TEST_F(Outputs, AScaleThatWasNotAskedForIsSaid) {
    folder.write("square.obj", toObj(box({0, 0, 0}, {100, 3, 100})));
    EXPECT_THAT(run("draw square.obj -o out.svg --view top").err, HasSubstr("drawn at 2:1"));
    EXPECT_THAT(run("draw square.obj -o out.dxf --view top").err, HasSubstr("drawn at 1:1"));
    EXPECT_EQ(run("draw square.obj -o out.svg --view top --scale 2:1").err, "");
    EXPECT_EQ(run("draw square.obj -o out.svg --view two-point").err, "");
}

TEST_F(Outputs, AViewThatIsRolledOrTurnedStillFramesTheWholeModel) {
    folder.write("bar.obj", toObj(box({0, 0, 0}, {100, 20, 10})));
    for (const std::string flags :
         {"--view front --vup 1,0,0", "--view right --vpn 1,0,2", "--view two-point --vup 1,0,0"}) {
        const Mat4 matrix = matrixOf(draw("bar.obj " + flags)["views"][0]["model_to_page"]);
        const std::string svg = folder.read("out.svg");
        Vec2 size;
        std::istringstream(svg.substr(svg.find("viewBox=\"0 0 ") + 13)) >> size.x() >> size.y();
        for (const Polygon& face : box({0, 0, 0}, {100, 20, 10}))
            for (const Vec3& corner : face)
                EXPECT_TRUE(Box2(Vec2::Zero(), size).contains(project(matrix, corner).head<2>())) << flags;
    }
}

TEST_F(Outputs, AGlyphThatNoFontHasIsAWarning) {
    for (const std::string name : {"out.svg", "out.pdf"}) {
        const Result result = run("sheet tube.obj --title 'Ø \U0010FFFD' -o " + name); // For private use.
        EXPECT_EQ(result.status, 0);
        EXPECT_THAT(result.err, HasSubstr("(U+10FFFD)"));
        EXPECT_EQ(run("sheet tube.obj --title 'Ø ∀' -o " + name).err, ""); // DejaVu Sans has it.
    }
}

TEST_F(Outputs, CommandsThatSaveOneDocumentAtOnceKeepEachOthersChanges) {
    succeed("info tube.obj --save work.epura");
    outputOf("(for name in A B C D E F; do '" EPURA_PROGRAM "' draw work.epura -o $name.svg --view top "
             "--save-view $name --save work.epura 2>/dev/null & done; wait)");
    EXPECT_EQ(json::parse(folder.read("work.epura"))["views"].size(), 6);
}

} // namespace
} // namespace epura::test
