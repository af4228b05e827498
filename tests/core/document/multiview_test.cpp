#include "core/document/document.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/export/svg/svg_writer.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {
namespace {

TEST(Multiview, ArrangesViewsByItsMethod) {
    Document document;
    document.showLayout(Layout::Multiview);
    const auto names = [&] {
        std::vector<std::string_view> shown;
        for (const PaneId pane : document.arrangement().panes)
            shown.push_back(principalName(document.panes[pane].view).value_or("pictorial"));
        return shown;
    };
    EXPECT_THAT(names(), testing::ElementsAre("right", "front", "pictorial", "top"));
    document.method = Method::ThirdAngle;
    EXPECT_THAT(names(), testing::ElementsAre("top", "pictorial", "front", "right"));
}

TEST(Multiview, StaysAlignedThroughPanAndZoom) {
    const BoundingHull hull(std::vector<Vec3>{{0, 0, 0}, {4, 1, 9}});
    const ViewContext context{hull, UpAxis::Y, 1.4};
    Document document;
    document.showLayout(Layout::Multiview);
    const std::vector<PaneId> panes = document.arrangement().panes;
    const auto place = [&](std::size_t cell) {
        return project(normalization(makeView(document.viewOf(panes[cell], hull), context)), {3, 0.2, 7});
    };
    for (const std::size_t cell : {0, 1, 3}) {
        EXPECT_NEAR(place(1).x(), place(3).x(), 1e-12);
        EXPECT_NEAR(place(1).y(), place(0).y(), 1e-12);
        const ViewSpec view = document.viewOf(panes[cell], hull);
        document.steer(panes[cell], zoomed(panned(view, context, {0.1, 0.2}), context, {0.3, -0.1}, 1.7));
    }
    document.choose(panes[0], namedView("left"));
    EXPECT_NEAR(place(1).x(), place(3).x(), 1e-12);
    EXPECT_NEAR(place(1).y(), place(0).y(), 1e-12);
}

} // namespace
} // namespace epura::test
