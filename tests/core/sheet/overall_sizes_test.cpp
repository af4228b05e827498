#include "core/sheet/building/overall_sizes.hpp"
#include "tests/support/checks.hpp"

namespace epura::test {
namespace {

TEST(OverallSizes, TheLongestViewComesFirst) {
    EXPECT_THAT(longestFirst({50, 10, 60, 99}), testing::ElementsAre(3, 2, 0, 1));
}

TEST(OverallSizes, LengthsThatDifferByRoundingKeepTheOrderOfTheViews) {
    EXPECT_THAT(longestFirst({50, 50.001, 49.999}), testing::ElementsAre(0, 1, 2));
}

TEST(OverallSizes, AChainOfNearlyEqualLengthsHasOneOrder) {
    // Each is nearly equal to the next, but the first is clearly shorter than the last.
    EXPECT_THAT(longestFirst({50, 50.003, 50.006}), testing::ElementsAre(1, 2, 0));
}

} // namespace
} // namespace epura::test
