#include "tests/core/recognition/building/houses.hpp"

namespace epura::test::houses {
namespace {

/// Copies in a square of rows, a metre apart.
Soup fieldOf(const Soup& one, int across) {
    Soup field;
    for (int row = 1; row <= across; ++row)
        for (int column = 1; column <= across; ++column)
            append(field, moved(one, Vec3(column, row, 0)));
    return field;
}

/// In a hall of 60 × 80.
std::vector<std::string> warningsOfHallWith(const std::string& name, const Soup& soup) {
    return recognised(
               {{"wall", transformed(fourWalls(0, 3), scaling(10, 20, 1))}, {name, moved(soup, {3, 5, 0})}})
        .building->warnings;
}

auto isOneWarning(const char* start) {
    return testing::ElementsAre(testing::StartsWith(start));
}

TEST(BuildingLimits, AHouseReachesNone) {
    EXPECT_THAT(buildingIn(slabUnder(0) + fourWalls(0, 3) + partitionWithDoorway()).warnings,
                testing::IsEmpty());
}

TEST(BuildingLimits, TooManyCornersAreToldOf) {
    const auto fold = [](int number, double height) {
        return Vec3(number % 2 * 0.1, number * 0.001, height);
    };
    Soup pleats;
    for (int i = 0; i < 60100; ++i)
        pleats.push_back({fold(i, 0), fold(i + 1, 0), fold(i + 1, 3), fold(i, 3)});
    EXPECT_THAT(warningsOfHallWith("partition", pleats),
                isOneWarning("on the floor at 0, a cut through the walls has over 60000 corners"));
}

TEST(BuildingLimits, TooManyJambsAreToldOf) {
    EXPECT_THAT(warningsOfHallWith("column", fieldOf(box({0, 0, 0}, {0.2, 0.2, 3}), 23)),
                isOneWarning("on the floor at 0, the walls have over 2000 ends"));
}

TEST(BuildingLimits, TooManyGapsAreToldOf) {
    EXPECT_THAT(warningsOfHallWith("window", fieldOf(box({0, 0, 1}, {0.5, 0.05, 2}), 45)),
                isOneWarning("on the floor at 0, over 2000 gaps"));
}

TEST(BuildingLimits, TooFineAFloorIsToldOf) {
    const Soup tile{{{-1, -1, 3}, {0, -1, 3}, {0, 0, 3}, {-1, 0, 3}}};
    const Soup tiles = transformed(fieldOf(tile, 101), scaling(6.0 / 101, 4.0 / 101, 1));
    const Mesh mesh = recognised({{"wall", fourWalls(0, 6)}, {"slab", slabUnder(0) + tiles}},
                                 {.kinds = {}, .floors = {0, 3}, .ground = {}});
    EXPECT_THAT(mesh.building->warnings,
                isOneWarning("on the floor at 3, the surface has over 20000 triangles"));
}

} // namespace
} // namespace epura::test::houses
