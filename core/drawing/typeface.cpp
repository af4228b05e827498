#include "core/drawing/typeface.hpp"

#include "core/base/text.hpp"
#include "core/drawing/pens.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// In the font's own units, upwards from the baseline.

struct GlyphMetrics {
    char32_t character;
    int advance, top, bottom;
};

struct KerningPair {
    char32_t first, second;
    int shift;
};

#include "core/drawing/typeface_metrics.generated.inc"

/// Null if the typeface lacks it.
const GlyphMetrics* findGlyph(char32_t character) {
    const auto* found =
        std::partition_point(glyphMetrics.begin(), glyphMetrics.end(),
                             [&](const GlyphMetrics& glyph) { return glyph.character < character; });
    return found != glyphMetrics.end() && found->character == character ? found : nullptr;
}

GlyphMetrics metricsOf(char32_t character) {
    constexpr int ideographicDescent = unitsPerEm * 12 / 100;
    const GlyphMetrics* found = findGlyph(character);
    return found != nullptr
               ? *found
               : GlyphMetrics{character, unitsPerEm, unitsPerEm - ideographicDescent, -ideographicDescent};
}

int kerningOf(char32_t first, char32_t second) {
    const auto* found =
        std::partition_point(kerningPairs.begin(), kerningPairs.end(), [&](const KerningPair& pair) {
            return std::tie(pair.first, pair.second) < std::tie(first, second);
        });
    return found != kerningPairs.end() && found->first == first && found->second == second ? found->shift : 0;
}

/// A capital's height over the font's size: between Liberation Sans's 0.69 and Arial's 0.72, since either may
/// show an SVG.
constexpr double capitalShare = 0.7;
constexpr double capitalUnits = capitalShare * unitsPerEm;

} // namespace

bool isInTypeface(char32_t character) {
    return findGlyph(character) != nullptr;
}

double fontSizeFor(double height) {
    return height / capitalShare;
}

double widthOf(std::string_view text, double height) {
    double units = 0;
    char32_t before = 0;
    for (const char32_t character : codePointsOf(text))
        units += metricsOf(character).advance + kerningOf(std::exchange(before, character), character);
    return units * height / capitalUnits;
}

Box2 boundsOf(const Text& text) {
    double top = 1; // In capitals.
    double bottom = 0;
    for (const char32_t character : codePointsOf(text.text)) {
        top = std::max(top, metricsOf(character).top / capitalUnits);
        bottom = std::min(bottom, metricsOf(character).bottom / capitalUnits);
    }
    const double width = widthOf(text.text, text.height);
    const Vec2 along = pageDirection(text.degrees);
    const Vec2 start = text.place - text.shareBefore() * width * along;
    Box2 box;
    for (const double length : {0.0, width})
        for (const double drop : {-bottom, -top})
            box.extend(start + length * along + drop * text.height * quarterTurned(along));
    return box;
}

} // namespace epura
