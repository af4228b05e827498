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

/// Placing dimensions measures many thousands of texts, so these first characters are found without a search.
constexpr char32_t tabledCharacters = 256;

/// For each of those and one more, the place in a list of the first entry that does not come before it.
template <class List, class Entry>
constexpr auto startsIn(const List& list, char32_t Entry::*key) {
    std::array<std::ptrdiff_t, tabledCharacters + 1> starts{};
    for (char32_t character = 0; character < starts.size(); ++character)
        starts[character] = std::ranges::lower_bound(list, character, {}, key) - list.begin();
    return starts;
}

constexpr auto glyphStarts = startsIn(glyphMetrics, &GlyphMetrics::character);
constexpr auto kerningStarts = startsIn(kerningPairs, &KerningPair::first);

/// The stretch of a list that has a character's entries, if any does.
template <class List>
auto entriesNear(char32_t character, const List& list, std::span<const std::ptrdiff_t> starts) {
    return character < tabledCharacters
               ? std::span(list.begin() + starts[character], list.begin() + starts[character + 1])
               : std::span(list.begin() + starts.back(), list.end());
}

/// Null if the typeface lacks it.
const GlyphMetrics* findGlyph(char32_t character) {
    const auto near = entriesNear(character, glyphMetrics, glyphStarts);
    const auto found = std::ranges::lower_bound(near, character, {}, &GlyphMetrics::character);
    return found != near.end() && found->character == character ? &*found : nullptr;
}

GlyphMetrics metricsOf(char32_t character) {
    constexpr int ideographicDescent = unitsPerEm * 12 / 100;
    const GlyphMetrics* found = findGlyph(character);
    return found != nullptr
               ? *found
               : GlyphMetrics{character, unitsPerEm, unitsPerEm - ideographicDescent, -ideographicDescent};
}

int kerningOf(char32_t first, char32_t second) {
    const auto near = entriesNear(first, kerningPairs, kerningStarts);
    const auto found = std::partition_point(near.begin(), near.end(), [&](const KerningPair& pair) {
        return std::tie(pair.first, pair.second) < std::tie(first, second);
    });
    return found != near.end() && found->first == first && found->second == second ? found->shift : 0;
}

struct TextMetrics {
    double advance = 0;
    int top = 0, bottom = 0;
};

TextMetrics metricsOf(std::string_view text) {
    TextMetrics whole;
    char32_t before = 0;
    for (const char32_t character : codePointsOf(text)) {
        const GlyphMetrics glyph = metricsOf(character);
        whole = {whole.advance + glyph.advance + kerningOf(std::exchange(before, character), character),
                 std::max(whole.top, glyph.top), std::min(whole.bottom, glyph.bottom)};
    }
    return whole;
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
    return metricsOf(text).advance * height / capitalUnits;
}

Box2 boundsOf(const Text& text) {
    const TextMetrics metrics = metricsOf(text.text);
    const double top = std::max(1.0, metrics.top / capitalUnits); // In capitals.
    const double bottom = metrics.bottom / capitalUnits;
    const double width = metrics.advance * text.height / capitalUnits;
    const Vec2 along = pageDirection(text.degrees);
    const Vec2 start = text.place - text.shareBefore() * width * along;
    Box2 box;
    for (const double length : {0.0, width})
        for (const double drop : {-bottom, -top})
            box.extend(start + length * along + drop * text.height * quarterTurned(along));
    return box;
}

} // namespace epura
