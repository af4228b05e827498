// Run by the build. It writes a font's metrics as the tables that core/drawing/typeface.cpp includes.
//
//   measure_typeface FONT OUT

#include <ft2build.h>
#include FT_FREETYPE_H

#include <fstream>
#include <iostream>
#include <map>
#include <sstream>

namespace {

/// All in the font's own units. Each table is in the order of its characters.
std::string tablesOf(FT_Face face) {
    std::map<FT_ULong, FT_UInt> glyphs;
    FT_UInt glyph = 0;
    for (FT_ULong character = FT_Get_First_Char(face, &glyph); glyph != 0;
         character = FT_Get_Next_Char(face, character, &glyph))
        glyphs[character] = glyph;

    std::ostringstream metrics;
    std::ostringstream pairs;
    std::size_t pairCount = 0;
    for (const auto& [character, first] : glyphs) {
        if (FT_Load_Glyph(face, first, FT_LOAD_NO_SCALE) != 0)
            throw std::runtime_error("a glyph is damaged");
        const FT_Glyph_Metrics& own = face->glyph->metrics;
        metrics << "{" << character << ", " << own.horiAdvance << ", " << own.horiBearingY << ", "
                << own.horiBearingY - own.height << "},\n";
        for (const auto& [next, second] : glyphs) {
            if (FT_Vector shift{};
                FT_Get_Kerning(face, first, second, FT_KERNING_UNSCALED, &shift) == 0 && shift.x != 0) {
                pairs << "{" << character << ", " << next << ", " << shift.x << "},\n";
                ++pairCount;
            }
        }
    }
    std::ostringstream tables;
    tables << "constexpr int unitsPerEm = " << face->units_per_EM << ";\n"
           << "constexpr std::array<GlyphMetrics, " << glyphs.size() << "> glyphMetrics{{\n"
           << metrics.str() << "}};\n"
           << "constexpr std::array<KerningPair, " << pairCount << "> kerningPairs{{\n"
           << pairs.str() << "}};\n";
    return tables.str();
}

} // namespace

int main(int argc, char** argv) {
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    try {
        if (argc != 3)
            throw std::runtime_error("usage: measure_typeface FONT OUT");
        if (FT_Init_FreeType(&library) != 0 || FT_New_Face(library, argv[1], 0, &face) != 0)
            throw std::runtime_error(std::string("cannot read the font ") + argv[1]);
        const std::string tables = tablesOf(face);
        if (!(std::ofstream(argv[2]) << tables << std::flush))
            throw std::runtime_error(std::string("cannot write ") + argv[2]);
        return FT_Done_FreeType(library);
    } catch (const std::exception& error) {
        std::cerr << "measure_typeface: " << error.what() << '\n';
        return 1;
    }
}
