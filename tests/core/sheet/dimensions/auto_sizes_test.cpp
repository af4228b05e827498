#include "core/sheet/dimensions/auto_sizes.hpp"
#include "tests/support/checks.hpp"

namespace epura::test {
namespace {

TEST(AutoSizes, ViewsAreRankedByHolesAndThenByLength) {
    EXPECT_THAT(orderByMerit({{0, 50}, {2, 10}, {0, 60}, {1, 99}}), testing::ElementsAre(1, 3, 2, 0));
}

TEST(AutoSizes, LengthsThatDifferByRoundingKeepTheOrderOfTheViews) {
    EXPECT_THAT(orderByMerit({{0, 50}, {0, 50.001}, {0, 49.999}}), testing::ElementsAre(0, 1, 2));
}

TEST(AutoSizes, AChainOfNearlyEqualLengthsHasOneOrder) {
    // Each is nearly equal to the next, but the first is clearly shorter than the last.
    EXPECT_THAT(orderByMerit({{0, 50}, {0, 50.003}, {0, 50.006}}), testing::ElementsAre(1, 2, 0));
}

} // namespace

} // namespace epura::test
