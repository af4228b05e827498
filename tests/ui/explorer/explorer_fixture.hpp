#pragma once

#include "tests/ui/window_fixture.hpp"
#include "ui/explorer/diagram_overlay.hpp"
#include "ui/explorer/explorer.hpp"
#include "ui/explorer/stage_bar.hpp"
#include "ui/session/preferences.hpp"

#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTabWidget>
#include <QToolButton>

namespace epura::test {

class Exploring : public WindowTest {
protected:
    void TearDown() override { preferences().remove("explorer"); }

    /// On the tab that is on show.
    template <class Widget>
    Widget& onPage(const QString& name = {}) {
        auto* widget = find<QTabWidget>("explored").currentWidget()->findChild<Widget*>(name);
        if (widget == nullptr)
            throw std::runtime_error("the page has no " + name.toStdString());
        return *widget;
    }

    void toPosition(double position) {
        QSlider& slider = onPage<QSlider>("stage");
        slider.setValue(qRound(position * slider.pageStep()));
    }

    /// Winds the clock of Play on, to a share of its run.
    void windPlayTo(double share) {
        auto& clock = onPage<QVariantAnimation>("playing");
        clock.setCurrentTime(qRound(share * clock.duration()));
    }

    /// The labels that have a place, by their text.
    std::map<QString, DiagramOverlay::Label> placedLabels() {
        outside();
        std::map<QString, DiagramOverlay::Label> labels;
        for (const DiagramOverlay::Label& label : onPage<DiagramOverlay>().labels())
            if (label.place)
                labels.emplace(label.text, label);
        return labels;
    }

    void openExample(const QString& name) {
        trigger(name);
        finishLoading();
    }

    QImage outside() {
        EXPECT_TRUE(
            eventually([&] { return !find<Explorer>().isPreparing() && !onPage<OutsideView>().isBehind(); }));
        return onPage<OutsideView>().grabFramebuffer();
    }

    void toLastStage() { onPage<QSlider>("stage").setValue(onPage<QSlider>("stage").maximum()); }

    /// Which of the cube's red, green and blue faces a pixel shows; 3 for none.
    static int faceOf(const QColor& colour) {
        return colour.hsvSaturation() > 50 ? (colour.hue() + 60) / 120 % 3 : 3;
    }

    static int facePixelsOf(const QImage& image) {
        int count = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                count += faceOf(image.pixelColor(x, y)) == 1 ? 1 : 0;
        return count;
    }

    /// The share of the pane's coloured pixels that the explorer, seen from the front, shows otherwise.
    double disagreementWithThePane() {
        toLastStage();
        onPage<QToolButton>("Front").click();
        const QImage last = outside();
        const QImage seen = pane(0).grabFramebuffer();
        // Two corners fix the offset and the one scale between the two pictures.
        const auto inExplorer = [&](const Vec3& point) {
            const QPointF place = *onPage<OutsideView>().placeOf(point);
            return Vec2(place.x(), place.y());
        };
        const Vec3 one(-1, 0, 1);
        const Vec3 other(1, 2, -1);
        const double scale =
            (inExplorer(one) - inExplorer(other)).norm() / (pixelOf(0, one) - pixelOf(0, other)).norm();
        int coloured = 0;
        int differing = 0;
        for (int y = 0; y < seen.height(); ++y) {
            for (int x = 0; x < seen.width(); ++x) {
                const Vec2 there = inExplorer(one) + scale * (Vec2(x + 0.5, y + 0.5) - pixelOf(0, one));
                if (const int face = faceOf(seen.pixelColor(x, y)); face < 3) {
                    ++coloured;
                    differing += faceOf(last.pixelColor(static_cast<int>(there.x()),
                                                        static_cast<int>(there.y()))) != face
                                     ? 1
                                     : 0;
                }
            }
        }
        EXPECT_GT(coloured, 1000);
        return static_cast<double>(differing) / coloured;
    }
};

} // namespace epura::test
