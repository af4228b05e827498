// A program written against what version 0.2.0 added to epura.hpp. It uses every declaration, as C++17, and
// must build and pass unchanged with each later release.

#include <epura/epura.hpp>

#include <gmock/gmock.h>

#include <cmath>
#include <future>

namespace {

using epura::DrawRequest;
using epura::Matrix4;
using epura::MeshPart;
using epura::ModelFile;
using epura::Point3;
using epura::Settings;
using testing::Contains;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;
using testing::ThrowsMessage;

const std::filesystem::path samples = EPURA_SOURCE_DIR "/resources/samples";

/// Each point of the profile is a radius and a height along z.
MeshPart turned(const std::vector<epura::Point2>& profile, const std::string& name) {
    constexpr std::uint32_t sides = 48;
    const auto corners = static_cast<std::uint32_t>(profile.size());
    MeshPart part{{}, {}, name};
    for (std::uint32_t side = 0; side < sides; ++side) {
        const double angle = 2 * M_PI * side / sides;
        const std::uint32_t here = side * corners, next = (side + 1) % sides * corners;
        for (std::uint32_t corner = 0; corner < corners; ++corner) {
            const auto [radius, height] = profile[corner];
            const std::uint32_t following = (corner + 1) % corners;
            part.positions.push_back({radius * std::cos(angle), radius * std::sin(angle), height});
            part.triangles.push_back({here + corner, next + corner, next + following});
            part.triangles.push_back({here + corner, next + following, here + following});
        }
    }
    return part;
}

/// 40 × 20 × 10, from `x` on.
MeshPart block(double x = 0, const std::string& name = "") {
    MeshPart part{{}, {}, name};
    for (int corner = 0; corner < 8; ++corner)
        part.positions.push_back({x + 40.0 * (corner % 2), 20.0 * (corner / 2 % 2), corner < 4 ? 0.0 : 10.0});
    for (const auto& [a, b, c, d] : std::vector<std::array<std::uint32_t, 4>>{
             {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}})
        part.triangles.insert(part.triangles.end(), {{a, b, c}, {a, c, d}});
    return part;
}

DrawRequest viewWith(Settings settings) {
    DrawRequest request;
    request.settings = std::move(settings);
    return request;
}

/// In real millimetres.
double drawnLength(const ModelFile& model, const Settings& settings, const char* lineClass = "visible") {
    const epura::LineDrawing drawing = model.draw(viewWith(settings));
    double length = 0;
    for (const epura::Polyline& line : drawing.lines(lineClass))
        for (std::size_t i = 1; i < line.size(); ++i)
            length += std::hypot(line[i][0] - line[i - 1][0], line[i][1] - line[i - 1][1]);
    return length / drawing.scale().value_or(1);
}

Point3 applied(const Matrix4& matrix, const Point3& point) {
    const auto row = [&](std::size_t first) {
        return matrix[first] * point[0] + matrix[first + 1] * point[1] + matrix[first + 2] * point[2] +
               matrix[first + 3];
    };
    return {row(0) / row(12), row(4) / row(12), row(8) / row(12)};
}

auto isAt(const Point3& point) {
    return Pointwise(DoubleNear(1e-6), point);
}

template <class Call>
std::string refusedSetting(const Call& call) {
    try {
        call();
    } catch (const epura::SettingError& error) {
        return error.name();
    }
    return "none";
}

TEST(MeshInMemory, IsDrawnInTheUnitsThatItIsGiven) {
    const ModelFile model = ModelFile::fromMemory({block()}, {{{"units", "cm"}, {"up", "z"}}});
    EXPECT_EQ(model.triangleCount(), 12);
    EXPECT_EQ(model.bounds()[1], (Point3{40, 20, 10}));
    EXPECT_NEAR(drawnLength(model, {{"view", "front"}}), 2 * (400 + 100), 0.01);
}

TEST(MeshInMemory, IsRefusedByThePlaceOfItsFault) {
    const auto says = [](const char* words) { return ThrowsMessage<std::runtime_error>(HasSubstr(words)); };
    MeshPart bad = block();
    bad.triangles[3][1] = 8;
    EXPECT_THAT(
        [&] {
            ModelFile::fromMemory({block(), bad});
        },
        says("parts[1].triangles[3]: it names position 8"));
    bad = block();
    bad.positions[0][2] = NAN;
    EXPECT_THAT([&] { ModelFile::fromMemory({bad}); }, says("parts[0].triangles[0]: a corner is not finite"));
    EXPECT_THAT([&] { ModelFile::fromMemory({}); }, says("no triangles"));
}

TEST(SettingsByName, HoldForOneRequestOrForTheModel) {
    const std::vector<MeshPart> parts{block(0, "Left"), block(50, "Right")};
    const ModelFile pair = ModelFile::fromMemory(parts);
    EXPECT_NEAR(drawnLength(pair, {{"view", "front"}, {"hide", "Left"}}), 120, 0.01);
    EXPECT_NEAR(drawnLength(pair, {{"view", "front"}}), 240, 0.01);
    EXPECT_NEAR(drawnLength(pair, {{"view", "front"}, {"model-scale", "3"}}), 720, 0.01);
    EXPECT_NEAR(drawnLength(pair, {{"view", "right"}, {"section", "x=2cm"}}, "cut"), 60, 0.01);
    EXPECT_NEAR(drawnLength(pair, {{"view", "cavalier"}, {"only", "Left"}, {"hidden", "on"}}, "hidden"), 70,
                0.01);
    EXPECT_EQ(ModelFile::fromMemory(parts, {{{"only", "Right"}}}).bounds()[0], (Point3{50, 0, 0}));
    EXPECT_THAT(pair.draw(viewWith({{"section", "x=200"}})).warnings(),
                Contains(HasSubstr("misses the model")));
}

TEST(SettingsByName, AreRefusedByName) {
    const ModelFile model = ModelFile::fromMemory({block()});
    for (const Settings& settings : std::vector<Settings>{{{"colour", "red"}},
                                                          {{"--view", "front"}},
                                                          {{"hidden", "yes"}},
                                                          {{"crease", "-5"}},
                                                          {{"hide", "Lid"}},
                                                          {{"title", "Of a sheet"}},
                                                          {{"view", "front"}, {"fov", "40"}}})
        EXPECT_EQ(refusedSetting([&] { model.draw(viewWith(settings)); }), settings.back().first);
    EXPECT_EQ(refusedSetting([&] { ModelFile::read(samples / "cube.obj", {{{"view", "top"}}}); }), "view");
    EXPECT_EQ(refusedSetting([&] { model.sheet({{{"paper", "A99"}}}); }), "paper");
}

TEST(Matrices, AreThoseOfGluLookAtAndGluPerspective) {
    const epura::ViewMatrices view =
        ModelFile::fromMemory({block()}).matrices(viewWith({{"camera", "gl-perspective"},
                                                            {"eye", "5,0,0"},
                                                            {"target", "0,0,0"},
                                                            {"fov", "90"},
                                                            {"aspect", "2"},
                                                            {"near-far", "1,3"}}));
    EXPECT_TRUE(view.isPerspective);
    EXPECT_THAT(applied(view.modelToEye, {0, 1, -2}), isAt({2, 1, -5}));
    EXPECT_THAT(view.eyeToClip,
                Pointwise(DoubleNear(1e-9), Matrix4{0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0}));
    EXPECT_THAT(applied(view.modelToClip, {2, 3, -6}), isAt({1, 1, 1}));
    EXPECT_FALSE(ModelFile::fromMemory({block()}).matrices().isPerspective);
}

TEST(Holes, HaveTheSizesOfTheirProfile) {
    const std::vector<epura::RecognisedHole> holes =
        ModelFile::fromMemory({turned({{3, 0}, {20, 0}, {20, 10}, {5, 10}, {5, 6}, {3, 6}}, "Washer")})
            .holes();
    ASSERT_EQ(holes.size(), 1);
    const epura::RecognisedHole& hole = holes[0];
    EXPECT_THAT(hole.mouth, isAt({0, 0, 10}));
    EXPECT_THAT(hole.direction, isAt({0, 0, -1}));
    EXPECT_NEAR(hole.diameter, 6, 1e-6);
    EXPECT_NEAR(hole.depth, 10, 1e-6);
    EXPECT_TRUE(hole.through && !hole.countersink && !hole.pointAngle);
    EXPECT_NEAR(hole.counterbore.value().diameter, 10, 1e-6);
    EXPECT_NEAR(hole.counterbore.value().depth, 4, 1e-6);
    EXPECT_EQ(hole.part, "/Washer");

    const epura::RecognisedHole::Countersink sink =
        ModelFile::fromMemory({turned({{3, 0}, {20, 0}, {20, 10}, {6, 10}, {3, 7}}, "")})
            .holes()
            .at(0)
            .countersink.value();
    EXPECT_NEAR(sink.diameter, 12, 1e-6);
    EXPECT_NEAR(sink.angle, 90, 1e-6);
}

TEST(Sheets, HaveTheirPaperViewsAndDimensions) {
    const epura::SheetDrawing sheet = ModelFile::fromMemory({block()}).sheet(
        {{{"paper", "A3"}, {"scale", "2:1"}, {"views", "front,top"}, {"title", "Block"}}});
    EXPECT_EQ(sheet.title(), "Block");
    EXPECT_EQ(sheet.size(), (epura::Point2{420, 297}));
    EXPECT_THAT(sheet.dimensions(), testing::UnorderedElementsAre("10", "20", "40"));
    EXPECT_THAT(sheet.warnings(), testing::IsEmpty());
    ASSERT_EQ(sheet.views().size(), 2);
    const epura::ViewOnSheet front = sheet.views()[0];
    EXPECT_EQ(front.name, "front");
    EXPECT_EQ(front.scale, 2);
    EXPECT_NEAR(applied(front.modelToPage, {40, 0, 0})[0] - applied(front.modelToPage, {0, 0, 0})[0], 80,
                1e-9);
    EXPECT_THAT([&] { sheet.write("block.tiff"); },
                ThrowsMessage<std::runtime_error>(HasSubstr("block.tiff")));
}

TEST(Sheets, OfASetAreOneForTheAssemblyAndOneForEachDifferentPart) {
    const MeshPart ring = turned({{3, 10}, {8, 10}, {8, 12}, {3, 12}}, "Ring");
    const auto set = ModelFile::fromMemory({block(0, "Block"), block(40, "Block"), ring}).sheetSet();
    ASSERT_EQ(set.size(), 3);
    EXPECT_THAT((std::array{set[1].title(), set[2].title()}), testing::UnorderedElementsAre("Block", "Ring"));
    EXPECT_EQ(ModelFile::fromMemory({block()}).sheetSet().size(), 1);
}

TEST(Monitors, SeeTheWorkAndCancelEveryCall) {
    epura::Monitor monitor;
    const ModelFile model = ModelFile::read(samples / "bracket.obj", {{}, &monitor});
    DrawRequest request;
    request.monitor = &monitor;
    model.draw(request);
    EXPECT_THAT(monitor.phase(), HasSubstr("lines"));
    EXPECT_EQ(monitor.fraction(), 1);

    auto endless = std::async(std::launch::async, [&] {
        for (;;)
            model.sheet({{}, &monitor});
    });
    monitor.cancel();
    EXPECT_THROW(endless.get(), epura::WorkCancelled);
    EXPECT_THROW(model.draw(request), epura::WorkCancelled);
    EXPECT_THROW(model.holes(&monitor), epura::WorkCancelled);
    EXPECT_THROW(ModelFile::read(samples / "bracket.obj", {{}, &monitor}), epura::WorkCancelled);
    EXPECT_FALSE(model.holes().empty());
}

TEST(Installation, HasAVersionAndTakesAFolderOfHelpers) {
    EXPECT_THAT(epura::version(), testing::MatchesRegex("[0-9]+\\.[0-9]+\\.[0-9]+"));
    EXPECT_NO_THROW(epura::addHelperFolder(samples));
}

} // namespace
