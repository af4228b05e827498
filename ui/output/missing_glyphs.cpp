#include "ui/output/missing_glyphs.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"
#include "ui/output/drawing_painter.hpp"

#include <QGlyphRun>
#include <QTextLayout>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace epura {
namespace {

std::set<char32_t> charactersBeyondTypeface(std::span<const Drawing> pages) {
    std::set<char32_t> characters;
    for (const Drawing& page : pages)
        forEachText(page, [&](const Text& text) {
            for (const char32_t character : codePointsOf(text.text))
                if (!text.isStroked && !isInTypeface(character))
                    characters.insert(character);
        });
    return characters;
}

/// Laying it out tries every fallback font, as painting does. Glyph 0 of a font is its empty box.
bool anyFontHas(char32_t character) {
    QTextLayout layout(QString::fromUcs4(&character, 1), letteringFont());
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    const QList<QGlyphRun> runs = layout.glyphRuns();
    return std::none_of(runs.begin(), runs.end(),
                        [](const QGlyphRun& run) { return run.glyphIndexes().contains(0); });
}

} // namespace

bool needsOtherFonts(std::span<const Drawing> pages) {
    return !charactersBeyondTypeface(pages).empty();
}

std::vector<std::string> warningsOfMissingGlyphs(std::span<const Drawing> pages) {
    std::vector<std::string> missing;
    for (const char32_t character : charactersBeyondTypeface(pages))
        if (!anyFontHas(character))
            missing.push_back(fmt::format("{} (U+{:04X})",
                                          printable(QString::fromUcs4(&character, 1).toStdString()),
                                          static_cast<unsigned>(character)));
    if (missing.empty())
        return {};
    return {fmt::format(
        "no installed font has a glyph for {}, which will show as a box; install a font that has, "
        "such as one of Noto",
        fmt::join(missing, ", "))};
}

} // namespace epura
