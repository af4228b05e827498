#include "tests/support/lettering.hpp"

#include "core/drawing/typeface.hpp"

#include <hb.h>
#include <numbers>

namespace epura::test {
namespace {

hb_font_t* typeface() {
    static hb_font_t* const font =
        hb_font_create(hb_face_create(hb_blob_create_from_file(EPURA_TYPEFACE), 0));
    return font;
}

hb_glyph_extents_t extentsOf(hb_codepoint_t glyph) {
    hb_glyph_extents_t extents{};
    hb_font_get_glyph_extents(typeface(), glyph, &extents);
    return extents;
}

} // namespace

Lettering letteringOf(const Text& text) {
    hb_buffer_t* buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, text.text.c_str(), -1, 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(typeface(), buffer, nullptr, 0);
    double pen = 0;
    Box2 ink; // In the font's units, with y down.
    for (unsigned i = 0; i < hb_buffer_get_length(buffer); ++i) {
        const hb_glyph_extents_t glyph = extentsOf(hb_buffer_get_glyph_infos(buffer, nullptr)[i].codepoint);
        const Vec2 corner(pen + glyph.x_bearing, -glyph.y_bearing);
        ink.extend(corner).extend(corner + Vec2(glyph.width, -glyph.height));
        pen += hb_buffer_get_glyph_positions(buffer, nullptr)[i].x_advance;
    }
    hb_buffer_destroy(buffer);

    const double scale = fontSizeFor(text.height) / hb_face_get_upem(hb_font_get_face(typeface()));
    const Eigen::Rotation2Dd turn(-text.degrees * std::numbers::pi / 180);
    const Vec2 start(-text.shareBefore() * pen, 0);
    Lettering lettering{scale * pen, Box2(text.place)};
    for (const auto corner : {Box2::BottomLeft, Box2::BottomRight, Box2::TopLeft, Box2::TopRight})
        lettering.ink.extend(text.place +
                             turn * (scale * (start + (ink.isEmpty() ? Vec2::Zero() : ink.corner(corner)))));
    return lettering;
}

} // namespace epura::test
