#include "core/document/outputs.hpp"
#include "tests/ui/sheet_fixture.hpp"

namespace epura::test {
namespace {

bool hasLayer(const PlacedView& view, LineClass wanted) {
    return std::any_of(view.traced.layers.begin(), view.traced.layers.end(),
                       [&](const Layer& layer) { return layer.lineClass == wanted && layer.hasLines(); });
}

double hatchedArea(const PlacedView& view) {
    double area = 0;
    for (const Layer& layer : view.traced.layers)
        for (const Area& region : layer.areas)
            area += areaOf(region.region);
    return area / view.pagePerUnit / view.pagePerUnit;
}

TEST_F(Finishing, ADraggedViewTakesItsDimensionsAndItsAlignedViewsAlong) {
    begin(plate(), With);
    const auto before = window.editor().result();
    dragOnSheet(front(70, 10), {8, 5});
    EXPECT_EQ(undoText(), "Undo Move View");
    const auto moveOf = [&](const std::string& name) -> Vec2 {
        return view(name).box.min() - before->views->find(name)->box.min();
    };
    EXPECT_CLOSE(moveOf("front"), Vec2(8, 5), pixel);
    EXPECT_CLOSE(moveOf("top"), Vec2(moveOf("front").x(), 0), 1e-9);
    EXPECT_CLOSE(moveOf("left"), Vec2(0, moveOf("front").y()), 1e-9);
    EXPECT_CLOSE(moveOf("isometric"), Vec2(0, 0), 1e-9);
    ASSERT_EQ(words().size(), before->sheet.dimensions.size());
    for (const SheetDimension& old : before->sheet.dimensions)
        EXPECT_CLOSE(drawn().dimensionOf(SheetItem::of(old))->drawn.linePlace,
                     Vec2(old.drawn.linePlace + moveOf(old.dimension.view)), 1e-6);

    const Vec2 top = view("top").box.min();
    dragOnSheet(view("top").onPaper({70, 60, 5}), {20, 9});
    EXPECT_NEAR(view("top").box.min().x(), top.x(), 1e-9);
    EXPECT_NEAR(view("top").box.min().y(), top.y() + 9, pixel);

    chooseInMenu({30, 270}, "arrange");
    EXPECT_CLOSE(moveOf("front"), Vec2(0, 0), 1e-9);
}

TEST_F(Finishing, NoDragDrawsTheViewsAgainAndTheSheetIsAsIfOneHad) {
    begin(plate(), With);
    const auto definition = drawn().views->definition; // Drawing the views makes a new one.
    for (const Vec2& by : {Vec2(8, 5), Vec2(-3, 2)}) {
        dragOnSheet(front(70, 10), by);
        EXPECT_EQ(drawn().views->definition, definition);
    }
    Document document = window.session().document();
    Progress progress;
    const DrawnSheet fresh = drawSheet(*window.session().model(), document, 0, progress);
    for (const PlacedView& again : fresh.views.views)
        EXPECT_CLOSE(view(again.spec.name).box.min(), again.box.min(), 1e-9);
    ASSERT_EQ(fresh.sheet.dimensions.size(), drawn().sheet.dimensions.size());
    for (const SheetDimension& again : fresh.sheet.dimensions)
        EXPECT_CLOSE(drawn().dimensionOf(SheetItem::of(again))->drawn.linePlace, again.drawn.linePlace, 1e-6);
}

TEST_F(Finishing, AViewDraggedOverAnotherIsMarkedAndThePaperHoldsStill) {
    begin(plate());
    const auto onScreen = [&] { return canvas().mapToGlobal(onSheet({100, 100})); };
    const QPoint before = onScreen();
    dragOnSheet(view("isometric").box.center(), front(58, 30) - view("isometric").box.center());
    EXPECT_THAT(drawn().sheet.warnings, testing::Contains("the view isometric runs over the view front"));
    EXPECT_EQ(onScreen(), before);
}

TEST_F(Finishing, AViewsMenuSetsItsScaleItsLinesAndItsCrop) {
    begin(plate());
    const auto onTop = [&] { return view("top").box.center(); };
    ASSERT_TRUE(hasLayer(view("top"), LineClass::Hidden) && hasLayer(view("top"), LineClass::Tangent));
    chooseInMenu(onTop(), "hidden");
    chooseInMenu(onTop(), "tangent");
    EXPECT_FALSE(hasLayer(view("top"), LineClass::Hidden) || hasLayer(view("top"), LineClass::Tangent));
    EXPECT_TRUE(hasLayer(view("left"), LineClass::Hidden) && hasLayer(view("left"), LineClass::Tangent));

    chooseInMenu(onTop(), "scale-1:2");
    EXPECT_NEAR(view("top").box.sizes().x(), 58, 1e-6);
    EXPECT_NEAR(view("front").box.sizes().x(), 116, 1e-6);
    doubleClick(fieldOf(TextField::Caption, "top"));
    EXPECT_EQ(find<QLineEdit>("edit-text").text(), "Top (1:2)");
    trigger("escape");

    chooseInMenu(front(70, 10), "crop");
    clicks({front(-5, -5), front(70, 65)});
    EXPECT_NEAR(view("front").box.sizes().x(), 70, pixel);
    EXPECT_EQ(view("front").rounds.size(), 2 + 2); // Two corners, and the two small holes.
    EXPECT_EQ(view("front").tears.size(), 1);
    chooseInMenu(front(30, 30), "uncrop");
    EXPECT_NEAR(view("front").box.sizes().x(), 116, 1e-6);
}

TEST_F(Finishing, AScaleThatDoesNotFitShowsWhatOverflows) {
    begin(plate());
    doubleClick(fieldOf(TextField::Scale));
    type("text", "5:1");
    enter();
    EXPECT_EQ(window.editor().failure(), "");
    EXPECT_NEAR(view("front").box.sizes().x(), 5 * 116, 1e-6);
    EXPECT_THAT(drawn().sheet.warnings, testing::ElementsAre(HasSubstr("5:1 does not fit on A3")));
    ASSERT_FALSE(drawn().sheet.overflows.empty());
    const QColor tinted = canvas().grab().toImage().pixelColor(onSheet(front(10, 30)));
    EXPECT_GT(tinted.red() - tinted.green(), 30);
}

TEST_F(Finishing, AnAuxiliaryViewLinesUpWithItsParentAndSlidesAlongThat) {
    begin(extruded({{0, 0}, {60, 0}, {60, 10}, {20, 40}, {0, 40}}, 10));
    take("auxiliary");
    clicks({view("top").onPaper({40, 25, 5})});
    // The slope's normal is (3, 4, 0) / 5, and the page's y runs down.
    const auto offLine = [&] {
        return cross(Vec2(0.6, -0.8), view("auxiliary-A").onPaper({60, 10, 10}) - front(60, 10));
    };
    EXPECT_NEAR(offLine(), 0, 1e-6);
    EXPECT_NEAR((view("auxiliary-A").onPaper({60, 10, 10}) - view("auxiliary-A").onPaper({20, 40, 10}))
                    .dot(Vec2(0.8, 0.6)),
                50, 1e-6);
    const Vec2 anchor = view("auxiliary-A").anchor;
    dragOnSheet(anchor, {10, 0});
    EXPECT_NEAR(offLine(), 0, 1e-6);
    EXPECT_NEAR((view("auxiliary-A").anchor - anchor).norm(), 6, pixel);
    dragOnSheet(view("auxiliary-A").anchor, {10, 0}, Qt::ShiftModifier);
    EXPECT_NEAR(std::abs(offLine()), 8, pixel);
}

// The holes are polygons, which a plane through two of their corners cuts at their full width.

TEST_F(Finishing, ACuttingLineGivesAFullSectionBesideTheOthers) {
    begin(plate());
    take("section");
    clicks({front(-8, 30.8), front(124, 31.5), front(60, -15)});
    EXPECT_EQ(undoText(), "Undo Add Section");
    const PlacedView& section = view("section-A");
    EXPECT_CLOSE(section.toViewer(), Vec3(0, 1, 0), 1e-9);
    EXPECT_NEAR(hatchedArea(section), (116 - 8) * 10, 0.01);
    EXPECT_NEAR(section.onPaper({90, 30, 0}).x(), front(90, 30).x(), 1e-6);
    EXPECT_GT(section.box.min().y(), view("front").box.max().y()); // In first angle, where its arrows point.
    EXPECT_THAT(drawn().sheet.warnings, testing::IsEmpty());
}

TEST_F(Finishing, AnOffsetSectionRunsThroughSeveralHolesAndShowsNoStep) {
    begin(plate());
    take("offset-section");
    clicks({front(20, 15), front(50, 45), front(90, 30), front(60, -15)});
    const PlacedView& section = view("section-A");
    EXPECT_NEAR(hatchedArea(section), (116 - 8) * 10 - 2 * 2.5 * 6, 0.01);
    for (const auto& [from, to] : section.straightLines(LineClass::Tangent))
        for (const double jog : {35, 70})
            EXPECT_GT(std::abs(from.x() - front(jog, 0).x()) + std::abs(to.x() - front(jog, 0).x()), 0.1);
}

TEST_F(Finishing, AHalfSectionCutsOneSideOfItsCentre) {
    begin(revolved({{10, 0}, {30, 0}, {30, 10}, {10, 10}, {10, 0}}, 48));
    take("half-section");
    clicks({front(0, 0), front(38, 1), front(20, -20)});
    const PlacedView& section = view("section-A");
    EXPECT_NEAR(hatchedArea(section), 20 * 10, 0.01);
    EXPECT_NEAR(section.box.sizes().x(), 60, 1e-6);
    for (const Layer& layer : section.traced.layers)
        for (const Area& area : layer.areas)
            EXPECT_NEAR(boundsOf(area.region).min().x(), front(10, 0).x(), 1e-3);

    // Only one side of the bore is drawn, so its diameter has one arrow.
    take("dimension");
    clicks({view("section-A").onPaper({10, 0, 5}), view("section-A").onPaper({5, 0, 22})});
    EXPECT_EQ(reading("Ø20").drawn.ink.areas.size(), 1);
}

TEST_F(Finishing, ABrokenViewIsShorterAndStillReadsItsWholeLength) {
    begin(plate(), With);
    take("break");
    clicks({front(56, 8), front(82, 8)});
    for (const char* name : {"front", "top"}) {
        EXPECT_NEAR(view(name).box.sizes().x(), 116 - 26 + 0.035 * 90, 2 * pixel);
        EXPECT_EQ(view(name).tears.size(), 2);
    }
    EXPECT_NEAR(view("top").onPaper({90, 30, 0}).x(), front(90, 30).x(), 1e-6);
    EXPECT_THAT(words(), testing::IsSupersetOf({"116", "Ø8 THRU"}));
    EXPECT_FALSE(reading("116").drawn.showsValue);
    chooseInMenu(front(30, 30), "unbreak");
    EXPECT_NEAR(view("front").box.sizes().x(), 116, 1e-6);
}

TEST_F(Finishing, ADetailIsTwoClicks) {
    begin(plate());
    take("detail");
    clicks({front(20, 15), front(26, 15)});
    EXPECT_EQ(view("detail-A").scale, 5);
    EXPECT_NEAR(view("detail-A").box.sizes().x(), 5 * 12, 10 * pixel);
}

TEST_F(Finishing, ASlantedEdgeGivesTheAuxiliaryViewInWhichItsFaceIsMeasuredTrue) {
    begin(extruded({{0, 0}, {60, 0}, {60, 10}, {20, 40}, {0, 40}}, 30));
    take("auxiliary");
    clicks({front(40, 25)});
    EXPECT_CLOSE(view("auxiliary-A").toViewer(), Vec3(0.6, 0.8, 0), 1e-6);
    take("dimension");
    const auto on = [&](const Vec3& point) { return view("auxiliary-A").onPaper(point); };
    clicks({on({40, 25, 30}), on({40, 25, 42})}); // The slope's edge, which the outline runs on from.
    clicks({on({0, 40, 15}), on({-14, 40, 15})});
    EXPECT_THAT(words(), testing::ElementsAre("50", "30"));
}

TEST_F(Finishing, ASectionOfAnAssemblyLeavesItsBoltsUncut) {
    beginAssembly();
    take("section");
    clicks({view("top").onPaper({10, 15, 19}), view("top").onPaper({50, 15, 19}),
            view("top").onPaper({30, -9, 19})});
    const double whole = hatchedArea(view("section-A"));
    chooseInMenu(view("section-A").onPaper({30, 15, 5}), "uncut-3");
    // Each has a head of Ø10 × 4 and a shank of Ø6 × 19.
    EXPECT_NEAR(whole - hatchedArea(view("section-A")), 2 * (10 * 4 + 6 * 19), 0.5);
}

TEST_F(Finishing, APulledPartTakesAlongWhatSitsInIt) {
    beginAssembly();
    chooseInMenu(view("isometric").box.center(), "exploded");
    const std::vector<Vec3> before = view("isometric").exploded->moves;
    dragOnSheet(view("isometric").onPaper(Vec3(30, 8, 15) + before[1]), {0, -5});
    const std::vector<Vec3>& after = view("isometric").exploded->moves;
    EXPECT_GT(after[1].z(), before[1].z() + 1);
    EXPECT_CLOSE(Vec3(after[2] - before[2]), Vec3(after[1] - before[1]), 1e-9);
    EXPECT_EQ(after[0], before[0]);
}

TEST_F(Finishing, ThePanesExplosionReachesThePictorialAlone) {
    beginAssembly();
    trigger("sheet");
    window.session().edit([](Document& edited) { edited.parts.explode = 1; });
    rest();
    trigger("sheet");
    ASSERT_TRUE(eventually([&] { return window.editor().isCurrent(); }));
    EXPECT_TRUE(view("isometric").exploded && !view("front").exploded);
    EXPECT_THAT(words(), testing::IsSupersetOf({"60", "30", "23"}));
}

TEST_F(Finishing, APartOfAnExplodedViewIsDraggedAlongItsWayOut) {
    beginAssembly();
    ASSERT_EQ(drawn().sheet.partsList.size(), 3);
    chooseInMenu(view("isometric").box.center(), "exploded");
    const std::vector<Vec3> before = view("isometric").exploded->moves;
    const Vec2 shank = view("isometric").onPaper(Vec3(10, 18, 6) + before[2]);
    dragOnSheet(shank, {7, -6});
    EXPECT_EQ(undoText(), "Undo Pull Part");
    const std::vector<Vec3>& after = view("isometric").exploded->moves;
    EXPECT_CLOSE(Vec3(after[2] - before[2]), Vec3(0, 0, 6 / view("isometric").scale),
                 pixel / view("isometric").scale);
    EXPECT_EQ(after[3], before[3]);

    take("dimension");
    const std::size_t count = words().size();
    clicks({view("isometric").onPaper({30, 0, 0}), view("isometric").onPaper({30, 0, -8})});
    EXPECT_EQ(words().size(), count);
    EXPECT_THAT(words(), testing::IsSupersetOf({"60", "30", "23"}));
}

} // namespace
} // namespace epura::test
