#include "core/drawing/symbols.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"
#include "tests/support/lettering.hpp"

#include <gtest/gtest.h>

namespace epura::test {
namespace {

TEST(Typeface, WidthsAndBoundsAreThoseOfTheShapedText) {
    for (const char* words : {"111.1", "2× Ø9 ±0.05", "AVATAR Type", "WWW iii", "12'-6 1/2\"",
                              "Träger, größer 45°", "Опора вала", "gypsy", "ÅÉ"}) {
        for (const double degrees : {0, 90}) {
            const Text text{words, {40, 70}, 3.5, Text::Middle, degrees};
            const Lettering lettering = letteringOf(text);
            EXPECT_NEAR(widthOf(words, text.height), lettering.width, 1e-9) << words;
            EXPECT_TRUE(grown(boundsOf(text), 1e-9).contains(lettering.ink)) << words;
            EXPECT_LT((boundsOf(text).sizes() - lettering.ink.sizes()).maxCoeff(), 1) << words;
        }
    }
}

TEST(Symbols, EachIsFoundAmongOtherCharacters) {
    for (const StrokedSymbol& symbol : strokedSymbols())
        EXPECT_EQ(withSymbolsSpelled("Ø6 – " + std::string(symbol.character) + " 2"),
                  "Ø6 – " + std::string(symbol.word) + " 2");
}

TEST(Typeface, AnIdeographIsASquareOfTheFontsSize) {
    EXPECT_NEAR(widthOf("軸受", 3.5), 2 * fontSizeFor(3.5), 1e-9);
}

} // namespace

} // namespace epura::test
