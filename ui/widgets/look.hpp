#pragma once

#include <QColor>
#include <QPoint>

#include <array>
#include <cmath>

/// The panes' colours, line widths and feel. Widths are in logical pixels.
namespace epura::look {

inline constexpr QColor shadedBackground(0xF3, 0xF5, 0xF8);
inline constexpr QColor darkBackground(0x4A, 0x51, 0x5C);
inline constexpr QColor paper(0xFF, 0xFF, 0xFF);
inline constexpr QColor ink(0x1B, 0x21, 0x2B);
inline constexpr QColor hiddenInk(0x6B, 0x76, 0x85);
inline constexpr QColor facetInk(0xB4, 0xBD, 0xC9);
inline constexpr QColor text(0x3A, 0x44, 0x52);
inline constexpr QColor horizon(0x8A, 0x94, 0xA3);
inline constexpr QColor gutter(0xC6, 0xCC, 0xD5);
inline constexpr QColor accent(0x1F, 0x6F, 0xD0);
inline constexpr QColor section(0xC8, 0x55, 0x2E);
inline constexpr QColor pointer(0xE0, 0x5A, 0x00);
inline constexpr QColor flaw(0xE0, 0x18, 0x80);
inline constexpr std::array<QColor, 3> axes{QColor(0xD2, 0x3F, 0x3F), QColor(0x2C, 0x96, 0x48),
                                            QColor(0x2F, 0x6B, 0xDB)};

inline constexpr double edgeWidth = 1.1;
inline constexpr double drawingWidth = 1.4;
inline constexpr double thinWidth = 0.9;
inline constexpr double dashPeriod = 8;

/// Of other edges' ink. A screen cannot draw a line much thinner than they are, so it is paler too.
inline constexpr double tangentOpacity = 0.6;

/// Of the accent, over what the pointer is on. A selected part has about twice as much.
inline constexpr double hoverOpacity = 0.22;

inline constexpr double zoomPerNotch = 1.2;
inline constexpr double snapPixels = 9;

/// For a wheel event's `angleDelta`, which counts 120 to the notch.
inline double zoomOfWheel(const QPoint& angleDelta) {
    return std::pow(zoomPerNotch, angleDelta.y() / 120.0);
}

/// A click that slips by less is still a click, and must not turn a front view into a trimetric one.
inline constexpr double slipPixels = 4;

/// A pane's exact linework is drawn on a page with this many millimetres to the logical pixel.
inline constexpr double millimetresPerPixel = 0.25;

} // namespace epura::look
