#include "tests/ui/window_fixture.hpp"
#include "ui/window/render_dialog.hpp"

#include <QPushButton>

namespace epura::test {
namespace {

class Rendering : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        window.session().edit([](Document& next) { next.page.pixels = Vec2(600, 200); });
        trigger("render");
        waitForPicture();
    }

    const StillJob& job() { return find<RenderDialog>().job(); }

    QImage waitForPicture() {
        EXPECT_TRUE(eventually([&] { return job().isIdle(); }));
        return job().picture();
    }

    QImage pictureAfter(const std::function<void(Document&)>& change) {
        window.session().edit(change);
        return waitForPicture();
    }
};

TEST_F(Rendering, APreviewFollowsTheCameraAndTheFullPictureWaitsToBeAskedFor) {
    const QImage first = job().picture();
    EXPECT_EQ(first.size(), QSize(480, 160));
    EXPECT_GT(std::abs(first.pixelColor(240, 80).lightness() - first.pixelColor(5, 5).lightness()), 15);
    EXPECT_NE(pictureAfter([](Document& next) { next.choose(next.active, namedView("two-point")); }), first);
    EXPECT_EQ(job().finished(), nullptr);
    EXPECT_FALSE(find<QPushButton>("save-still").isEnabled());

    find<QPushButton>("start-still").click();
    EXPECT_EQ(waitForPicture().size(), QSize(600, 200));
    settle();
    EXPECT_TRUE(find<QPushButton>("save-still").isEnabled());
    pictureAfter([](Document& next) { next.still.sky = SkyKind::Overcast; });
    EXPECT_EQ(job().finished(), nullptr);
}

TEST_F(Rendering, AFinishedPictureIsDevelopedAgainWithoutTracing) {
    find<QPushButton>("start-still").click();
    const QColor plain = waitForPicture().pixelColor(5, 5);
    const TracedStillPtr traced = job().finished();
    ASSERT_NE(traced, nullptr);
    const auto cornerWith = [&](const Development& development) {
        return pictureAfter([&](Document& next) { next.still.development = development; }).pixelColor(5, 5);
    };
    EXPECT_LT(cornerWith({.exposure = -1}).lightness(), plain.lightness() - 20);
    EXPECT_GT(cornerWith({.whiteBalance = 3000}).blue(), plain.blue() + 20);
    EXPECT_LT(cornerWith({.vision = Vision::Eye, .adaptation = 1e5}).lightness(), 30);
    EXPECT_EQ(job().finished(), traced);
}

TEST_F(Rendering, ALensThatCannotBeUsedSaysWhy) {
    EXPECT_TRUE(
        pictureAfter([](Document& next) { next.still.optics.kind = OpticsKind::DoubleGauss; }).isNull());
    EXPECT_THAT(job().failure().toStdString(), HasSubstr("needs a perspective"));
    EXPECT_FALSE(pictureAfter([](Document& next) { next.still.optics = {}; }).isNull());
    EXPECT_TRUE(job().failure().isEmpty());
}

} // namespace
} // namespace epura::test
