#include "core/display/label_layout.hpp"
#include "tests/support/checks.hpp"

namespace epura::test {
namespace {

const Box2 labelRoom(Vec2(0, 0), Vec2(600, 400));
const Vec2 labelSize(50, 16);

LabelProblem::Area squareAbout(const Vec2& centre, double half, double detour) {
    return {{centre + Vec2(-half, -half), centre + Vec2(half, -half), centre + Vec2(half, half),
             centre + Vec2(-half, half)},
            detour};
}

TEST(LabelLayout, PutsALoneLabelRightBesideItsAnchorAndACaptionOnIt) {
    const auto places = layOutLabels({labelRoom, {{{300, 200}, labelSize}, {{100, 100}, labelSize, true}}});
    EXPECT_FALSE(places[0].value().leader);
    EXPECT_GT(places[0]->box.min().x(), 300);
    EXPECT_LT(places[0]->box.max().y(), 200);
    EXPECT_CLOSE(places[1].value().box.center(), Vec2(100, 100), 1e-12);
}

TEST(LabelLayout, SpreadsTheLabelsOfOnePointEvenInACorner) {
    for (const Vec2& anchor : {Vec2(300, 200), Vec2(2, 2)}) {
        const auto places =
            layOutLabels({labelRoom, std::vector(14, LabelProblem::Label{anchor, labelSize})});
        for (std::size_t one = 0; one < places.size(); ++one) {
            const LabelPlace place = places[one].value();
            EXPECT_TRUE(labelRoom.contains(place.box) && !place.box.contains(anchor));
            EXPECT_TRUE(place.leader ? place.leader->from == anchor && place.box.contains(place.leader->to)
                                     : place.box.exteriorDistance(anchor) < 12);
            for (std::size_t other = 0; other < one; ++other)
                EXPECT_FALSE(place.box.intersects(places[other]->box));
        }
    }
}

TEST(LabelLayout, LeavesAnAreaIfThatIsWorthTheDetour) {
    const Vec2 middle(300, 200);
    const auto gapWith = [&](double detour) {
        return layOutLabels({labelRoom, {{middle, labelSize}}, {}, {squareAbout(middle, 80, detour)}})[0]
            .value()
            .box.exteriorDistance(middle);
    };
    EXPECT_GE(gapWith(200), 80);
    EXPECT_LT(gapWith(30), 12);
}

TEST(LabelLayout, GivesNoPlaceRatherThanABadOne) {
    const Vec2 middle(300, 200);
    const auto picture = squareAbout(middle, 300, std::numeric_limits<double>::infinity());
    EXPECT_FALSE(layOutLabels({labelRoom, {{middle, labelSize}}, {}, {picture}})[0]);
}

TEST(LabelLayout, KeepsALabelWhereItWasUntilADotComesThere) {
    LabelProblem problem{labelRoom, {{{300, 200}, labelSize, false, Vec2(-31, 0)}}};
    EXPECT_CLOSE(layOutLabels(problem)[0].value().box.center(), Vec2(269, 200), 1e-12);
    problem.dots = {{269, 200}};
    EXPECT_FALSE(layOutLabels(problem)[0].value().box.contains(problem.dots[0]));
}

} // namespace
} // namespace epura::test
