#include "core/projection/forms/camera_form.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/panes/pane_overlay.hpp"
#include "ui/widgets/message_bar.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace epura::test {
namespace {

class CameraModel : public WindowTest {
protected:
    void chooseForm(std::string_view name) {
        auto& box = find<QComboBox>("form");
        emit box.activated(box.findData(QString::fromUtf8(name.data(), static_cast<qsizetype>(name.size()))));
        settle();
    }

    QLineEdit& boxOf(const QString& field, int part) {
        return *find<QWidget>(field).findChildren<QLineEdit*>().at(part);
    }

    void type(const QString& field, int part, const QString& text) {
        boxOf(field, part).selectAll();
        QTest::keyClicks(&boxOf(field, part), text);
        QTest::keyClick(&boxOf(field, part), Qt::Key_Return);
        settle();
    }

    std::string objectionAt(const QString& field) {
        return find<QWidget>(field).findChild<QLabel*>("objection")->text().toStdString();
    }
};

TEST_F(CameraModel, RestatingLeavesThePictureAsItIs) {
    click(ThreePoint);
    const Vec2 before = pixelOf(ThreePoint, bounds.max());
    for (const char* form : {"general", "look-at", "photographic", "observer", "gl-frustum", "gl-perspective",
                             "three-perspective"}) {
        SCOPED_TRACE(form);
        chooseForm(form);
        EXPECT_FALSE(find<QLabel>("refusal").isVisible());
        // There and back, so that the pane shows what the form's own values give.
        QTest::keyClick(&boxOf("vup", 0), Qt::Key_Up);
        EXPECT_GT((pixelOf(ThreePoint, bounds.max()) - before).norm(), 0.1);
        QTest::keyClick(&boxOf("vup", 0), Qt::Key_Down);
        EXPECT_CLOSE(pixelOf(ThreePoint, bounds.max()), before, 1e-6);
    }
    chooseForm("");
    EXPECT_EQ(pane(ThreePoint).picture().scene.pane.view.kind, ViewKind::ThreePoint);
    EXPECT_CLOSE(pixelOf(ThreePoint, bounds.max()), before, 1e-5);
}

TEST_F(CameraModel, AFormThatCannotStateTheViewSaysWhyAndOffersOneThatItCan) {
    for (const FormInfo& form : cameraForms()) {
        SCOPED_TRACE(form.name);
        trigger("military");
        chooseForm(form.name);
        const bool able = form.name == "general" || form.name == "matrix";
        ASSERT_EQ(find<QLabel>("refusal").isVisible(), !able);
        if (!able)
            find<QPushButton>("start-over").click();
        EXPECT_FALSE(find<QLabel>("refusal").isVisible());
    }
}

TEST_F(CameraModel, AnImpossibleEntryIsMarkedAndTheLastGoodViewStays) {
    chooseForm("general");
    const View before = pane(Front).picture().view();
    type("vpn", 2, "0");
    EXPECT_THAT(objectionAt("vpn"), HasSubstr("must not be zero"));
    type("vrp", 0, "abc");
    EXPECT_THAT(objectionAt("vrp"), HasSubstr("not a number"));
    EXPECT_EQ(pane(Front).picture().view(), before);
    type("vpn", 2, "2,5");
    EXPECT_EQ(objectionAt("vpn"), "");
    EXPECT_EQ(pane(Front).picture().view().vpn, Vec3(0, 0, 2.5));
}

TEST_F(CameraModel, ADragChangesTheFields) {
    click(ThreePoint);
    chooseForm("look-at");
    type("eye", 1, "9");
    const QString before = boxOf("eye", 0).text();
    drag(ThreePoint, {40, 0});
    EXPECT_NE(boxOf("eye", 0).text(), before);
    EXPECT_NEAR(boxOf("eye", 0).text().toDouble(), pane(ThreePoint).picture().view().prp.x(), 0.06);
}

TEST_F(CameraModel, AViewOfNothingSaysSo) {
    chooseForm("general");
    type("clip", 1, "-100");
    type("clip", 0, "-50");
    EXPECT_EQ(pane(Front).findChild<PaneOverlay*>()->notice(),
              "The model lies in front of the front clipping plane.");
}

TEST_F(CameraModel, ACopiedMatrixCanBePastedIntoAnotherPane) {
    click(TwoPoint);
    trigger("copy-latex");
    click(Top);
    trigger("paste-matrix");
    EXPECT_EQ(pane(Top).title(), "Two-point perspective");
    EXPECT_CLOSE(pixelOf(Top, bounds.max()), pixelOf(TwoPoint, bounds.max()), 1);
    trigger("copy-glm");
    EXPECT_THAT(QGuiApplication::clipboard()->text().toStdString(), HasSubstr("glm::frustum"));
    QGuiApplication::clipboard()->setText("1 2 3");
    trigger("paste-matrix");
    EXPECT_THAT(find<MessageBar>().text().toStdString(), HasSubstr("3 numbers, not 16"));
}

} // namespace
} // namespace epura::test
