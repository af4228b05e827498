#include "core/geometry/angles.hpp"
#include "tests/app/outputs_fixture.hpp"

#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>

namespace epura::test {
namespace {

class StillCommands : public Outputs {
protected:
    StillCommands() {
        // A lamp 10 m before the eye, whose right edge is 20° off the axis.
        folder.write("lamp.mtl", "newmtl lamp\nKd 0 0 0\nKe 300 200 100\n");
        const double edge = 10 * tanDegrees(20);
        folder.write("lamp.obj", "# units: m\nmtllib lamp.mtl\nusemtl lamp\n" +
                                     toObj({{{-1, -9, -10}, {edge, -9, -10}, {edge, 9, -10}, {-1, 9, -10}}}));
    }

    /// Of a picture that Pillow reads as `i`.
    json fromPicture(const std::string& name, const std::string& expression) const {
        return json::parse(
            outputOf("/usr/bin/python3 -c \"import json, numpy; from PIL import Image; i = Image.open('" +
                     name + "'); print(json.dumps(" + expression + "))\""));
    }

    float exrPixel(const char* channel, int x, int y) const {
        Imf::InputFile file((folder / "out.exr").c_str());
        const Imath::Box2i window = file.header().dataWindow();
        Eigen::MatrixXf values(window.max.x + 1, window.max.y + 1);
        Imf::FrameBuffer buffer;
        buffer.insert(channel, Imf::Slice::Make(Imf::FLOAT, values.data(), window));
        file.setFrameBuffer(buffer);
        file.readPixels(0, window.max.y);
        return values(x, y);
    }

    const std::string atLamp = "render lamp.obj --eye 0,0,0 --target 0,0,-10 --no-ground ";
    const std::string singlet = "# A singlet\n0 5 0 10\n50 4 1.5 20\n0 0 1 20\n";
};

TEST_F(StillCommands, WriteLinearLightAndJpeg) {
    succeed(atLamp + "--sky none --size 32x16 -o out.exr --lens 50");
    EXPECT_FLOAT_EQ(exrPixel("R", 20, 8), 300);
    EXPECT_FLOAT_EQ(exrPixel("B", 20, 8), 100);
    EXPECT_EQ(exrPixel("R", 2, 8), 0);
    succeed(atLamp + "--size 32x16 -o out.exr --lens 50 --transparent");
    EXPECT_EQ(exrPixel("A", 2, 8), 0);
    succeed(atLamp + "--size 32x16 -o out.JPEG --ev100 9 --exposure 1 --report report.json");
    EXPECT_EQ(fromPicture("out.JPEG", "[i.format, i.width]"), json({"JPEG", 32}));
    EXPECT_NEAR(json::parse(folder.read("report.json"))["still"]["ev100"].get<double>(), 8, 1e-9);
}

TEST_F(StillCommands, RefuseWhatTheyCannotMakeAndWarnOfIdleFlags) {
    for (const auto& [flags, named] : {std::pair("-o out.tiff", "output"),
                                       {"-o out.jpg --transparent", "output"},
                                       {"-o out.exr --lines", "output"},
                                       {"-o out.png --flare", "flare"},
                                       {"-o out.png --optics doublegauss", "optics"},
                                       {"-o out.png --optics double-gauss --view front", "optics"},
                                       {"-o out.png --optics double-gauss --f-number 1", "f-number"},
                                       {"-o out.png --bounces -1", "bounces"},
                                       {"-o out.png --adaptation 0", "adaptation"}}) {
        const Result result = run(std::string("render tube.obj --size 8x8 ") + flags);
        EXPECT_EQ(result.status, 2) << flags;
        EXPECT_THAT(result.err, HasSubstr(std::string("--") + named)) << flags;
    }
    EXPECT_THAT(run("render tube.obj --size 8x8 -o out.png --optics double-gauss --lens 28").err,
                HasSubstr("--lens changes nothing"));
    folder.write("bad.dat", "0 5 0 10\n50 4 glass 20\n");
    const Result bad = run("render tube.obj -o out.png --optics bad.dat");
    EXPECT_EQ(bad.status, 1);
    EXPECT_THAT(bad.err, HasSubstr("bad.dat:2: "));
}

TEST_F(StillCommands, ExplainALens) {
    const json lens = answerTo("explain --optics double-gauss --json")["lens"];
    EXPECT_NEAR(lens["focal_length"].get<double>(), 50.358, 1e-3);
    EXPECT_NEAR(lens["back_focal_length"].get<double>(), 36.106, 1e-3);
    EXPECT_NEAR(lens["f_number"].get<double>(), 2.03, 5e-3);
    EXPECT_NEAR(lens["entrance_pupil"].get<double>(), 24.81, 5e-3);
    const json stopped =
        answerTo("explain --optics double-gauss --f-number 8 --focus 1.01995m --json")["lens"];
    EXPECT_NEAR(stopped["entrance_pupil"].get<double>(), 50.358 / 8, 1e-3);
    EXPECT_NEAR(stopped["film_distance"].get<double>(), 38.713, 1e-3);
    EXPECT_TRUE(answerTo("explain --json")["lens"].is_null());
    EXPECT_THAT(run("explain --optics double-gauss").out, HasSubstr("50.358 mm, at f/2.03"));
}

TEST_F(StillCommands, KeepALensInTheDocumentWhenItsFileIsGone) {
    folder.write("Singlet.dat", singlet);
    succeed(atLamp + "--size 32x16 -o first.png --optics Singlet.dat --sensor 72,36 --focus inf --sky "
                     "overcast --vision eye --bounces 2 --save a.epura");
    std::filesystem::remove(folder / "Singlet.dat");
    succeed("render a.epura -o again.png");
    EXPECT_EQ(folder.read("again.png"), folder.read("first.png"));
    json document = json::parse(folder.read("a.epura"));
    document["still"]["optics"]["surfaces"][1]["diameter"] = -1;
    folder.write("a.epura", document.dump());
    EXPECT_THAT(run("render a.epura -o again.png").err, HasSubstr("still.optics: surface 2"));
}

TEST_F(StillCommands, DrawLinesByTheSameRulesAsDrawings) {
    // Two faces that meet at 10°, in the middle of the picture: an edge, but no crease.
    const double sunk = -5 * tanDegrees(5);
    folder.write("fold.obj", toObj({{{-5, -5, sunk}, {0, -5, 0}, {0, 5, 0}, {-5, 5, sunk}},
                                    {{0, -5, 0}, {5, -5, sunk}, {5, 5, sunk}, {0, 5, 0}}}));
    const auto hasLine = [&](const std::string& flags) {
        succeed("render fold.obj --view front --lines --clay --size 64x64 --quality draft -o out.png " +
                flags);
        return fromPicture("out.png", "int(numpy.ptp(numpy.asarray(i)[32, 28:36, 1]))") > 50;
    };
    EXPECT_TRUE(hasLine(""));
    EXPECT_FALSE(hasLine("--no-face-edges"));
}

TEST_F(StillCommands, BendLinesAsTheLensDoes) {
    // At 20 pixels to the millimetre, a pinhole would put the edge four pixels farther out.
    succeed(atLamp + "--optics double-gauss --f-number 16 --focus inf --sensor 40,2 --size 800x40 --lines "
                     "--transparent --quality draft -o out.png");
    const json darkest = fromPicture("out.png", "int(700 + numpy.asarray(i)[20, 700:763, 0].argmin())");
    EXPECT_NEAR(darkest.get<double>() + 0.5, 400 + 20 * 18.132, 1);
    EXPECT_EQ(fromPicture("out.png", "int(numpy.asarray(i)[20, 764:, 3].max())"), 0);
}

TEST_F(StillCommands, ExposeTheTilesOfAPosterAlike) {
    const auto exposureOf = [&](const std::string& offset) {
        succeed("render tube.obj -o out.png --size 16x16 --report report.json --eye 100,60,100 --target "
                "0,20,0 --sun 10,20 --full-size 48,48 --view-offset " +
                offset);
        return json::parse(folder.read("report.json"))["still"]["ev100"].get<double>();
    };
    EXPECT_NEAR(exposureOf("0,0,16,16"), exposureOf("16,16,16,16"), 1e-3);
}

} // namespace
} // namespace epura::test
