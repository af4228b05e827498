#pragma once

#include "tests/ui/window_fixture.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/window/workspaces.hpp"

namespace epura::test {

/// The window, with what tests of parts, sheets and documents share.
class Work : public WindowTest {
protected:
    const Document& document() { return window.session().document(); }

    void rest() {
        ASSERT_TRUE(eventually(
            [&] { return !window.session().isBusy() && window.editor().task().progress() == nullptr; }));
        settle();
    }

    /// A part "a" from x = 0 to 4, and "b" from 6 to 8.
    void openTwoParts() {
        open(folder.write(
            "two.obj",
            "o a\nv 0 0 0\nv 4 0 0\nv 4 2 0\nv 0 2 0\nv 0 0 3\nv 4 0 3\nv 4 2 3\nv 0 2 3\n" + boxFaces +
                "o b\nv 6 0 0\nv 8 0 0\nv 8 2 0\nv 6 2 0\nv 6 0 3\nv 8 0 3\nv 8 2 3\nv 6 2 3\n" + boxFaces));
        rest();
    }

    QPoint placeOf(std::size_t cell, const Vec3& point) {
        return (QPointF(pixelOf(cell, point).x(), pixelOf(cell, point).y()) / pane(cell).devicePixelRatioF())
            .toPoint();
    }

    void clickAt(std::size_t cell, const Vec3& point) {
        QTest::mouseClick(&pane(cell), Qt::LeftButton, {}, placeOf(cell, point));
        settle();
    }

    QPoint onSheet(const Vec2& place) {
        return window.workspaces().canvas().screenFromPaper().map(QPointF(place.x(), place.y())).toPoint();
    }

    void clickOnSheet(const char* view, const Vec3& point, const Vec2& offset = {0, 0}) {
        QTest::mouseClick(&window.workspaces().canvas(), Qt::LeftButton, {},
                          onSheet(window.editor().result()->views->find(view)->onPaper(point) + offset));
        rest();
    }

    std::vector<std::string> dimensionTexts() {
        std::vector<std::string> texts;
        for (const SheetDimension& dimension : window.editor().result()->sheet.dimensions)
            texts.push_back(dimension.drawn.ink.texts.front().text);
        return texts;
    }

    const std::string boxFaces =
        "f -5 -6 -7 -8\nf -4 -3 -2 -1\nf -8 -7 -3 -4\nf -6 -5 -1 -2\nf -8 -4 -1 -5\nf -7 -6 -2 -3\n";
};

} // namespace epura::test
