#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"

#include <epura/epura.hpp>
#include <gmock/gmock.h>

namespace epura::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

double lengthOfClass(const LineDrawing& drawing, const std::string& lineClass) {
    double length = 0;
    for (const Polyline& line : drawing.lines(lineClass))
        for (std::size_t i = 1; i < line.size(); ++i)
            length += std::hypot(line[i][0] - line[i - 1][0], line[i][1] - line[i - 1][1]);
    return length / drawing.scale().value_or(1);
}

class Library : public testing::Test {
protected:
    Folder folder;
    ModelFile cube{folder.write("cube.obj", toObj(moved(unitCube(), {5, 0, 0}))), "y", "m"};
    DrawRequest request;
};

TEST_F(Library, SaysWhatAFileHolds) {
    EXPECT_EQ(cube.triangleCount(), 12);
    EXPECT_EQ(cube.bounds(), (std::array<Point3, 2>{{{5, 0, 0}, {6, 1, 1}}}));
    EXPECT_TRUE(cube.warnings().empty());
    EXPECT_THAT(ModelFile(folder.write("lost.obj", "mtllib lost.mtl\n" + toObj(unitCube()))).warnings(),
                testing::Contains(HasSubstr("lost.mtl")));
}

TEST_F(Library, DoubtsTheUnitOfATinyModelThatStatesNone) {
    EXPECT_THAT(ModelFile(folder / "cube.obj").warnings(),
                testing::ElementsAre(HasSubstr("only 1 mm across")));
    EXPECT_TRUE(ModelFile(folder / "cube.obj", "y", "mm").warnings().empty());
    EXPECT_TRUE(ModelFile(folder.write("large.obj", toObj(box({0, 0, 0}, {40, 1, 1})))).warnings().empty());
}

TEST_F(Library, DrawsToScale) {
    request.view = "cabinet";
    request.hidden = true;
    request.scale = "1:20";
    const LineDrawing drawing = cube.draw(request);
    EXPECT_EQ(drawing.scale(), 0.05);
    EXPECT_NEAR(lengthOfClass(drawing, "visible"), 7500, 0.1);
    EXPECT_NEAR(lengthOfClass(drawing, "hidden"), 2500, 0.1);
    EXPECT_NEAR(drawing.modelToPage()[0], 50, 1e-9);
    EXPECT_NEAR(drawing.modelToPage()[5], -50, 1e-9);
    drawing.write(folder / "cube.dxf");
    EXPECT_THAT(folder.read("cube.dxf"), HasSubstr("LWPOLYLINE"));
}

TEST_F(Library, CutsAndPlacesACamera) {
    request.view = "front";
    request.section = "z=0.5";
    request.paper = "A4";
    EXPECT_NEAR(lengthOfClass(cube.draw(request), "cut"), 4000, 0.1);
    EXPECT_EQ(cube.draw(request).size(), (Point2{297, 210}));

    // A side of 1 at a distance of 2 takes half the frame of a lens as long as the frame is wide.
    request.view = "three-point";
    request.section.clear();
    request.eye = {5.5, 0.5, 3};
    request.target = {5.5, 0.5, 0.5};
    request.lens = 36;
    EXPECT_EQ(cube.draw(request).scale(), std::nullopt);
    EXPECT_NEAR(lengthOfClass(cube.draw(request), "visible"), 4 * 297 / 2.0, 0.01);
}

TEST_F(Library, NamesTheFileOrParameterAtFault) {
    EXPECT_THAT([&] { ModelFile{folder / "absent.obj"}; },
                ThrowsMessage<std::runtime_error>(HasSubstr("absent.obj")));
    EXPECT_THAT([&] { cube.draw().write(folder / "cube.tiff"); },
                ThrowsMessage<std::runtime_error>(HasSubstr("cube.tiff")));
    request.view = "sideways";
    EXPECT_THAT([&] { cube.draw(request); }, ThrowsMessage<std::runtime_error>(HasSubstr("sideways")));
}

} // namespace
} // namespace epura::test
