#include "core/display/picker.hpp"
#include "core/document/document_file.hpp"
#include "core/document/history.hpp"
#include "core/document/json_archive.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "core/projection/navigation/walking.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

TEST(Walking, KeepsTheEyesHeightAndVerticalsUpright) {
    const BoundingHull hull(std::vector<Vec3>{{0, 0, 0}, {10, 8, 6}});
    const ViewContext context{hull, UpAxis::Z, 1.5};
    ViewSpec spec = standingAt({}, {2, 1, 1.6}, {2, 5, 0}, context);
    spec = walked(spec, context, {0.5, 2});
    EXPECT_CLOSE(makeView(spec, context).prp, Vec3(2.5, 3, 1.6), 1e-9);
    const View looking = makeView(lookedAround(spec, context, {0.3, 0.2}), context);
    EXPECT_CLOSE(looking.prp, Vec3(2.5, 3, 1.6), 1e-9);
    EXPECT_EQ(looking.vpn.z(), 0);
    EXPECT_LT(looking.vpn.x(), 0);
}

TEST(Walking, TheViewTurnsAboutThePivotAndBlendsFromEndToEnd) {
    const BoundingHull hull(std::vector<Vec3>{{0, 0, 0}, {10, 8, 6}});
    const ViewContext context{hull, UpAxis::Y, 1.5};
    const auto pictureOf = [](const View& view, const Vec3& point) -> Vec2 {
        return project(normalization(view), point).head<2>();
    };
    const Vec3 pivot(9, 7, 1);
    for (const char* name : {"isometric", "three-point"}) {
        const ViewSpec before = pinned(namedView(name), context);
        const ViewSpec after =
            turnedAbout(pivot, before, dragged(before, context, {0, 0}, {0.2, 0.1}), context);
        EXPECT_CLOSE(pictureOf(makeView(after, context), pivot), pictureOf(makeView(before, context), pivot),
                     1e-9);
    }
    const View from = makeView(namedView("cabinet"), context);
    const View to = makeView(namedView("two-point"), context);
    EXPECT_CLOSE(pictureOf(blend(from, to, 0, hull), pivot), pictureOf(from, pivot), 1e-3);
    EXPECT_CLOSE(pictureOf(blend(from, to, 1, hull), pivot), pictureOf(to, pivot), 1e-9);
}

} // namespace
} // namespace epura::test
