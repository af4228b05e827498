#include "core/recognition/part/even_shells.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/machined.hpp"

namespace epura::test {
namespace {

bool isEven(const Soup& soup) {
    return findEvenShells(prepared(soup).surface) == std::vector<std::uint8_t>{1};
}

Soup filletedPlate() {
    return extruded(roundedRectangle({0, 0}, {40, 20}, 5, 8), 4);
}

TEST(EvenShells, AreThoseWithoutGentleEdgesBetweenFaces) {
    EXPECT_TRUE(isEven(unitCube()));
    EXPECT_TRUE(isEven(roundedTo(tube(3, 2, 10, 32), 7)));

    EXPECT_FALSE(isEven(filletedPlate()));
    EXPECT_FALSE(isEven(extruded({{0, 0}, {40, 0}, {40, 10}, {20, 10.2}, {0, 10}}, 30))) << "a shallow roof";
    EXPECT_FALSE(isEven(revolved({{0, 0}, {10, 0}, {0, 1}}, 4))) << "a shallow pyramid";
    EXPECT_FALSE(isEven(revolved({{0, 0}, {5, 0}, {5, 10}, {4, 20}, {0, 20}}, 32))) << "a taper";
}

TEST(EvenShells, ArePassedOverAndTheLinesStayTheSame) {
    std::vector<Soup> parts{filletedPlate()};
    for (int pin = 0; pin < 4; ++pin)
        parts.push_back(moved(tube(3, pin % 2, 10, 12 << pin), {10.0 * pin, 30, 0}));
    Progress progress;
    const ModelGeometry geometry = geometryOf(meshOf(parts), progress);
    const View view = makeView(namedView("trimetric"), {geometry.prepared->hull});
    const Linework quick =
        drawLines(markedForLinesOf(geometry, progress), view, {200, 200}, {true}, progress);
    EXPECT_EQ(geometry.faces->ifMade(), nullptr);

    const Linework full = drawLines(markedMeshOf(geometry, progress), view, {200, 200}, {true}, progress);
    EXPECT_GT(lengthOf(full.tangent), 0);
    for (const auto kind : {&Linework::visible, &Linework::hidden, &Linework::tangent})
        EXPECT_EQ(lengthOf(quick.*kind), lengthOf(full.*kind));
}

} // namespace
} // namespace epura::test
