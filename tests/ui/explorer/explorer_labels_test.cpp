#ifdef EPURA_EXPLORER

#include "tests/ui/explorer/explorer_fixture.hpp"
#include "ui/explorer/kind_menu.hpp"

namespace epura::test {
namespace {

TEST_F(Exploring, LabelsKeepOffEachOtherAtEveryStage) {
    for (const char* example : {"example-inside", "example-cabinet", "example-first-angle"}) {
        openExample(example);
        for (int stage = 0; stage <= onPage<StageBar>().lastStage(); ++stage) {
            toPosition(stage);
            const auto labels = placedLabels();
            EXPECT_EQ(labels.size(), onPage<DiagramOverlay>().labels().size()) << example << stage;
            for (const auto& [text, label] : labels)
                for (const auto& [otherText, other] : labels)
                    EXPECT_TRUE(text == otherText || !label.place->box.intersects(other.place->box));
        }
    }
}

TEST_F(Exploring, LabelsKeepOffTheWindowOnTheViewPlane) {
    openExample("example-inside");
    const auto labels = placedLabels();
    const View view = window.session().document().panes.back().view.general;
    for (int cell = 0; cell < 21 * 21; ++cell) {
        const Vec2 share = Eigen::Vector2i(cell % 21 - 10, cell / 21 - 10).cast<double>() / 20;
        const QPointF place = *onPage<OutsideView>().placeOf(
            pointOnPlane(view, view.window.centre() + share.cwiseProduct(view.window.size())));
        for (const auto& [text, label] : labels)
            ASSERT_FALSE(label.place->box.contains(Vec2(place.x(), place.y()))) << text.toStdString();
    }
}

TEST_F(Exploring, ALabelWithoutRoomIsNamedInTheNotice) {
    Diagram diagram;
    diagram.marks = {{{100, 50, 0}, Role::Picked, Diagram::Kind::Point, "P", Diagram::Shape::Dot}};
    diagram.areas = {{Diagram::Content::Picture, {{0, 0, 0}, {300, 0, 0}, {300, 100, 0}, {0, 100, 0}}}};
    DiagramOverlay overlay(nullptr);
    overlay.resize(300, 100);
    overlay.display(diagram, Mat4::Identity(), {}, "Lighter.");
    EXPECT_EQ(overlay.notice(), "Lighter. No room to label P.");
    overlay.display(diagram, Mat4::Identity(), {Diagram::Kind::Point}, {});
    EXPECT_EQ(overlay.notice(), "");
}

TEST_F(Exploring, EachKindOfLabelCanBeTurnedOffAndStaysOff) {
    openExample("example-inside");
    const QImage lines = outside();
    const std::size_t all = placedLabels().size();
    trigger("camera-labels-point");
    EXPECT_FALSE(placedLabels().contains("P") || placedLabels().contains("P′"));
    EXPECT_EQ(placedLabels().size(), all - 2);
    EXPECT_EQ(outside(), lines);
    EXPECT_EQ(KindMenu("camera-labels", {}, {Diagram::Kind::Axes, Diagram::Kind::Point}).off(),
              Diagram::Kinds{Diagram::Kind::Point});

    trigger("camera-labels-none");
    EXPECT_TRUE(placedLabels().empty());
    trigger("camera-labels-all");
    trigger("camera-show-volume");
    EXPECT_NE(outside(), lines);
    EXPECT_FALSE(placedLabels().contains("back plane"));
    EXPECT_FALSE(find<QAction>("camera-labels-volume").isEnabled());
}

} // namespace
} // namespace epura::test

#endif
