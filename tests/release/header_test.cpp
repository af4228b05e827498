// A program written against the epura.hpp of commit 66b14dd. It uses every declaration, as C++17, and
// must build and pass unchanged with each later release.

#include <epura/epura.hpp>

#include <gtest/gtest.h>

#include <cmath>
#include <fstream>
#include <type_traits>

namespace {

using epura::DrawRequest;
using epura::LineDrawing;
using epura::ModelFile;

static_assert(std::is_same_v<epura::Point2, std::array<double, 2>>);
static_assert(std::is_same_v<epura::Point3, std::array<double, 3>>);
static_assert(std::is_same_v<epura::Polyline, std::vector<epura::Point2>>);
static_assert(std::is_copy_assignable_v<LineDrawing> && std::is_copy_assignable_v<ModelFile>);

/// From -1 to 1 in x and z, and from 0 to 2 in y.
const std::filesystem::path cubeFile = EPURA_SOURCE_DIR "/resources/samples/cube.obj";

/// In real metres.
double lengthOf(const LineDrawing& drawing, const std::string& lineClass) {
    double length = 0;
    for (const epura::Polyline& line : drawing.lines(lineClass))
        for (std::size_t i = 1; i < line.size(); ++i)
            length += std::hypot(line[i][0] - line[i - 1][0], line[i][1] - line[i - 1][1]);
    return length / drawing.scale().value() / 1000;
}

TEST(ReleasedHeader, ReadsAModel) {
    const ModelFile cube(cubeFile, "y", "m");
    const std::size_t triangles = cube.triangleCount();
    const std::array<epura::Point3, 2> bounds = cube.bounds();
    const std::vector<std::string> warnings = cube.warnings();
    EXPECT_EQ(triangles, 12);
    EXPECT_EQ(bounds, (std::array<epura::Point3, 2>{{{-1, 0, -1}, {1, 2, 1}}}));
    EXPECT_TRUE(warnings.empty());
    EXPECT_THROW(ModelFile("absent.obj"), std::runtime_error);
    EXPECT_THROW(ModelFile(cubeFile, "x"), std::runtime_error);
}

TEST(ReleasedHeader, TakesARequestsMembersInTheirOrder) {
    const DrawRequest request{"cabinet", {}, {}, 30, 0.25, {}, {}, {}, {}, true, 30, false, "", "1:20", "A4"};
    const LineDrawing drawing = ModelFile(cubeFile).draw(request);
    const std::array<double, 16> matrix = drawing.modelToPage();
    EXPECT_EQ(drawing.size(), (epura::Point2{297, 210}));
    EXPECT_EQ(drawing.scale(), std::optional(0.05));
    EXPECT_NEAR(matrix[2], -50 * 0.25 * std::sqrt(0.75), 1e-6);
    EXPECT_NEAR(lengthOf(drawing, "visible"), 6 * 2 + 3 * 0.5, 1e-3);
    EXPECT_NEAR(lengthOf(drawing, "hidden"), 2 * 2 + 0.5, 1e-3);
}

TEST(ReleasedHeader, TakesThemByName) {
    const ModelFile cube(cubeFile);
    DrawRequest request;
    request.azimuth = 0;
    request.elevation = 0;
    request.hidden = false;
    request.crease = 45;
    request.fitArcs = true;
    request.section = "z=0";
    request.scale = "1:50";
    request.paper = "A3";
    EXPECT_NEAR(lengthOf(cube.draw(request), "cut"), 8, 1e-3);
    EXPECT_GT(lengthOf(cube.draw(request), "hatch"), 8);

    request = {};
    request.view = "two-point";
    request.eye = epura::Point3{0, 1, 5};
    request.target = epura::Point3{0, 1, 1};
    request.fov = 90;
    const LineDrawing placed = cube.draw(request);
    EXPECT_NEAR(placed.modelToPage()[0] / (placed.modelToPage()[14] + placed.modelToPage()[15]),
                placed.size()[1] / 8, 1e-6);
}

TEST(ReleasedHeader, PassesOverMembersThatDoNotApplyToTheView) {
    const ModelFile cube(cubeFile);
    DrawRequest plain;
    DrawRequest full;
    full.angle = full.depthRatio = full.fov = full.lens = 20;
    full.target = epura::Point3{0, 1, 0};
    EXPECT_NEAR(lengthOf(cube.draw(full), "visible"), lengthOf(cube.draw(plain), "visible"), 1e-3);

    plain.view = full.view = "three-point";
    plain.eye = full.eye = epura::Point3{3, 4, 5};
    plain.lens = full.lens = 35;
    full.azimuth = full.elevation = 10;
    EXPECT_EQ(cube.draw(full).lines("visible"), cube.draw(plain).lines("visible"));
}

TEST(ReleasedHeader, WritesSvgAndDxf) {
    for (const auto& [name, firstWord] : {std::pair("released.svg", "<?xml"), {"released.dxf", "0"}}) {
        const std::filesystem::path path = testing::TempDir() + name;
        ModelFile(cubeFile).draw().write(path);
        std::string word;
        std::ifstream(path) >> word;
        std::filesystem::remove(path);
        EXPECT_EQ(word, firstWord);
    }
}

} // namespace
