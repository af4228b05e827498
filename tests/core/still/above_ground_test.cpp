#include "core/still/light/above_ground.hpp"
#include "tests/core/still/studio.hpp"

namespace epura::test {
namespace {

/// A block 2 wide and 2 deep that is sunk 1 into the ground and stands 3 above it, seen isometrically.
class SunkenBlock : public testing::Test {
protected:
    double lengthSeen(const Site& site) {
        const ModelGeometry above = geometryAbove(geometry, UpAxis::Y, 0, 1000, progress).value();
        const View view = makeView(namedView("isometric"), {geometry.prepared->hull});
        const Vec2 page = 10 * view.window.size();
        const double foreshortening = std::sqrt(2.0 / 3);
        return lengthOf(linesOnSite(geometry, above, site, view, page, {}, progress).visible) / 10 /
               foreshortening;
    }

    Progress progress;
    ModelGeometry geometry = geometryOf(meshOf({box({-1, -1, -1}, {1, 3, 1})}), progress);
};

TEST_F(SunkenBlock, HasLinesDownToTheGroundAndAlongIt) {
    EXPECT_NEAR(lengthSeen({true, {UpAxis::Y}, 0}), 3 * 3 + 6 * 2, 1e-2);
}

TEST_F(SunkenBlock, ShowsAllItsLinesInAPit) {
    const Region pit{ringOf(Box2(Vec2(-3, -3), Vec2(3, 3)))};
    EXPECT_NEAR(lengthSeen({true, {UpAxis::Y}, 0, pit}), 3 * 4 + 6 * 2, 1e-2);
}

TEST_F(SunkenBlock, IsNotCutByAGroundUnderIt) {
    EXPECT_FALSE(geometryAbove(geometry, UpAxis::Y, -1, 1000, progress));
}

} // namespace
} // namespace epura::test
