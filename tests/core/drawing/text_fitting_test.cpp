#include "core/drawing/text_fitting.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/lettering.hpp"

namespace epura::test {
namespace {

void expectAllTextOnPage(const Drawing& drawing) {
    forEachText(drawing, [&](const Text& text) {
        EXPECT_TRUE(Box2(Vec2::Zero(), drawing.size).contains(letteringOf(text).ink)) << text.text;
    });
}

TEST(TextFitting, WrapsOrShrinksAndLosesNothing) {
    const Vec2 room(47, 14);
    EXPECT_EQ(fitText("Bracket", 3.5, room).height, 3.5);
    const Paragraph wrapped = fitText("Bearing block for the left axle", 3.5, room);
    EXPECT_EQ(wrapped.lines, (std::vector<std::string>{"Bearing block for the", "left axle"}));
    for (const std::string& text :
         {std::string(300, 'W'), std::string("ÄÖÜäöüßÄÖÜäöüßÄÖÜäöüßÄÖÜäöüßÄÖÜäöüßÄÖÜäöüßÄÖÜäöüß")}) {
        const auto [lines, height] = fitText(text, 3.5, room);
        std::string joined;
        for (const std::string& line : lines) {
            EXPECT_LE(letteringOf({line, {0, 0}, height}).width, room.x() + 0.01);
            joined += line;
        }
        EXPECT_EQ(joined, text);
        EXPECT_LE(height * (linePitch * static_cast<double>(lines.size() - 1) + 1), room.y());
    }
}

TEST(TextFitting, TextIsBroughtBackOntoThePage) {
    Drawing drawing{"", {100, 50}, {}, {Layer()}};
    drawing.frame[0].texts = {{"Far away", {-500, 900}},
                              {std::string(90, 'M'), {50, 25}},
                              {"Upright and too long for the page", {1, 10}, 5, Text::Middle, 90}};
    keepTextOnPage(drawing);
    expectAllTextOnPage(drawing);
    EXPECT_EQ(drawing.frame[0].texts[0].height, 3.5);
}

TEST(TextFitting, ALevelMarkInFeetHasRoomBesideItsBuilding) {
    Document document = documentShowing("front");
    document.units = Unit::Inch;
    document.page.preset = Preset::Building;
    const Plotted plotted({box({0, -6, 0}, {400, 0, 300}), box({0, 121.75, 0}, {400, 127.75, 300}),
                           box({0, 250, 0}, {400, 256, 300})},
                          document);
    expectAllTextOnPage(plotted.drawn.drawing);
    const std::vector<Text>& texts = plotted.drawn.drawing.frame.at(0).texts;
    const auto mark = std::find_if(texts.begin(), texts.end(),
                                   [](const Text& text) { return text.text == "+10'-7 3/4\""; });
    ASSERT_NE(mark, texts.end());
    EXPECT_LT(letteringOf(*mark).ink.max().x(),
              project(plotted.drawn.views[0].paperFromModel, Vec3::Zero()).x() - 4);
}

} // namespace
} // namespace epura::test
