#include "core/recognition/building/floor_levels.hpp"

#include "tests/support/documents.hpp"

#include <rapidcheck.h>

#include <set>

namespace epura::test {
namespace {

TEST(Floors, AreTheTopsOfSlabsWithHeadroom) {
    Soup house = openWall({0, 0, 0}, {8, 6.4, 8});
    for (const double level : {0.0, 3.0, 6.1})
        house = house + box({0, level, 0}, {8, level + 0.3, 8});
    EXPECT_THAT(floorLevels(*meshOf({house}), UpAxis::Y, 1000),
                testing::ElementsAre(testing::DoubleNear(0.3, 1e-9), testing::DoubleNear(3.3, 1e-9)));
}

} // namespace
} // namespace epura::test
