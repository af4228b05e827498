#pragma once

#include <QColor>

#include <array>

namespace epura {

/// The colours of everything that the window paints itself. There is a set for each theme.
struct Colours {
    QColor backdrop;                 ///< Behind a shaded model.
    QColor paper;                    ///< Behind a model in lines, and behind a plot.
    QColor ink, hiddenInk, facetInk; ///< Lines on that paper.
    QColor text;
    QColor horizon;
    QColor gutter;                                  ///< Between panes.
    QColor accent;                                  ///< What is active or selected.
    QColor pointer;                                 ///< What a tool marks.
    QColor link;                                    ///< Text that can be clicked.
    QColor error;                                   ///< Text on the window's own background.
    QColor errorGround, warningGround, offerGround; ///< Behind a message in the palette's own text.
    QColor section;                                 ///< The handle of its plane.
    QColor flaw;                                    ///< Open edges, and what overflows a sheet.
    QColor desk;                                    ///< Around a sheet.
    std::array<QColor, 3> axes;
};

/// Also for whatever leaves the window or lies on real paper, which is white in every theme.
inline constexpr Colours lightColours{
    .backdrop = {0xF3, 0xF5, 0xF8},
    .paper = {0xFF, 0xFF, 0xFF},
    .ink = {0x1B, 0x21, 0x2B},
    .hiddenInk = {0x6B, 0x76, 0x85},
    .facetInk = {0xB4, 0xBD, 0xC9},
    .text = {0x3A, 0x44, 0x52},
    .horizon = {0x8A, 0x94, 0xA3},
    .gutter = {0xC6, 0xCC, 0xD5},
    .accent = {0x1F, 0x6F, 0xD0},
    .pointer = {0xC8, 0x4E, 0x00},
    .link = {0x14, 0x57, 0xAC},
    .error = {0xB7, 0x1C, 0x1C},
    .errorGround = {0xFB, 0xDC, 0xD9},
    .warningGround = {0xFD, 0xF3, 0xD0},
    .offerGround = {0xD9, 0xE8, 0xFB},
    .section = {0xC8, 0x55, 0x2E},
    .flaw = {0xE0, 0x18, 0x80},
    .desk = {0x7C, 0x83, 0x8D},
    .axes = {QColor(0xD2, 0x3F, 0x3F), QColor(0x2C, 0x96, 0x48), QColor(0x2F, 0x6B, 0xDB)}};

inline constexpr Colours darkColours{
    .backdrop = {0x48, 0x4F, 0x5A},
    .paper = {0x23, 0x27, 0x2E},
    .ink = {0xE6, 0xE9, 0xEE},
    .hiddenInk = {0x9A, 0xA4, 0xB2},
    .facetInk = {0x55, 0x5E, 0x6B},
    .text = {0xDD, 0xE2, 0xE9},
    .horizon = {0x8A, 0x94, 0xA3},
    .gutter = {0x17, 0x1A, 0x1F},
    .accent = {0x6C, 0xB0, 0xFF},
    .pointer = {0xFF, 0xA0, 0x4D},
    .link = {0xA3, 0xCE, 0xFF},
    .error = {0xFF, 0x9E, 0x96},
    .errorGround = {0x6E, 0x2A, 0x28},
    .warningGround = {0x57, 0x49, 0x1C},
    .offerGround = {0x27, 0x42, 0x63},
    .section = {0xF0, 0x80, 0x58},
    .flaw = {0xFF, 0x50, 0xA8},
    .desk = {0x1E, 0x21, 0x26},
    .axes = {QColor(0xFF, 0x80, 0x78), QColor(0x62, 0xD0, 0x82), QColor(0x7F, 0xAC, 0xFF)}};

/// Whether the application's palette is dark, by the user's choice or the desktop's. When that changes, every
/// widget gets a `QEvent::PaletteChange`.
bool isDarkTheme();

const Colours& themeColours();

inline QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace epura
